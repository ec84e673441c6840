/* The directed discrepancy and the ball rule's radius, from the few buckets that can decide them.
 *
 * A cap about the opposite direction holds the points below an edge, so its excess is minus that
 * of the cap above. Inside a bucket, an excess is at most half its width above that at an edge. */
#include "kernel/kernel.h"

#include "kernel/histogram.h"

#include <stdlib.h>

/* The error of a height. Near the far pole it is not small as an angle, so it is added first. */
#define HEIGHT_ERROR 1e-15
/* Keeps rounding from hiding a bucket. */
#define SCREEN_MARGIN 1e-12

struct dd_kernel {
    dd_histogram histogram;
    double point_share;
    bool both_sides;
    double *block_sines; /* the largest sine of a polar angle in each block */
};

/* What a bucket must be able to reach if it is to matter. */
typedef struct {
    double excess;
    double bound;        /* to be passed by a cap that has shrunk by the angle below */
    double sine, cosine; /* of an angle no smaller than the ball's */
} screen;

static double larger(double a, double b) {
    return a > b ? a : b;
}

static double smaller(double a, double b) {
    return a < b ? a : b;
}

static double on_sphere(double height) {
    return larger(-1, smaller(height, 1));
}

static double sine_at(double height) {
    return sqrt((1 - height) * (1 + height));
}

dd_kernel *dd_kernel_new(const dd_set *set, dd_path path) {
    dd_kernel *kernel = calloc(1, sizeof *kernel);
    if (!kernel) {
        return NULL;
    }
    dd_histogram *histogram = &kernel->histogram;
    if (dd_histogram_init(histogram, set, path)) {
        kernel->block_sines = malloc(histogram->block_count * sizeof(double));
    }
    if (!kernel->block_sines) {
        dd_kernel_free(kernel);
        return NULL;
    }
    kernel->point_share = 1 / (double)set->count;
    kernel->both_sides = !dd_set_is_one_sided(set);
    for (size_t block = 0; block < histogram->block_count; block++) {
        size_t inner_edge = block < histogram->block_count / 2 ? block + 1 : block;
        kernel->block_sines[block] =
            sine_at(dd_histogram_edge(histogram, inner_edge * DD_BLOCK_BUCKETS));
    }
    return kernel;
}

void dd_kernel_free(dd_kernel *kernel) {
    if (kernel) {
        dd_histogram_release(&kernel->histogram);
        free(kernel->block_sines);
        free(kernel);
    }
}

/* The square of the chord that one cap allows: the distance from its rim to that of the smallest
 * cap that may hold so many points. */
static double squared_room(const dd_kernel *kernel, size_t count, double height, double bound) {
    double least_share = (double)count * kernel->point_share - bound + DD_MARGIN;
    if (least_share <= 0 || bound >= 1) {
        return 1;
    }
    height = on_sphere(height + HEIGHT_ERROR);
    double rise = 1 - 2 * least_share - height;
    if (rise <= 0) {
        return 0;
    }
    double run = sine_at(height) - 2 * sqrt(least_share * (1 - least_share));
    return rise * rise + run * run;
}

static double squared_room_at_edges(const dd_kernel *kernel, size_t block, double bound) {
    const dd_histogram *histogram = &kernel->histogram;
    size_t above = histogram->blocks[block].above;
    size_t worst_count = 0;
    double worst_height = 1, worst_excess = -1;
    for (size_t i = 0, bucket = block * DD_BLOCK_BUCKETS; i < DD_BLOCK_BUCKETS; i++, bucket++) {
        above += histogram->counts[bucket];
        double edge = dd_histogram_edge(histogram, bucket + 1);
        double excess = (double)above * kernel->point_share - (1 - edge) / 2;
        bool opposite = kernel->both_sides && excess < 0;
        if ((opposite ? -excess : excess) > worst_excess) {
            worst_excess = opposite ? -excess : excess;
            worst_count = opposite ? histogram->set->count - above : above;
            worst_height = opposite ? -edge : edge;
        }
    }
    return worst_count ? squared_room(kernel, worst_count, worst_height - SCREEN_MARGIN, bound) : 1;
}

static double block_excess(const dd_kernel *kernel, size_t block) {
    const dd_block *summary = &kernel->histogram.blocks[block];
    return kernel->both_sides ? larger(summary->most, -summary->least) : summary->most;
}

