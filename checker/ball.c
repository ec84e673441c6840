/* Section 7: the fields of each entry, and the exact checks 1 to 3. */
#include "ddcheck.h"

typedef struct {
    mpq_t centre[3], dis, k, radius, spare;
} Entry;

static void entry_read(Entry *e, const char *text) {
    mpq_inits(THREE(e->centre), e->dis, e->k, e->radius, e->spare, NULL);
    number_read(e->radius, number_read(e->k, number_read(e->dis, vector_read(e->centre, text))));
}

static void entry_clear(Entry *e) {
    mpq_clears(THREE(e->centre), e->dis, e->k, e->radius, e->spare, NULL);
}

/* Replaces x by floor(t x). */
static void floor_times(mpq_ptr x, uint32_t t) {
    mpz_mul_ui(mpq_numref(x), mpq_numref(x), t);
    mpz_fdiv_q(mpq_numref(x), mpq_numref(x), mpq_denref(x));
    mpz_set_ui(mpq_denref(x), 1);
}

static const char *entry_fault(const Check *check, Entry *entry, Worker *worker) {
    const char *fault = vector_fault(entry->centre, check->certificate.set == TWIST_ANY);
    if (fault)
        return fault;
    if (mpq_sgn(entry->radius) <= 0 || mpq_cmp_ui(entry->radius, 1, 1) > 0)
        return "a ball needs 0 < R <= 1";

    mpq_ptr x = entry->spare;
    mpq_sub(x, check->certificate.bound, entry->dis);
    floor_times(x, check->t);
    if (mpq_sgn(x) < 0)
        mpq_set_ui(x, 0, 1);
    mpz_add_ui(mpq_numref(x), mpq_numref(x), 1);
    if (!mpq_equal(x, entry->k))
        return "K is not max(1, floor(t (D - DIS)) + 1)";

    mpq_mul(x, entry->radius, entry->radius);
    mpq_div_2exp(x, x, 2);
    if (mpq_cmp(x, check->certificate.bound) > 0)
        return "the ball rule fails: R^2/4 is above the bound";

    mpq_set_ui(x, 1, 100000000);
    mpq_sub(x, entry->dis, x);
    Ball ball = {vector_unit(entry->centre), angle_of_chord(iv_rational(entry->radius)),
                 .most = iv_rational(entry->dis), .least = iv_rational(x)};
    if (!check->options.mpfr_only && buckets_pass(check, &ball, worker))
        return NULL;
    return ranks_fault(check, &ball, &worker->counters);
}

static bool check_entry(const Check *check, void *job, size_t index, Worker *worker) {
    (void)job;
    const char *text = check->certificate.balls[index];
    Entry entry;
    entry_read(&entry, text);
    const char *fault = entry_fault(check, &entry, worker);
    entry_clear(&entry);
    return !fault ||
           reject(&worker->rejection, certificate_line(&check->certificate, text), "%s", fault);
}

static bool tabulate_rank(const Check *check, void *job, size_t index, Worker *worker) {
    (void)job, (void)worker;
    uint32_t rank = check->t - (uint32_t)index;
    Vector angle = rank_angle(check, rank);
    check->rank_angles[rank] = vector_coarse(vector_fine(&angle));
    return true;
}

bool balls_check(Check *check) {
    const Certificate *certificate = &check->certificate;
    if (mpq_sgn(certificate->bound) <= 0)
        return reject(&check->rejection, certificate->line[BOUND], "the bound must be positive");
    check->bound = iv_rational(certificate->bound);
    mpq_t ranks;
    mpq_init(ranks);
    mpq_set(ranks, certificate->bound);
    floor_times(ranks, check->t);
    check->free_ranks =
        mpq_cmp_ui(ranks, check->t, 1) < 0 ? (uint32_t)mpz_get_ui(mpq_numref(ranks)) : check->t;
    mpq_clear(ranks);

    check->rank_angles = allocate(check->t + 1, sizeof *check->rank_angles);
    return tasks_run(check, "ranks", check->t - check->free_ranks, tabulate_rank, NULL) &&
           tasks_run(check, "balls", certificate->entries, check_entry, NULL);
}

void ball_shape(const char *text, Vector *centre, Interval *radius) {
    Entry entry;
    entry_read(&entry, text);
    *centre = vector_unit(entry.centre);
    *radius = iv_rational(entry.radius);
    entry_clear(&entry);
}
