/* Section 6: the North Pole's directed discrepancy D_N, and the pole rule. */
#include "ddcheck.h"

/* The excess of a cap of this height that holds this many points. */
static Interval excess(const Check *check, uint32_t count, Interval height) {
    return iv_sub(iv_div(iv_int(count), iv_int(check->t)), iv_scale(iv_sub(iv_int(1), height), -1));
}

Interval north_value(const Check *check) {
    uint32_t n = check->certificate.size;
    Interval largest = iv_int(0); /* the term j = n */
    for (uint32_t j = 0; j < n; j++)
        largest =
            iv_max(largest, excess(check, check->ring_start[j + 1], iv_cos(iv_int(j), 2UL * n)));
    return largest;
}

bool pole_check(Check *check) {
    const uint32_t n = check->certificate.size, *start = check->ring_start;
    size_t line = check->certificate.line[POLE];
    Interval radius = iv_rational(check->certificate.pole);
    if (n < 2)
        return reject(&check->rejection, line, "the pole rule needs N >= 2");
    if (!iv_below(iv_int(0), radius) ||
        !iv_at_most(radius, iv_scale(iv_sin(iv_int(1), 4UL * n), 1)))
        return reject(&check->rejection, line, "the pole rule needs 0 < R <= 2 sin(pi/2N)");
    Angle reach = angle_of_chord(radius);
    for (uint32_t j = 1; j <= n; j++) {
        Angle ring = angle_of_turn(iv_int(j), 2UL * n);
        Interval height = iv_add(iv_mul(ring.cos, reach.cos), iv_mul(ring.sin, reach.sin));
        uint32_t count = start[j] + (2 * (start[j + 1] - start[j]) + 2) / 3;
        if (!iv_at_most(excess(check, count, height), check->north))
            return reject(&check->rejection, line, "the pole rule fails at ring %u", j);
    }
    return true;
}
