/* From a search's findings to a verdict and the certificate that says no more than was proved. */
#ifndef DD_PROVE_RESULT_H
#define DD_PROVE_RESULT_H

#include "search/findings.h"

struct dd_result {
    dd_summary summary;
    dd_certificate certificate;
    dd_paper_report paper;
};

/* result->certificate already holds the findings' balls. */
void dd_result_conclude(dd_result *result, dd_job *job, const dd_problem *problem,
                        const dd_findings *findings);

#endif
