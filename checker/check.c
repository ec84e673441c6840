/* Section 11: the rules that each claim needs. check_file is the checker's entry point. */
#include "ddcheck.h"

#include <errno.h>

static bool is_expected(Check *check) {
    const Certificate *certificate = &check->certificate;
    const size_t *line = certificate->line;
    if (certificate->claim != check->options.expected)
        return reject(&check->rejection, line[CLAIM], "the claim is %s, but %s is expected",
                      claim_names[certificate->claim], claim_names[check->options.expected]);
    if (line[REGION])
        return reject(&check->rejection, line[REGION], "all directions are expected, not a region");
    if (line[SHARD] && !check->options.joins)
        return reject(&check->rejection, line[SHARD], "the whole is expected, not a lone shard");
    return true;
}

/* The claim's own inequality. It follows the witness, which sets `lower`. */
static bool inequality_holds(Check *check) {
    const Certificate *certificate = &check->certificate;
    Rejection *rejection = &check->rejection;
    const size_t *line = certificate->line;
    mpq_set(check->upper, certificate->bound);
    switch (certificate->claim) {
    case NORTH_MAX:
        check->north = north_value(check);
        iv_ends(check->north, check->lower, check->upper);
        return mpq_cmp(certificate->bound, check->lower) <= 0 ||
               reject(rejection, line[BOUND], "the bound is not proved to be at most D_N");
    case NOT_NORTH_MAX:
        return iv_below(north_value(check), iv_rational(check->lower)) ||
               reject(rejection, line[WITNESS], "the witness's excess is not proved above D_N");
    case ABOVE:
        return mpq_cmp(check->lower, certificate->bound) > 0 ||
               reject(rejection, line[WITNESS], "the witness's excess is not above the bound");
    default:
        return true;
    }
}

static bool claim_holds(Check *check) {
    const Certificate *certificate = &check->certificate;
    if (check->options.expects && !is_expected(check))
        return false;
    if (!set_build(check) || (certificate->line[WITNESS] && !witness_check(check)))
        return false;
    if (!inequality_holds(check) || (certificate->line[POLE] && !pole_check(check)))
        return false;
    return !certificate_covers(certificate) || (balls_check(check) && cover_check(check));
}

Check *check_file(FILE *file, const Options *options) {
    Check *check = allocate(1, sizeof *check);
    check->options = *options;
    mpq_inits(FOUR(check->box), check->lower, check->upper, NULL);
    bool well_formed = certificate_read(&check->certificate, file, &check->rejection);
    check->unreadable = ferror(file) != 0;
    if (check->unreadable)
        reject(&check->rejection, 0, "cannot read: %s", strerror(errno));
    else
        check->verified = well_formed && claim_holds(check);
    free(check->ring_start);
    free(check->fine);
    free(check->coarse);
    free(check->rank_angles);
    return check;
}

void check_free(Check *check) {
    if (!check)
        return;
    mpq_clears(FOUR(check->box), check->lower, check->upper, NULL);
    certificate_clear(&check->certificate);
    free(check);
}
