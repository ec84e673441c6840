/* What a search hands on to become a certificate. */
#ifndef DD_SEARCH_FINDINGS_H
#define DD_SEARCH_FINDINGS_H

#include "search/job.h"
#include "search/problem.h"

typedef struct {
    dd_cap witness;     /* the worst cap found */
    dd_ball_list balls; /* see `cover` */
    enum {
        DD_NO_COVER,
        DD_ASKED_COVER, /* they prove the problem's bound on the domain asked about */
        DD_WHOLE_COVER  /* they prove `upper` on the whole domain */
    } cover;
    double upper;
    const char *obstacle; /* why the search fell short, or NULL */
} dd_findings;

#define DD_OUT_OF_TIME "the time limit was reached"

/* The default method: a witness, a cover, and failing that the best enclosure within reach. */
void dd_search_fast(dd_job *job, const dd_problem *problem, dd_findings *findings);

#endif