/* The buckets' edges bound the discrepancy from below, and the radius from above. */
static screen screen_for(const dd_kernel *kernel, double bound) {
    double excess = 0, least_slack = 1, its_sine = 0;
    size_t tightest = 0;
    for (size_t block = 0; block < kernel->histogram.block_count; block++) {
        double here = block_excess(kernel, block);
        excess = larger(excess, here);
        if ((bound - here) * its_sine < least_slack * kernel->block_sines[block]) {
            least_slack = bound - here;
            its_sine = kernel->block_sines[block];
            tightest = block;
        }
    }
    /* The last edge lies off the sphere, and alone can show an excess that no cap has. */
    double off_sphere = kernel->histogram.width / 4;
    double drop = smaller(squared_room_at_edges(kernel, tightest, bound), 1) / 2;
    return (screen){excess > off_sphere + SCREEN_MARGIN ? excess - SCREEN_MARGIN : -1,
                    excess < bound ? bound - SCREEN_MARGIN : INFINITY, sqrt(drop * (2 - drop)),
                    1 - drop};
}

/* Whether a cap with at most `count` points and at most this height can matter. */
static bool passes(const dd_kernel *kernel, const screen *needs, size_t count, double height) {
    double share = (double)count * kernel->point_share;
    if (share - (1 - height) / 2 >= needs->excess) {
        return true;
    }
    double shrunk =
        height >= needs->cosine ? 1 : height * needs->cosine + sine_at(height) * needs->sine;
    return share - (1 - shrunk) / 2 >= needs->bound;
}

static void screen_block(dd_kernel *kernel, const screen *needs, size_t block) {
    dd_histogram *histogram = &kernel->histogram;
    size_t above = histogram->blocks[block].above;
    for (size_t i = 0, bucket = block * DD_BLOCK_BUCKETS; i < DD_BLOCK_BUCKETS; i++, bucket++) {
        size_t inside = histogram->counts[bucket];
        if (inside == 0) {
            continue;
        }
        double top = on_sphere(dd_histogram_edge(histogram, bucket));
        double bottom = on_sphere(dd_histogram_edge(histogram, bucket + 1));
        if (passes(kernel, needs, above + inside, top) ||
            (kernel->both_sides && passes(kernel, needs, histogram->set->count - above, -bottom))) {
            dd_histogram_want(histogram, bucket, above);
        }
        above += inside;
    }
}

static void screen_buckets(dd_kernel *kernel, double bound) {
    const dd_histogram *histogram = &kernel->histogram;
    screen needs = screen_for(kernel, bound);
    for (size_t block = 0; block < histogram->block_count; block++) {
        double excess = block_excess(kernel, block);
        if (kernel->both_sides) { /* the block's upper edge was summarised with the one before */
            double edge = dd_histogram_edge(histogram, block * DD_BLOCK_BUCKETS);
            double share = (double)histogram->blocks[block].above * kernel->point_share;
            excess = larger(excess, (1 - edge) / 2 - share);
        }
        excess += histogram->width / 2;
        double gain = (kernel->block_sines[block] * needs.sine + 1 - needs.cosine) / 2;
        if (excess >= needs.excess || excess + gain >= needs.bound) {
            screen_block(kernel, &needs, block);
        }
    }
}

/* Until the end, probe->radius holds its square. */
static void weigh_cap(const dd_kernel *kernel, dd_probe *probe, double side, size_t count,
                      double height, double bound) {
    double excess = (double)count * kernel->point_share - (1 - height) / 2;
    if (excess > probe->worst.excess) {
        probe->worst = (dd_cap){dd_scale(kernel->histogram.direction, side), height, count, excess};
    }
    /* A cap allows at least twice its slack, which spares most of the square roots. */
    double least_room = larger(0, 2 * (bound - excess) - SCREEN_MARGIN);
    if (least_room * least_room < probe->radius) {
        probe->radius = smaller(probe->radius, squared_room(kernel, count, height, bound));
    }
}

dd_probe dd_kernel_probe(dd_kernel *kernel, dd_vec direction, double bound) {
    dd_histogram *histogram = &kernel->histogram;
    dd_histogram_count(histogram, direction);
    screen_buckets(kernel, bound);
    dd_histogram_resolve(histogram);

    dd_probe probe = {.worst.excess = -INFINITY, .radius = 1};
    for (size_t i = 0; i < histogram->wanted_count; i++) {
        dd_wanted_bucket wanted = histogram->wanted[i];
        for (size_t j = 0; j < histogram->counts[wanted.bucket]; j++) {
            double height = on_sphere(histogram->heights[wanted.first + j]);
            weigh_cap(kernel, &probe, 1, wanted.above + j + 1, height, bound);
            if (kernel->both_sides) {
                size_t below = histogram->set->count - wanted.above - j;
                weigh_cap(kernel, &probe, -1, below, -height, bound);
            }
        }
    }
    probe.radius = sqrt(probe.radius);
    return probe;
}

dd_cap dd_kernel_worst_cap(dd_kernel *kernel, dd_vec direction) {
    return dd_kernel_probe(kernel, direction, 0).worst;
}
