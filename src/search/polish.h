/* From a direction to a nearby peak of the directed discrepancy, to the last digit. */
#ifndef DD_SEARCH_POLISH_H
#define DD_SEARCH_POLISH_H

#include "kernel/kernel.h"
#include "search/problem.h"

static inline dd_vec dd_witness_direction(const dd_domain *domain, dd_vec direction) {
    return dd_box_clamp(domain->witness, domain->witness_inset, direction);
}

/* A cap that may serve as a witness, at least as bad as the worst about the nearest direction to
 * `start` that may. */
dd_cap dd_polish(dd_kernel *kernel, const dd_set *set, const dd_domain *domain, dd_vec start);

#endif
