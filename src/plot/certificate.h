/* What a certificate states, in doubles. Its form is checked; its truth is not. */
#ifndef DD_PLOT_CERTIFICATE_H
#define DD_PLOT_CERTIFICATE_H

#include "cert/certificate.h"
#include "core/box.h"
#include "kernel/kernel.h"

#define PLOT_MAX_BALLS 100000000
#define PLOT_MAX_SHARDS 1000000000

typedef struct {
    dd_vec centre;
    double discrepancy;
    double k;
    double radius; /* a chord */
} plot_ball;

typedef struct {
    const char *name;
    size_t point_count;
    unsigned polar_n; /* 0 unless the set is Polar Coordinates */
    dd_twist twist;
    double *xyz; /* the unit vectors of any other set */
    dd_claim claim;
    bool has_region;
    dd_box region;
    size_t shard, shard_count; /* 0 without a shard */
    double bound;
    double pole_radius; /* 0 without the pole rule */
    bool has_witness;
    dd_cap witness;
    plot_ball *balls;
    size_t ball_count;
} plot_certificate;

/* Reads to the end of `file`, and keeps `name`. Free the certificate whether or not it succeeds.
 * Memory grows with the lines that are there, never with a count that the file declares. */
bool plot_certificate_read(FILE *file, const char *name, plot_certificate *certificate,
                           dd_error *error);
void plot_certificate_free(plot_certificate *certificate);

/* Whether the claim is one that balls prove. */
bool plot_certificate_has_cover(const plot_certificate *certificate);

static inline bool plot_is_every_twist(const plot_certificate *certificate) {
    return certificate->polar_n && certificate->twist == DD_TWIST_ANY;
}

/* The directions that the balls are meant to cover. */
dd_box plot_certificate_domain(const plot_certificate *certificate);

/* The points; for every twist at once, the set Q. */
bool plot_certificate_set(const plot_certificate *certificate, dd_set **set, dd_error *error);

#endif
