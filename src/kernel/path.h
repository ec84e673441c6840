/* The long loops of the kernel, which each instruction set runs in its own way. */
#ifndef DD_KERNEL_PATH_H
#define DD_KERNEL_PATH_H

#include "kernel/kernel.h"

#include <stdint.h>

#if defined(__x86_64__) && defined(__GNUC__)
#define DD_X86_PATHS 1
#endif

#define DD_BLOCK_BUCKETS 64
#define DD_FILTER_WORDS 32

/* The surplus at a bucket's edge is the number of points above it, less the number due there. */
typedef struct {
    int32_t first;       /* at the block's upper edge */
    int32_t least, most; /* over all its edges, that one too */
} dd_block;

/* Which buckets are wanted. The two bit sets fit in registers, and let a few others through. */
typedef struct {
    uint32_t *cursors;                   /* for each bucket: not zero if it is wanted */
    uint32_t low_bits[DD_FILTER_WORDS];  /* has the bit `bucket`, modulo its length */
    uint32_t high_bits[DD_FILTER_WORDS]; /* has the bit `bucket >> high_shift` */
    int high_shift;
} dd_bucket_filter;

typedef struct {
    /* Sets buckets[i] to the whole part of ((middle + x axis.x) + y axis.y) + z axis.z, with each
     * operation rounded, for every point. It may also fill the set's padding. */
    void (*assign)(const dd_set *set, dd_vec axis, double middle, int32_t *buckets);
    /* Summarises the counts of buckets, to each of which `due` points are due. */
    void (*summarise)(const int32_t *counts, int32_t due, dd_block *blocks, size_t block_count);
    /* Lists every point in a wanted bucket, and perhaps others, padding too. Returns how many. */
    size_t (*select)(const int32_t *buckets, size_t count, const dd_bucket_filter *filter,
                     uint32_t *points);
} dd_passes;

/* Each returns NULL on a processor that lacks its instructions. */
const dd_passes *dd_portable_passes(void);
const dd_passes *dd_avx2_passes(void);
const dd_passes *dd_avx512_passes(void);

const dd_passes *dd_passes_of(dd_path path);

#ifdef DD_X86_PATHS
/* Lists `first` plus the place of each bit of `mask`, and returns the new end of the list. */
static inline uint32_t *dd_list_bits(uint32_t mask, size_t first, uint32_t *end) {
    for (; mask; mask &= mask - 1) {
        *end++ = (uint32_t)first + (uint32_t)__builtin_ctz(mask);
    }
    return end;
}
#endif

#endif
