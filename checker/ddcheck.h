/* The checker's types and functions, in the order of doc/specification.md.
 * It builds alone: cc -O2 -o ddcheck *.c -lmpfr -lgmp -pthread */
#ifndef DDCHECK_H
#define DDCHECK_H

#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <stdlib.h>
#include <string.h>

#include "interval.h"

/* Section 13: limits. */
enum {
    MAX_LINE_BYTES = 4096,
    MAX_LINES = 100000000,
    MAX_DIGITS = 200,
    MAX_EXPONENT = 999,
    MAX_RINGS = 3000,
    MAX_POINTS = 10000000,
    MAX_ENTRIES = 50000000,
    MAX_SHARDS = 1000000,
    TILE_WORK = 1 << 29,
    BALL_WORK = 1 << 15,
    INTERVAL_WORK = 128
};

/* An array's elements, for GMP's functions that take a list. */
#define THREE(array) (array)[0], (array)[1], (array)[2]
#define FOUR(array) THREE(array), (array)[3]

/* support.c: faults and memory. */
typedef struct {
    size_t line; /* 0 if the fault has none */
    char reason[400];
} Rejection;

bool reject(Rejection *rejection, size_t line, const char *format, ...); /* returns false */
_Noreturn void fatal(const char *reason);                                /* exit code 2 */
void *allocate(size_t count, size_t size);                               /* zeroed, or fatal */

static inline int64_t smaller(int64_t a, int64_t b) {
    return a < b ? a : b;
}

/* Section 2: number.c, lines.c, certificate.c. */
const char *number_fault(const char *text, bool integer); /* NULL if the text is well formed */
int64_t number_count(const char *text);                   /* an integer, cut off beyond 10^15 */
const char *number_read(mpq_ptr value, const char *text); /* returns the next field */

enum { MAX_FIELDS = 7 };
typedef struct {
    FILE *file;
    size_t number;
    size_t fields; /* with the keyword; only the first MAX_FIELDS are kept */
    const char *field[MAX_FIELDS];
    char text[MAX_LINE_BYTES + 2];
} Lines;

bool lines_next(Lines *lines, Rejection *rejection);

typedef enum { TWIST_PAPER, TWIST_NONE, TWIST_ANY, LISTED_POINTS } SetKind;
typedef enum { NORTH_MAX, NOT_NORTH_MAX, RANGE, AT_MOST, ABOVE, AT_LEAST, CLAIMS } Claim;
typedef enum { DDCERT, SET, POINT, CLAIM, REGION, SHARD, BOUND, POLE, WITNESS, BALL, END } Keyword;
extern const char *const twist_names[LISTED_POINTS], *const claim_names[CLAIMS];

typedef struct {
    char *text; /* each line's fields, one space apart, and '\n'; a comment leaves '\n' alone */
    size_t line[END + 1], start[END + 1]; /* each keyword's first line (or 0), and place in text */
    SetKind set;
    Claim claim;
    uint32_t size; /* N or T */
    uint32_t shard, shards;
    size_t entries;
    const char **points, **balls; /* their lines in text */
    mpq_t region[4], bound, pole;
} Certificate;

bool certificate_read(Certificate *certificate, FILE *file, Rejection *rejection);
void certificate_clear(Certificate *certificate);
const char *certificate_fields(const Certificate *certificate, Keyword keyword); /* empty if none */
size_t certificate_line(const Certificate *certificate, const char *place);
bool certificate_covers(const Certificate *certificate); /* whether its claim needs a cover */
size_t name_index(const char *name, const char *const *names, size_t count); /* count if absent */

/* Section 3: vector.c. */
enum { FINE = 60, COARSE = 30 };   /* bits after the binary point */
#define EPSILON (INT64_C(1) << 31) /* Lemma 3 */

typedef struct {
    Interval x[3];
} Vector;
typedef struct {
    int64_t lo[3];
    uint8_t width[3];
} Fine;
typedef struct {
    int32_t x[3];
} Coarse;
typedef struct {
    Interval cos, sin;
} Angle;

const char *vector_read(mpq_t *exact, const char *text); /* returns the next field */
const char *vector_fault(mpq_t *exact, bool meridian);   /* NULL if it may stand there */
Vector vector_unit(mpq_t *exact);
Fine vector_fine(const Vector *unit);
Coarse vector_coarse(Fine fine);
Interval vector_project(const Fine *point, const Vector *direction);
Angle angle_of_turn(Interval part, unsigned long turn);
Angle angle_of_chord(Interval chord);

static inline int64_t coarse_dot(Coarse a, Coarse b) {
    return (int64_t)a.x[0] * b.x[0] + (int64_t)a.x[1] * b.x[1] + (int64_t)a.x[2] * b.x[2];
}

/* The state of one file's check. */
typedef struct {
    unsigned threads; /* 0 counts as 1 */
    bool mpfr_only, progress;
    bool expects, joins; /* whether `expected` is set; whether a shard will be joined */
    Claim expected;
} Options;

