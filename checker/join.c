/* Section 11: joins verified shards into one theorem. */
#include "ddcheck.h"

/* Compares the lines at a and b, which must both be there or both be absent. */
static bool same_line(const char *a, const char *b) {
    return a && b ? strncmp(a, b, strcspn(a, "\n") + 1) == 0 : a == b;
}

static const char *fields_if_any(const Certificate *certificate, Keyword keyword) {
    return certificate->line[keyword] ? certificate_fields(certificate, keyword) : NULL;
}

/* A line of `next` that shows its header to differ from that of `first`, or 0. */
static size_t differing_line(const Certificate *first, const Certificate *next) {
    static const Keyword header[] = {SET, CLAIM, REGION, BOUND, POLE};
    for (size_t i = 0; i < sizeof header / sizeof *header; i++)
        if (!same_line(fields_if_any(first, header[i]), fields_if_any(next, header[i])))
            return next->line[header[i]] ? next->line[header[i]] : next->line[SHARD];
    for (uint32_t p = 0; next->set == LISTED_POINTS && p < next->size; p++)
        if (!same_line(first->points[p], next->points[p]))
            return certificate_line(next, next->points[p]);
    return first->shards == next->shards ? 0 : next->line[SHARD];
}

static bool belongs(Join *join, const Certificate *next, Rejection *rejection) {
    if (!next->shards)
        return reject(rejection, next->line[CLAIM], "this is not a shard, so it cannot be joined");
    size_t line = differing_line(&join->whole->certificate, next);
    if (line)
        return reject(rejection, line, "the header differs from the first shard's");
    if (join->seen[next->shard])
        return reject(rejection, next->line[SHARD], "shard %u is repeated", next->shard);
    join->seen[next->shard] = true;
    return true;
}

bool join_add(Join *join, Check *shard, Rejection *rejection) {
    if (!join->whole) {
        join->whole = shard;
        join->seen = allocate(shard->certificate.shards + 1, sizeof *join->seen);
        return belongs(join, &shard->certificate, rejection);
    }
    bool added = belongs(join, &shard->certificate, rejection);
    join->whole->certificate.entries += shard->certificate.entries;
    check_free(shard);
    return added;
}

/* Every join_add must have succeeded, and there must have been one. */
bool join_finish(Join *join, Rejection *rejection) {
    Certificate *whole = &join->whole->certificate;
    for (uint32_t shard = 1; shard <= whole->shards; shard++)
        if (!join->seen[shard])
            return reject(rejection, 0, "shard %u of %u is missing", shard, whole->shards);
    whole->shard = whole->shards = 0;
    return true;
}

void join_clear(Join *join) {
    check_free(join->whole);
    free(join->seen);
}
