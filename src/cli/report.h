/* The result, in words. */
#ifndef DD_CLI_REPORT_H
#define DD_CLI_REPORT_H

#include "cli/request.h"

void report_result(const cli_request *request, const dd_set *set, const dd_summary *summary,
                   FILE *to);

#endif
