/* Section 11: joins verified shards into one theorem. */
#include "ddcheck.h"

static bool same_line(const char *a, const char *b) {
    return strncmp(a, b, strcspn(a, "\n") + 1) == 0;
}

/* A line of `next` that shows its header to differ from that of `first`, or 0. */
static size_t differing_line(const Certificate *first, const Certificate *next) {
    static const Keyword header[] = {SET, CLAIM, REGION, BOUND, POLE};
    for (size_t i = 0; i < sizeof header / sizeof *header; i++)
        if (!same_line(certificate_fields(first, header[i]), certificate_fields(next, header[i])))
            return next->line[header[i]] ? next->line[header[i]] : next->line[SHARD];
    for (uint32_t p = 0; next->set == LISTED_POINTS && p < next->size; p++)
        if (!same_line(first->points[p], next->points[p]))
            return certificate_line(next, next->points[p]);
    return first->shards == next->shards ? 0 : next->line[SHARD];
}

bool join_add(Join *join, Check *shard, Rejection *rejection) {
    const Certificate *next = &shard->certificate;
    if (!join->whole)
        *join = (Join){shard, allocate(next->shards + 1, sizeof *join->seen)};
    size_t line = differing_line(&join->whole->certificate, next);
    bool added = next->shards && !line && !join->seen[next->shard];
    if (added)
        join->seen[next->shard] = true;
    else if (!next->shards)
        reject(rejection, next->line[CLAIM], "this is not a shard, so it cannot be joined");
    else if (line)
        reject(rejection, line, "the header differs from the first shard's");
    else
        reject(rejection, next->line[SHARD], "shard %u is repeated", next->shard);
    if (shard != join->whole) {
        join->whole->certificate.entries += next->entries;
        check_free(shard);
    }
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
