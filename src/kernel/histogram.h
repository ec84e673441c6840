/* The heights of the points along one direction, counted in buckets from the top down. */
#ifndef DD_KERNEL_HISTOGRAM_H
#define DD_KERNEL_HISTOGRAM_H

#include "kernel/path.h"

#define DD_BLOCK_BUCKETS 32

/* A run of buckets. Over their lower edges, the caps' excess lies between `least` and `most`. */
typedef struct {
    size_t above; /* the points in earlier blocks */
    double least, most;
} dd_block;

/* A bucket whose heights are wanted exactly. */
typedef struct {
    size_t bucket;
    size_t above; /* the points in earlier buckets */
    size_t first; /* where its heights start */
} dd_wanted_bucket;

typedef struct {
    const dd_set *set;
    const dd_passes *passes;
    size_t bucket_count, block_count;
    double width; /* of a bucket */
    dd_vec direction;
    uint16_t *buckets; /* of each point */
    uint32_t *counts;  /* of each bucket */
    dd_block *blocks;

    dd_bucket_filter filter;
    dd_wanted_bucket *wanted;
    size_t wanted_count, height_count;
    uint32_t *selected;
    double *heights;
} dd_histogram;

/* Returns false without the memory. Release the histogram either way. */
bool dd_histogram_init(dd_histogram *histogram, const dd_set *set, dd_path path);
void dd_histogram_release(dd_histogram *histogram);

/* Fills `counts` and `blocks`, and starts with no bucket wanted. */
void dd_histogram_count(dd_histogram *histogram, dd_vec direction);
void dd_histogram_want(dd_histogram *histogram, size_t bucket, size_t above);
/* Fills `heights` for the wanted buckets, each in falling order. */
void dd_histogram_resolve(dd_histogram *histogram);

/* The height of a bucket's upper edge. The outermost edges lie half a bucket beyond the sphere. */
static inline double dd_histogram_edge(const dd_histogram *histogram, size_t bucket) {
    return ((double)histogram->bucket_count / 2 - (double)bucket) * histogram->width;
}

#endif