/* Operations done. For a verified file they do not depend on the number of threads. */
typedef struct {
    uint64_t coarse;   /* integer projections, and buckets visited */
    uint64_t sorted;   /* values sorted */
    uint64_t enclosed; /* projections in MPFR */
    uint64_t cover;    /* the cover's units of work */
} Counters;

typedef struct {
    Options options;
    Certificate certificate;
    uint32_t t;
    uint32_t *ring_start; /* S_(j-1) for j = 0..n+1 */
    uint32_t mirrored;    /* point t - 1 - p is point p with z negated, for p below this */
    Fine *fine;           /* the points */
    Coarse *coarse;
    Interval north;      /* D_N */
    mpq_t box[4];        /* the domain, in the order of a region's fields */
    mpq_t lower, upper;  /* what is proved of Dis, if the claim has that side */
    uint32_t free_ranks; /* the ranks up to tD, which have no ceiling */
    Interval bound;
    Coarse *rank_angles; /* for each other rank, the coarse form of rank_angle */
    Counters counters;
    bool verified, unreadable;
    Rejection rejection;
} Check;

/* tasks.c: runs tasks 0..count-1 on threads, and keeps the rejection of the first that fails. */
typedef struct {
    Rejection rejection;
    Counters counters;
    void *scratch; /* the task's to allocate; freed when the thread ends */
} Worker;
typedef bool Task(const Check *check, void *job, size_t index, Worker *worker);

bool tasks_run(Check *check, const char *label, size_t count, Task *task, void *job);

/* Sections 4 to 6: set.c, witness.c, pole.c. */
uint32_t ring_size(uint32_t n, uint32_t j);
bool set_build(Check *check);
bool witness_check(Check *check); /* sets `lower` to the witness's excess */
Interval north_value(const Check *check);
bool pole_check(Check *check);

/* Sections 7 and 8: ball.c, rank.c, bucket.c. */
typedef struct {
    Vector centre;
    Angle angle;
    Interval most, least; /* DIS and DIS - 10^-8 */
} Ball;
typedef enum { MOST, LEAST, CEILING } RankTest;

bool balls_check(Check *check);
void ball_shape(const char *text, Vector *centre, Interval *radius); /* of a checked entry */
Vector rank_angle(const Check *check, uint32_t rank);
int64_t rank_limit(const Check *check, const Ball *ball, RankTest test, uint32_t rank);
void sort_falling(int64_t *values, size_t count);
const char *ranks_fault(const Check *check, const Ball *ball, Counters *counters); /* or NULL */
bool buckets_pass(const Check *check, const Ball *ball, Worker *worker);

/* Sections 9 and 10: domain.c, disc.c, cover.c. */
enum { EDGES = 5, ALL_EDGES = (1 << EDGES) - 1, BEYOND = 1 << EDGES };
typedef struct {
    Interval outer, inner; /* radii in the plane */
    Angle normal[3];
} Piece;

void domain_init(Check *check);
size_t domain_pieces(const Check *check, bool south, Piece pieces[2]);
unsigned edges_crossing(const Piece *piece, unsigned edges, const Interval at[2]); /* or BEYOND */

/* A spot of the plane is (high * 2^LOW_BITS + low) * 2^-PLANE_BITS, with 0 <= low < 2^LOW_BITS. */
enum { PLANE_BITS = 88, LOW_BITS = 30 };
typedef struct {
    int64_t high[2];
    int32_t low[2];
} Spot;
typedef struct {
    Spot centre;
    int half;      /* the half-side is 2^half units */
    bool has_axis; /* the coarse direction of the centre, found when a wide ball needs it */
    Coarse axis;
} Cell;
typedef struct {
    enum { FAR, ROUND, WIDE } kind;
    union {
        struct { /* ROUND */
            Spot centre;
            int32_t radius, shift; /* radius * 2^shift units */
        };
        struct { /* WIDE */
            Coarse axis;
            int64_t height; /* cos alpha, as a fine integer */
        };
    };
} Disc;
typedef enum { MISSES, CROSSES, HOLDS } Place;

Interval spot_coordinate(const Spot *spot, int axis);
Vector spot_direction(const Spot *spot);
Disc disc_of_ball(Vector centre, Interval radius, Interval outer);
Place disc_place(const Disc *disc, Cell *cell);
bool cover_check(Check *check);

/* Section 11: check.c, join.c. */
Check *check_file(FILE *file, const Options *options);
void check_free(Check *check);

typedef struct {
    Check *whole; /* the first shard, which join_finish turns into the whole */
    bool *seen;
} Join;

bool join_add(Join *join, Check *shard, Rejection *rejection); /* takes over a verified shard */
bool join_finish(Join *join, Rejection *rejection);
void join_clear(Join *join);

/* Section 12: report.c, command.c. A name may be NULL. */
void report_name(FILE *out, const char *name);
void report_verified(FILE *out, const Check *check, const char *name, bool json);
void report_rejected(FILE *out, const Rejection *rejection, const char *name, bool json);
int command_run(int argc, char **argv); /* returns the exit code */

#endif
