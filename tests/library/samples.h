/* Seeded point sets, awkward ones among them, and the plain reading of the rules. */
#ifndef DD_TESTS_SAMPLES_H
#define DD_TESTS_SAMPLES_H

#include "core/set.h"

#include <stdint.h>

/* Uniform in [0, 1). */
double sample_fraction(uint64_t *seed);
dd_vec sample_direction(uint64_t *seed);

/* Set number `index` has about `most` points or fewer; successive ones go through every kind. */
dd_set *sample_set(unsigned index, size_t most);

/* The largest term of the ball rule, by sorting. At chord 0 it is the directed discrepancy. */
double sorted_ball_rule(const dd_set *set, dd_vec direction, double chord);

#endif
