/* The time that one direction takes: the plain way, which is the unit, and on each kernel path. */
#ifndef DD_BENCH_DIRECTIONS_H
#define DD_BENCH_DIRECTIONS_H

/* The CPU seconds to project the 17,234 points of n = 125 on a direction and qsort them. */
double plain_direction_seconds(void);

/* The range of the times that plain_direction_seconds has returned. */
void print_plain_direction(void);

void print_kernel_paths(void);

#endif
