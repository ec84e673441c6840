/* The narrowest window that holds k projections. Counts in buckets give its width to within two
 * buckets; only the buckets at the ends of a window that narrow are then sorted. */
#include "paper/window.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define POINTS_PER_BUCKET 2
#define SHORT_SORT 12

struct dd_window_finder {
    const dd_set *set;
    size_t buckets;
    double *projections;
    double *sorted;   /* filled in one bucket at a time */
    uint32_t *before; /* how many projections lie below each bucket, and then t */
    /* Each bucket's points as a linked list, until it is sorted: indices from 1, and 0 to end. */
    uint32_t *first, *next;
};

dd_window_finder *dd_window_finder_new(const dd_set *set) {
    dd_window_finder *finder = malloc(sizeof *finder);
    if (!finder) {
        return NULL;
    }
    size_t buckets = set->count / POINTS_PER_BUCKET + 1;
    *finder = (dd_window_finder){.set = set,
                                 .buckets = buckets,
                                 .projections = calloc(set->count + DD_SET_PADDING, sizeof(double)),
                                 .sorted = calloc(set->count, sizeof(double)),
                                 .before = calloc(buckets + 1, sizeof(uint32_t)),
                                 .first = calloc(buckets, sizeof(uint32_t)),
                                 .next = calloc(set->count, sizeof(uint32_t))};
    if (!finder->projections || !finder->sorted || !finder->before || !finder->first ||
        !finder->next) {
        dd_window_finder_free(finder);
        return NULL;
    }
    return finder;
}

void dd_window_finder_free(dd_window_finder *finder) {
    if (finder) {
        free(finder->projections);
        free(finder->sorted);
        free(finder->before);
        free(finder->first);
        free(finder->next);
        free(finder);
    }
}

static int compare_numbers(const void *left, const void *right) {
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

void dd_sort_numbers(double *numbers, size_t count) {
    if (count > SHORT_SORT) {
        qsort(numbers, count, sizeof *numbers, compare_numbers);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        double number = numbers[i];
        size_t place = i;
        for (; place > 0 && numbers[place - 1] > number; place--) {
            numbers[place] = numbers[place - 1];
        }
        numbers[place] = number;
    }
}

/* Blocks of a fixed size, which the set's padding allows, let the compiler vectorise this. */
static void project(const dd_set *set, dd_vec direction, double *restrict projections) {
    for (size_t block = 0; block < set->count; block += DD_SET_PADDING) {
        for (size_t i = 0; i < DD_SET_PADDING; i++) {
            projections[block + i] = dd_dot(dd_set_at(set, block + i), direction);
        }
    }
}

static void fill_buckets(dd_window_finder *finder) {
    size_t buckets = finder->buckets;
    size_t count = finder->set->count;
    uint32_t *before = finder->before;
    uint32_t *first = finder->first;
    memset(before, 0, (buckets + 1) * sizeof *before);
    memset(first, 0, buckets * sizeof *first);
    /* Half a bucket short, so that a projection a little above 1 stays in the last. */
    double scale = ((double)buckets - 0.5) / 2;
    for (size_t i = 0; i < count; i++) {
        int32_t bucket = (int32_t)((finder->projections[i] + 1) * scale);
        before[bucket + 1]++;
        finder->next[i] = first[bucket];
        first[bucket] = (uint32_t)i + 1;
    }
    uint32_t total = 0;
    for (size_t bucket = 1; bucket <= buckets; bucket++) {
        total += before[bucket];
        before[bucket] = total;
    }
}

static void sort_bucket(dd_window_finder *finder, size_t bucket) {
    double *numbers = finder->sorted + finder->before[bucket];
    size_t count = 0;
    for (uint32_t point = finder->first[bucket]; point; point = finder->next[point - 1]) {
        numbers[count++] = finder->projections[point - 1];
    }
    finder->first[bucket] = 0;
    dd_sort_numbers(numbers, count);
}

/* The fewest neighbouring buckets that hold k projections between them. */
static size_t least_span(const dd_window_finder *finder, size_t k) {
    const uint32_t *before = finder->before;
    size_t span = finder->buckets;
    for (size_t start = 0; start + span - 1 <= finder->buckets; start++) {
        while (before[start + span - 1] - before[start] >= k) {
            span--;
        }
    }
    return span;
}

double dd_narrowest_window(dd_window_finder *finder, dd_vec direction, size_t k) {
    project(finder->set, direction, finder->projections);
    fill_buckets(finder);
    const uint32_t *before = finder->before;
    size_t span = least_span(finder, k);
    double narrowest = INFINITY;
    /* The narrowest window touches `span` buckets, or one more. */
    for (size_t start = 0; start + span <= finder->buckets; start++) {
        size_t end = start + span < finder->buckets ? start + span + 1 : finder->buckets;
        if (before[end] - before[start] < k) {
            continue;
        }
        sort_bucket(finder, start);
        sort_bucket(finder, start + span - 1);
        sort_bucket(finder, end - 1);
        for (size_t i = before[start]; i < before[start + 1] && i + k <= before[end]; i++) {
            narrowest = fmin(narrowest, finder->sorted[i + k - 1] - finder->sorted[i]);
        }
    }
    return narrowest;
}
