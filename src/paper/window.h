/* The narrowest window that holds k projections: the confidence radius of Lemma 1, corrected. */
#ifndef DD_PAPER_WINDOW_H
#define DD_PAPER_WINDOW_H

#include "core/set.h"

/* Working memory for one thread. */
typedef struct dd_window_finder dd_window_finder;

/* `set` outlives the finder. Returns NULL without the memory. */
dd_window_finder *dd_window_finder_new(const dd_set *set);
void dd_window_finder_free(dd_window_finder *finder);

/* The least s[i + k - 1] - s[i] over the sorted projections s on the unit vector `direction`,
 * for k from 1 to the size of the set. */
double dd_narrowest_window(dd_window_finder *finder, dd_vec direction, size_t k);

/* Sorts into ascending order. */
void dd_sort_numbers(double *numbers, size_t count);

#endif
