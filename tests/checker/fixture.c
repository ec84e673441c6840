/* A plain prover in doubles: it sorts projections, and splits boxes of latitude and azimuth. */
#include "fixture.h"

#include <math.h>

#define PI 3.14159265358979323846
enum { MOST_POINTS = 20000 };

typedef struct {
    const Recipe *recipe;
    FILE *out;
    int t, entries;
    double point[MOST_POINTS][3], height[MOST_POINTS];
} Prover;

uint32_t fixture_random(uint64_t *state) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(*state >> 32);
}

static void direction(double v[3], double latitude, double azimuth) {
    v[0] = cos(latitude * PI / 180) * cos(azimuth * PI / 180);
    v[1] = cos(latitude * PI / 180) * sin(azimuth * PI / 180);
    v[2] = sin(latitude * PI / 180);
}

/* Rounds v to integers, writes them, and leaves their direction in v. */
static void write_vector(FILE *out, double v[3]) {
    for (int k = 0; k < 3; k++)
        fprintf(out, " %.0f", v[k] = round(v[k] * 1e9));
    double length = hypot(hypot(v[0], v[1]), v[2]);
    for (int k = 0; k < 3; k++)
        v[k] /= length;
}

static void make_random(Prover *prover) {
    const Recipe *recipe = prover->recipe;
    uint64_t state = 1;
    fprintf(prover->out, "set points %d\n", recipe->size * (recipe->copies + 1));
    for (int i = 0; i < recipe->size; i++) {
        double latitude = asin(fixture_random(&state) / 0x1p31 - 1) * 180 / PI;
        double azimuth = fixture_random(&state) / 0x1p32 * 360;
        for (int copy = 0; copy <= recipe->copies; copy++) {
            direction(prover->point[prover->t], latitude, azimuth);
            fputs("point", prover->out);
            write_vector(prover->out, prover->point[prover->t++]);
            fputs("\n", prover->out);
        }
    }
}

static void make_polar(Prover *prover) {
    int n = prover->recipe->size;
    SetKind set = prover->recipe->set;
    fprintf(prover->out, "set pc %d %s\n", n, twist_names[set]);
    for (int j = 0; j <= n; j++) {
        int size = j % n == 0 ? 1 : (int)(0.5 + 1e-9 + sqrt(3) * n * sin(PI * j / n));
        double twist = set == TWIST_PAPER ? fmin(j, n - j) / n : 0;
        for (int i = 0; i < size; i++)
            direction(prover->point[prover->t++], 90 - 180.0 * j / n,
                      (set == TWIST_ANY ? 180 : 360) * (i + twist) / size);
    }
}

static int by_falling_height(const void *a, const void *b) {
    double x = *(const double *)a, y = *(const double *)b;
    return (x < y) - (x > y);
}

/* The directed discrepancy at v, and the largest chord that passes the ball rule. */
static double measure(Prover *prover, const double v[3], double *chord) {
    int t = prover->t;
    for (int p = 0; p < t; p++) {
        const double *point = prover->point[p];
        prover->height[p] = point[0] * v[0] + point[1] * v[1] + point[2] * v[2];
    }
    qsort(prover->height, (size_t)t, sizeof *prover->height, by_falling_height);
    double dis = 0, angle = 1;
    for (int i = 1; i <= t; i++) {
        double s = prover->height[i - 1], share = (double)i / t;
        if (prover->recipe->set != TWIST_ANY)
            s = fmax(s, -prover->height[t - i]);
        dis = fmax(dis, share - (1 - s) / 2);
        if (share > prover->recipe->bound)
            angle = fmin(angle, acos(fmin(s, 1)) - acos(1 - 2 * (share - prover->recipe->bound)));
    }
    *chord = 2 * sin(angle / 2);
    return dis;
}

static void cover_box(Prover *prover, double south, double north, double west, double east) {
    double v[3], chord = 0, latitude = (south + north) / 2, azimuth = (west + east) / 2;
    direction(v, latitude, azimuth);
    ck_assert_double_lt(measure(prover, v, &chord), prover->recipe->bound);
    double height = north - south;
    double width = (east - west) * cos(fmax(0, fmax(south, -north)) * PI / 180);
    if (1.1 * hypot(height, width) * PI / 360 > chord) {
        bool tall = height > width;
        cover_box(prover, south, tall ? latitude : north, west, tall ? east : azimuth);
        cover_box(prover, tall ? latitude : south, north, tall ? west : azimuth, east);
        return;
    }
    for (int copy = 0; copy <= prover->recipe->pile; copy++, prover->entries++) {
        fputs("ball", prover->out);
        direction(v, latitude, azimuth);
        write_vector(prover->out, v);
        double dis = ceil(measure(prover, v, &chord) * 1e9 + 4) / 1e9;
        fprintf(prover->out, " %.9f %.0f %.12f\n", dis,
                floor(prover->t * (prover->recipe->bound - dis) + 1e-11) + 1, chord - 2e-8);
    }
}

char *fixture_make(const Recipe *recipe) {
    char *text = NULL;
    size_t size = 0;
    Prover *prover = allocate(1, sizeof *prover);
    prover->recipe = recipe;
    prover->out = open_memstream(&text, &size);
    fputs("ddcert 1\n", prover->out);
    (recipe->set == LISTED_POINTS ? make_random : make_polar)(prover);
    fputs(recipe->head, prover->out);
    cover_box(prover, recipe->box[0], recipe->box[1], recipe->box[2], recipe->box[3]);
    fprintf(prover->out, "end %d\n", prover->entries);
    fclose(prover->out);
    free(prover);
    return text;
}
