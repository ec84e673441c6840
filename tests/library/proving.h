/* Proving and checking, for tests that expect both to succeed. */
#ifndef DD_TESTS_PROVING_H
#define DD_TESTS_PROVING_H

#include "ddprove.h"

/* Fills in the options' size, and uses one thread unless they say otherwise. */
dd_result *prove(const dd_set *set, dd_options options);

/* The caller frees the text. */
char *certificate_of(const dd_result *result);

/* As `prove`, and then has $DDCHECK verify the certificate. The summary has no `paper`. */
dd_summary prove_and_verify(const dd_set *set, dd_options options);

double naive_value(const dd_set *set);

#endif
