/* What the parts of the benchmark share. */
#include "bench/support.h"

#include <stdio.h>
#include <stdlib.h>

void give_up(const char *why) {
    fprintf(stderr, "bench: %s\n", why);
    exit(EXIT_FAILURE);
}

static int compare_doubles(const void *left, const void *right) {
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

void sort_doubles(double *numbers, size_t count) {
    qsort(numbers, count, sizeof *numbers, compare_doubles);
}

double median(double *numbers, size_t count) {
    sort_doubles(numbers, count);
    return (numbers[(count - 1) / 2] + numbers[count / 2]) / 2;
}
