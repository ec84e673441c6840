/* The comment at the head of a certificate. */
#ifndef DD_CLI_COMMENT_H
#define DD_CLI_COMMENT_H

#include "cli/request.h"

/* The program and its version, a command that makes the certificate again, and the set's notes.
 * The caller frees the text. Returns NULL without the memory. */
char *comment_text(const cli_request *request, const dd_set *set);

#endif
