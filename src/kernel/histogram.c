/* The heights of the points along one direction, counted in buckets from the top down. */
#include "kernel/histogram.h"

#include <stdlib.h>
#include <string.h>

/* Finer buckets cost more to scan; coarser ones leave more points to look at exactly. */
static size_t bucket_count_for(size_t points) {
    double wanted = 2.5 * pow((double)points, 0.72);
    size_t count = (size_t)2 * DD_BLOCK_BUCKETS;
    while ((double)count < wanted && count <= UINT16_MAX) {
        count *= 2;
    }
    return count;
}

bool dd_histogram_init(dd_histogram *histogram, const dd_set *set, dd_path path) {
    size_t buckets = bucket_count_for(set->count);
    size_t padded = set->count + DD_SET_PADDING;
    *histogram = (dd_histogram){
        .set = set,
        .passes = dd_passes_of(path),
        .bucket_count = buckets,
        .block_count = buckets / DD_BLOCK_BUCKETS,
        .width = 2 / (double)(buckets - 1),
        .buckets = calloc(padded, sizeof(uint16_t)),
        .counts = malloc(buckets * sizeof(uint32_t)),
        .blocks = malloc(buckets / DD_BLOCK_BUCKETS * sizeof(dd_block)),
        .filter.cursors = calloc(buckets, sizeof(uint32_t)),
        .wanted = malloc(buckets * sizeof(dd_wanted_bucket)),
        .selected = malloc(padded * sizeof(uint32_t)),
        .heights = malloc(padded * sizeof(double)),
    };
    while (buckets >> histogram->filter.high_shift > 256) {
        histogram->filter.high_shift++;
    }
    return histogram->buckets && histogram->counts && histogram->blocks &&
           histogram->filter.cursors && histogram->wanted && histogram->selected &&
           histogram->heights;
}

void dd_histogram_release(dd_histogram *histogram) {
    free(histogram->buckets);
    free(histogram->counts);
    free(histogram->blocks);
    free(histogram->filter.cursors);
    free(histogram->wanted);
    free(histogram->selected);
    free(histogram->heights);
}

static void tally(const uint16_t *buckets, size_t count, uint32_t *counts) {
    /* Neighbouring points often share a bucket, and would wait for each other's increment. */
    size_t quarter = count / 4;
    for (size_t i = 0; i < quarter; i++) {
        counts[buckets[i]]++;
        counts[buckets[i + quarter]]++;
        counts[buckets[i + 2 * quarter]]++;
        counts[buckets[i + 3 * quarter]]++;
    }
    for (size_t i = 4 * quarter; i < count; i++) {
        counts[buckets[i]]++;
    }
}

/* In units of 1 / (t (B - 1)), a point adds B - 1 to the excess and a bucket takes t away. */
static void summarise_blocks(dd_histogram *histogram) {
    int64_t per_point = (int64_t)histogram->bucket_count - 1;
    int64_t per_bucket = (int64_t)histogram->set->count;
    double unit = 1 / (double)(per_point * per_bucket);
    double at_top = histogram->width / 4;
    const uint32_t *counts = histogram->counts;
    int64_t above = 0, taken = 0;
    for (size_t block = 0; block < histogram->block_count; block++) {
        histogram->blocks[block].above = (size_t)above;
        int64_t least = INT64_MAX, most = INT64_MIN;
        for (size_t i = 0; i < DD_BLOCK_BUCKETS; i++) {
            above += *counts++;
            taken += per_bucket;
            int64_t excess = above * per_point - taken;
            least = excess < least ? excess : least;
            most = excess > most ? excess : most;
        }
        histogram->blocks[block].least = at_top + (double)least * unit;
        histogram->blocks[block].most = at_top + (double)most * unit;
    }
}

void dd_histogram_count(dd_histogram *histogram, dd_vec direction) {
    histogram->direction = direction;
    histogram->passes->assign(histogram->set, dd_scale(direction, -1 / histogram->width),
                              (double)histogram->bucket_count / 2, histogram->buckets);
    memset(histogram->counts, 0, histogram->bucket_count * sizeof(uint32_t));
    tally(histogram->buckets, histogram->set->count, histogram->counts);
    summarise_blocks(histogram);

    dd_bucket_filter *filter = &histogram->filter;
    for (size_t i = 0; i < histogram->wanted_count; i++) {
        filter->cursors[histogram->wanted[i].bucket] = 0;
    }
    memset(filter->low_bits, 0, sizeof filter->low_bits);
    memset(filter->high_bits, 0, sizeof filter->high_bits);
    histogram->wanted_count = histogram->height_count = 0;
}

static void set_bit(uint32_t bits[8], size_t index) {
    bits[index / 32 % 8] |= UINT32_C(1) << index % 32;
}

void dd_histogram_want(dd_histogram *histogram, size_t bucket, size_t above) {
    dd_bucket_filter *filter = &histogram->filter;
    histogram->wanted[histogram->wanted_count++] =
        (dd_wanted_bucket){bucket, above, histogram->height_count};
    filter->cursors[bucket] = (uint32_t)histogram->height_count + 1;
    set_bit(filter->low_bits, bucket);
    set_bit(filter->high_bits, bucket >> filter->high_shift);
    histogram->height_count += histogram->counts[bucket];
}

static int falling(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a < b) - (a > b);
}

static void sort_falling(double *heights, size_t count) {
    if (count > 48) {
        qsort(heights, count, sizeof *heights, falling);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        double height = heights[i];
        size_t place = i;
        for (; place > 0 && heights[place - 1] < height; place--) {
            heights[place] = heights[place - 1];
        }
        heights[place] = height;
    }
}

void dd_histogram_resolve(dd_histogram *histogram) {
    const dd_set *set = histogram->set;
    size_t selected = histogram->passes->select(histogram->buckets, set->count, &histogram->filter,
                                                histogram->selected);
    for (size_t i = 0; i < selected && histogram->selected[i] < set->count; i++) {
        size_t point = histogram->selected[i];
        uint32_t *cursor = &histogram->filter.cursors[histogram->buckets[point]];
        if (*cursor) {
            histogram->heights[(*cursor)++ - 1] =
                dd_dot(dd_set_at(set, point), histogram->direction);
        }
    }
    for (size_t i = 0; i < histogram->wanted_count; i++) {
        dd_wanted_bucket wanted = histogram->wanted[i];
        sort_falling(histogram->heights + wanted.first, histogram->counts[wanted.bucket]);
    }
}
