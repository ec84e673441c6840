/* The time that one direction takes: the plain way, which is the unit, and on each kernel path. */
#include "bench/directions.h"

#include "bench/support.h"
#include "kernel/kernel.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

#define PLAIN_DIRECTIONS 101
#define KERNEL_DIRECTIONS 4000
#define GOLDEN_ANGLE 2.399963229728653

static double least_unit = INFINITY;
static double most_unit;

static double cpu_seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static dd_set *papers_set(void) {
    dd_set *set;
    dd_error error;
    if (dd_set_polar(125, DD_TWIST_PAPER, &set, &error) != DD_OK) {
        give_up(error.message);
    }
    return set;
}

/* One of `count` directions spread over the northern half, since qsort's time depends on which. */
static dd_vec spread_direction(int index, int count) {
    double z = (index + 0.5) / count;
    double width = sqrt(1 - z * z);
    return (dd_vec){width * cos(GOLDEN_ANGLE * index), width * sin(GOLDEN_ANGLE * index), z};
}

double plain_direction_seconds(void) {
    /* Made once: this program's memory would count towards the peak of those that it starts. */
    static dd_set *set;
    static double *heights;
    if (!set) {
        set = papers_set();
        heights = malloc(set->count * sizeof *heights);
    }
    if (!heights) {
        give_up("out of memory");
    }
    double seconds[PLAIN_DIRECTIONS];
    for (int i = 0; i < PLAIN_DIRECTIONS; i++) {
        dd_vec v = spread_direction(i, PLAIN_DIRECTIONS);
        double start = cpu_seconds();
        for (size_t p = 0; p < set->count; p++) {
            heights[p] = set->x[p] * v.x + set->y[p] * v.y + set->z[p] * v.z;
        }
        sort_doubles(heights, set->count);
        seconds[i] = cpu_seconds() - start;
    }
    double unit = median(seconds, PLAIN_DIRECTIONS);
    least_unit = fmin(least_unit, unit);
    most_unit = fmax(most_unit, unit);
    return unit;
}

void print_plain_direction(void) {
    printf("\nA plain direction (project 17,234 points and qsort them), timed beside each figure, "
           "took %.2f to %.2f ms.\n",
           1e3 * least_unit, 1e3 * most_unit);
}

static double probe_seconds(const dd_set *set, dd_path path) {
    dd_kernel *kernel = dd_kernel_new(set, path);
    if (!kernel) {
        give_up("out of memory");
    }
    double north = dd_kernel_worst_cap(kernel, (dd_vec){0, 0, 1}).excess;
    double start = cpu_seconds();
    for (int i = 0; i < KERNEL_DIRECTIONS; i++) {
        dd_kernel_probe(kernel, spread_direction(i, KERNEL_DIRECTIONS), north);
    }
    double seconds = (cpu_seconds() - start) / KERNEL_DIRECTIONS;
    dd_kernel_free(kernel);
    return seconds;
}

void print_kernel_paths(void) {
    dd_set *set = papers_set();
    puts("\nOne ball at n = 125 (Dis_v and the radius), on each kernel path\n");
    puts("| Path | Microseconds | Nanoseconds a point | Balls per plain direction |");
    puts("|---|---|---|---|");
    for (dd_path path = 0; path < DD_PATH_COUNT; path++) {
        if (dd_path_is_available(path)) {
            double seconds = probe_seconds(set, path);
            printf("| %s | %.1f | %.2f | %.0f |\n", dd_path_name(path), 1e6 * seconds,
                   1e9 * seconds / (double)set->count, plain_direction_seconds() / seconds);
        } else {
            printf("| %s | not on this processor | | |\n", dd_path_name(path));
        }
    }
    dd_set_free(set);
}
