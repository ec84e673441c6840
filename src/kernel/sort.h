/* Sorts the heights of one bucket, which may hold a whole cluster. */
#ifndef DD_KERNEL_SORT_H
#define DD_KERNEL_SORT_H

#include <stddef.h>
#include <stdint.h>

/* Each array has room for as many items as there are heights. */
typedef struct {
    double *heights;
    uint32_t *places;
} dd_sort_space;

void dd_sort_falling(double *heights, size_t count, dd_sort_space space);

#endif
