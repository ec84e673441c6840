/* Section 4: encloses the points, listed or of Polar Coordinates. */
#include "ddcheck.h"

uint32_t ring_size(uint32_t n, uint32_t j) {
    if (j == 0 || j == n)
        return 1;
    if (3 * j == n || 3 * j == 2 * n) /* the floor's only ties */
        return (3 * n + 1) / 2;
    Interval length = iv_mul(iv_sqrt(iv_int(3)), iv_mul(iv_int(n), iv_sin(iv_int(j), 2UL * n)));
    Interval value = iv_add(iv_span(1, 1, -1), length);
    int64_t size = iv_floor(value, 0);
    if (!iv_below(value, iv_int(size + 1)))
        fatal("a ring's size is undecided");
    return (uint32_t)size;
}

static void store(const Check *check, size_t index, Fine point) {
    check->fine[index] = point;
    check->coarse[index] = vector_coarse(point);
}

/* The coarse z is negated, not rounded afresh: fill_buckets relies on that. */
static void mirror(const Check *check, size_t index) {
    size_t image = check->t - 1 - index;
    check->fine[image] = check->fine[index];
    check->fine[image].lo[2] = -(check->fine[index].lo[2] + check->fine[index].width[2]);
    check->coarse[image] = check->coarse[index];
    check->coarse[image].x[2] *= -1;
}

/* Builds ring j <= n/2 and its mirror image, ring n - j. */
static bool build_rings(const Check *check, void *job, size_t j, Worker *worker) {
    (void)job, (void)worker;
    const uint32_t n = check->certificate.size, *start = check->ring_start;
    const uint32_t size = start[j + 1] - start[j];
    SetKind twist = check->certificate.set;
    Angle colatitude = angle_of_turn(iv_int((int64_t)j), 2UL * n);
    Angle first = angle_of_turn(iv_int(twist == TWIST_PAPER ? (int64_t)j : 0), 1UL * n * size);
    Angle step = angle_of_turn(iv_int(1), twist == TWIST_ANY ? 2UL * size : size);
    Vector point = {
        {iv_mul(colatitude.sin, first.cos), iv_mul(colatitude.sin, first.sin), colatitude.cos}};
    for (uint32_t i = 0; i < size; i++) {
        store(check, start[j] + i, vector_fine(&point));
        if (start[j] < check->mirrored)
            mirror(check, start[j] + i);
        Interval x = point.x[0], y = point.x[1];
        point.x[0] = iv_sub(iv_mul(x, step.cos), iv_mul(y, step.sin));
        point.x[1] = iv_add(iv_mul(x, step.sin), iv_mul(y, step.cos));
    }
    return true;
}

static bool build_point(const Check *check, void *job, size_t index, Worker *worker) {
    (void)job;
    const char *text = check->certificate.points[index];
    mpq_t exact[3];
    mpq_inits(THREE(exact), NULL);
    vector_read(exact, text);
    const char *fault = vector_fault(exact, false);
    if (!fault) {
        Vector point = vector_unit(exact);
        store(check, index, vector_fine(&point));
    }
    mpq_clears(THREE(exact), NULL);
    return !fault ||
           reject(&worker->rejection, certificate_line(&check->certificate, text), "%s", fault);
}

bool set_build(Check *check) {
    uint32_t n = check->t = check->certificate.size;
    bool listed = check->certificate.set == LISTED_POINTS;
    if (!listed) {
        check->ring_start = allocate(n + 2, sizeof *check->ring_start);
        for (uint32_t j = 0; j <= n; j++)
            check->ring_start[j + 1] = check->ring_start[j] + ring_size(n, j);
        check->t = check->ring_start[n + 1];
        check->mirrored = check->ring_start[(n + 1) / 2];
    }
    check->fine = allocate(check->t, sizeof *check->fine);
    check->coarse = allocate(check->t, sizeof *check->coarse);
    return listed ? tasks_run(check, "points", n, build_point, NULL)
                  : tasks_run(check, "rings", n / 2 + 1, build_rings, NULL);
}
