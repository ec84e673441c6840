/* Section 7: checks 4 to 6 as limits on ranks, and the plain path that tests them all in MPFR. */
#include "ddcheck.h"

/* 1 + 2d - 2 rank/t */
static Interval level(const Check *check, Interval d, uint32_t rank) {
    return iv_add(iv_scale(d, 1), iv_div(iv_int(check->t - 2 * (int64_t)rank), iv_int(check->t)));
}

/* The unit vector (c, sqrt(1 - c^2), 0) of Lemma 1, for a rank above tD. */
Vector rank_angle(const Check *check, uint32_t rank) {
    Interval c = level(check, check->bound, rank);
    return (Vector){{c, iv_sqrt(iv_sub(iv_int(1), iv_mul(c, c))), iv_int(0)}};
}

/* A fine integer, rounded so that the test is harder. */
int64_t rank_limit(const Check *check, const Ball *ball, RankTest test, uint32_t rank) {
    if (test == MOST)
        return iv_floor(level(check, ball->most, rank), FINE);
    if (test == LEAST)
        return iv_ceil(level(check, ball->least, rank), FINE);
    if (rank <= check->free_ranks)
        return INT64_MAX;
    Vector angle = rank_angle(check, rank);
    return iv_floor(
        iv_sub(iv_mul(angle.x[0], ball->angle.cos), iv_mul(angle.x[1], ball->angle.sin)), FINE);
}

static int falling(const void *a, const void *b) {
    int64_t x = *(const int64_t *)a, y = *(const int64_t *)b;
    return (x < y) - (x > y);
}

void sort_falling(int64_t *values, size_t count) {
    enum { FEW = 48 }; /* up to here insertion is faster */
    if (count > FEW) {
        qsort(values, count, sizeof *values, falling);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        int64_t value = values[i];
        size_t j = i;
        for (; j > 0 && values[j - 1] < value; j--)
            values[j] = values[j - 1];
        values[j] = value;
    }
}

const char *ranks_fault(const Check *check, const Ball *ball, Counters *counters) {
    uint32_t t = check->t;
    int64_t *lo = allocate(t, sizeof *lo), *hi = allocate(t, sizeof *hi);
    for (uint32_t p = 0; p < t; p++) {
        Interval projection = vector_project(&check->fine[p], &ball->centre);
        lo[p] = iv_floor(projection, FINE);
        hi[p] = iv_ceil(projection, FINE);
    }
    sort_falling(lo, t);
    sort_falling(hi, t);
    counters->enclosed += t;
    counters->sorted += UINT64_C(2) * t;

    bool two_sided = check->certificate.set != TWIST_ANY;
    bool under_most = true, reaches_least = false, under_ceiling = true;
    for (uint32_t rank = 1; rank <= t; rank++) {
        int64_t m_lo = two_sided ? -smaller(-lo[rank - 1], hi[t - rank]) : lo[rank - 1];
        int64_t m_hi = two_sided ? -smaller(-hi[rank - 1], lo[t - rank]) : hi[rank - 1];
        under_most = under_most && m_hi <= rank_limit(check, ball, MOST, rank);
        reaches_least = reaches_least || m_lo >= rank_limit(check, ball, LEAST, rank);
        under_ceiling = under_ceiling && m_hi <= rank_limit(check, ball, CEILING, rank);
    }
    free(lo);
    free(hi);
    if (!under_most)
        return "DIS is not proved to be at least the directed discrepancy";
    if (!reaches_least)
        return "DIS is not proved to be within 1e-8 of the directed discrepancy";
    return under_ceiling ? NULL : "the ball rule fails for this R";
}
