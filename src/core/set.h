/* A point set in memory. */
#ifndef DD_CORE_SET_H
#define DD_CORE_SET_H

#include "core/vector.h"
#include "ddprove.h"

/* Coordinate arrays are aligned, and padded with zeros, to this many numbers. */
#define DD_SET_PADDING 32

struct dd_set {
    size_t count;
    double *x, *y, *z; /* unit vectors; for DD_TWIST_ANY, those of the set Q */
    size_t mirrored;   /* the last so many points are the first, in some order, with z negated */
    unsigned polar_n;  /* 0 unless the set is Polar Coordinates */
    dd_twist twist;
    /* Both strings are the set's to free, and may be NULL. */
    char *digits; /* a line "X Y Z\n" for each point; without it, x, y and z are written */
    char *notes;
};

/* A set of `count` points that are yet to be placed, or NULL without the memory. */
dd_set *dd_set_allocate(size_t count);

/* Places a point in the direction of `vector`, which is finite and not zero. */
void dd_set_place(dd_set *set, size_t index, dd_vec vector);

/* Writes each point as `prefix`, "X Y Z" and a line end, whatever the locale. */
void dd_set_write_lines(const dd_set *set, const char *prefix, FILE *file);

static inline dd_vec dd_set_at(const dd_set *set, size_t index) {
    return (dd_vec){set->x[index], set->y[index], set->z[index]};
}

/* For every twist at once, only the excess counts, and only along a quarter meridian. */
static inline bool dd_set_is_one_sided(const dd_set *set) {
    return set->polar_n && set->twist == DD_TWIST_ANY;
}

#endif
