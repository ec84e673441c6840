/* The balls of a cover, in the form that a certificate can hold. */
#ifndef DD_CERT_BALL_H
#define DD_CERT_BALL_H

#include "core/vector.h"

#include <stddef.h>
#include <stdint.h>

typedef struct {
    int64_t x, y, z;
} dd_centre;

typedef struct {
    dd_centre centre;
    double discrepancy; /* Dis_v at dd_centre_direction(centre) */
    double radius;      /* from dd_writable_radius */
} dd_ball;

/* Zeros make an empty list; free `items` when done. */
typedef struct {
    dd_ball *items;
    size_t count, capacity;
} dd_ball_list;

/* A short integer vector whose direction is within `error` of the unit vector `direction`. */
dd_centre dd_centre_near(dd_vec direction, double error);
dd_vec dd_centre_direction(dd_centre centre);

/* Rounds a positive radius down to five digits, by enough for ddcheck to settle it quickly.
 * That takes off at most 1e-4 of it, and 2e-8 or a thousandth of it, whichever is less. */
double dd_writable_radius(double radius);

/* The part of a written radius that a cover may count on, so that its balls overlap. */
double dd_covering_radius(double radius);

/* Returns false without the memory. */
bool dd_balls_append(dd_ball_list *list, const dd_ball *balls, size_t count);

#endif
