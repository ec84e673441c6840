/* A certificate in memory, and its text in format version 1. */
#ifndef DD_CERT_CERTIFICATE_H
#define DD_CERT_CERTIFICATE_H

#include "cert/ball.h"
#include "cert/decimal.h"
#include "core/set.h"

typedef enum {
    DD_CLAIM_NORTH_MAX,
    DD_CLAIM_NOT_NORTH_MAX,
    DD_CLAIM_RANGE,
    DD_CLAIM_AT_MOST,
    DD_CLAIM_ABOVE,
    DD_CLAIM_AT_LEAST
} dd_claim;

/* A claim's name, and the lines that it takes. A claim with a witness takes no shard line. */
typedef struct {
    const char *name;
    bool bound, pole, witness, balls;
} dd_claim_form;

typedef struct {
    dd_centre direction;
    dd_decimal height;
    size_t count;
} dd_witness;

/* The directions that a question is about. */
typedef struct {
    bool has_region;
    dd_decimal region[4];
    unsigned shard, shard_count; /* 0 for the whole */
} dd_scope;

typedef struct {
    const dd_set *set;
    dd_claim claim;
    dd_scope scope;
    dd_decimal bound;
    double pole; /* from dd_writable_radius */
    dd_witness witness;
    dd_ball_list balls;
} dd_certificate;

const dd_claim_form *dd_form_of(dd_claim claim);
const char *dd_twist_name(dd_twist twist);
double dd_witness_excess(const dd_witness *witness, const dd_set *set);
void dd_certificate_write(const dd_certificate *certificate, const char *comment, FILE *file);

#endif
