/* Section 5: the witness, a cap whose excess bounds Dis from below. */
#include "ddcheck.h"

/* Enough bits to hold any integer field exactly. */
enum { EXACT_BITS = 4 * MAX_DIGITS };

typedef struct {
    mpq_t axis[3], height;
    int64_t count;
} Witness;

static void dot(mpq_ptr sum, mpq_t *a, mpq_t *b) {
    mpq_t term;
    mpq_init(term);
    mpq_set_ui(sum, 0, 1);
    for (int k = 0; k < 3; k++) {
        mpq_mul(term, a[k], b[k]);
        mpq_add(sum, sum, term);
    }
    mpq_clear(term);
}

/* x |x|, which keeps order and clears square roots. */
static void signed_square(mpq_ptr result, mpq_srcptr x) {
    int sign = mpq_sgn(x);
    mpq_mul(result, x, x);
    mpz_mul_si(mpq_numref(result), mpq_numref(result), sign);
}

static bool holds_exactly(Witness *witness, const char *point_text) {
    mpq_t point[3], left, right;
    mpq_inits(THREE(point), left, right, NULL);
    vector_read(point, point_text);
    signed_square(right, witness->height);
    dot(left, point, point);
    mpq_mul(right, right, left);
    dot(left, witness->axis, witness->axis);
    mpq_mul(right, right, left);
    dot(left, point, witness->axis);
    signed_square(left, left);
    bool holds = mpq_cmp(left, right) >= 0;
    mpq_clears(THREE(point), left, right, NULL);
    return holds;
}

/* The points that are proved to be in the cap. */
static int64_t count_held(Check *check, Witness *witness) {
    if (mpq_cmp_si(witness->height, -1, 1) == 0)
        return check->t;
    Vector axis = vector_unit(witness->axis);
    Interval height = iv_rational(witness->height);
    int64_t count = 0;
    for (uint32_t p = 0; p < check->t; p++) {
        Interval projection = vector_project(&check->fine[p], &axis);
        if (iv_at_most(height, projection))
            count++;
        else if (check->certificate.set == LISTED_POINTS && !iv_below(projection, height))
            count += holds_exactly(witness, check->certificate.points[p]);
    }
    check->counters.enclosed += check->t;
    return count;
}

/* Whether the angle of (x, y) in degrees, plus some whole turns, is proved to be in the range. */
static bool angle_within(mpfr_srcptr y, mpfr_srcptr x, long turns, mpq_t *range) {
    MPFR_DECL_INIT(lo, PRECISION);
    MPFR_DECL_INIT(hi, PRECISION);
    mpfr_atan2u(lo, y, x, 360, MPFR_RNDD);
    mpfr_atan2u(hi, y, x, 360, MPFR_RNDU);
    mpfr_add_si(lo, lo, 360 * turns, MPFR_RNDD);
    mpfr_add_si(hi, hi, 360 * turns, MPFR_RNDU);
    return mpfr_number_p(lo) && mpfr_cmp_q(lo, range[0]) >= 0 && mpfr_cmp_q(hi, range[1]) <= 0;
}

/* Whether the axis times `sign` is proved to be in the region. */
static bool in_region(Witness *witness, long sign, mpq_t *region) {
    MPFR_DECL_INIT(across, PRECISION);
    mpfr_t v[3];
    mpfr_inits2(EXACT_BITS, THREE(v), (mpfr_ptr)NULL);
    for (int k = 0; k < 3; k++) {
        mpfr_set_q(v[k], witness->axis[k], MPFR_RNDN);
        mpfr_mul_si(v[k], v[k], sign, MPFR_RNDN);
    }
    /* The latitude is monotonic in the distance from the polar axis, so its two bounds suffice. */
    mpfr_hypot(across, v[0], v[1], MPFR_RNDD);
    bool latitude = angle_within(v[2], across, 0, region);
    mpfr_hypot(across, v[0], v[1], MPFR_RNDU);
    latitude = latitude && angle_within(v[2], across, 0, region);
    bool azimuth = mpfr_zero_p(across);
    for (long turns = -1; turns <= 2; turns++)
        azimuth = azimuth || angle_within(v[1], v[0], turns, region + 2);
    mpfr_clears(THREE(v), (mpfr_ptr)NULL);
    return latitude && azimuth;
}

static bool witness_holds(Check *check, Witness *witness) {
    Certificate *certificate = &check->certificate;
    Rejection *rejection = &check->rejection;
    size_t line = certificate->line[WITNESS];
    const char *fault = vector_fault(witness->axis, certificate->set == TWIST_ANY);
    if (fault)
        return reject(rejection, line, "%s", fault);
    if (mpq_cmp_si(witness->height, -1, 1) < 0 || mpq_cmp_si(witness->height, 1, 1) > 0)
        return reject(rejection, line, "the witness's height must be within -1 to 1");
    if (witness->count < 0)
        return reject(rejection, line, "the witness's count is negative");
    if (certificate->line[REGION] && !in_region(witness, 1, certificate->region) &&
        !in_region(witness, -1, certificate->region))
        return reject(rejection, line, "neither the witness nor its opposite is in the region");
    int64_t held = count_held(check, witness);
    if (held < witness->count)
        return reject(rejection, line, "the witness's cap is proved to hold only %ld points",
                      (long)held);

    /* COUNT/t - (1 - H)/2 = (H + (2 COUNT - t)/t) / 2 */
    mpq_set_si(check->lower, (long)(2 * witness->count - check->t), check->t);
    mpq_canonicalize(check->lower);
    mpq_add(check->lower, check->lower, witness->height);
    mpq_div_2exp(check->lower, check->lower, 1);
    return true;
}

bool witness_check(Check *check) {
    Witness witness;
    mpq_inits(THREE(witness.axis), witness.height, NULL);
    const char *text = vector_read(witness.axis, certificate_fields(&check->certificate, WITNESS));
    witness.count = number_count(number_read(witness.height, text));
    bool holds = witness_holds(check, &witness);
    mpq_clears(THREE(witness.axis), witness.height, NULL);
    return holds;
}
