/* From a direction to a nearby peak of the directed discrepancy, to the last digit.
 *
 * The smallest cap that holds given points is fixed by three constraints at most: points on its
 * rim, or walls of the region. So fit a cap to a few of the points, add the one that it misses by
 * most, and repeat. The cap may then hold other points, and the whole is done again.
 *
 * For a hemisphere or more, a fit to a few points runs far away. A fence round the start, which is
 * one more wall, keeps it near. */
#include "search/polish.h"

#define MOST_RIM_POINTS 14
#define MOST_ROUNDS 12
#define NEGLIGIBLE 5e-16
#define FENCED_HEIGHT 0.01

/* The directions u with <u, normal> = offset; `normal` is a unit vector. */
typedef struct {
    dd_vec normal;
    double offset;
} plane;

/* Points are turned round where the cap is about the opposite of the direction. */
typedef struct {
    const dd_set *set;
    const dd_domain *domain;
    dd_vec start;
    double side;
    double floor; /* the points to hold are those at least this high along `start` */
    plane walls[5];
    size_t wall_count;
    double reach; /* the chord from `start` to the fence, or else to its equator */
    dd_vec rim[MOST_RIM_POINTS];
    size_t rim_count;
    dd_vec best; /* of the directions tried for these rim points */
    double best_height;
} fit;

static double least_height(const fit *fitting, dd_vec direction) {
    double least = 1;
    for (size_t i = 0; i < fitting->rim_count && least > fitting->best_height; i++) {
        double height = dd_dot(fitting->rim[i], direction);
        least = height < least ? height : least;
    }
    return least;
}

static void try_direction(fit *fitting, dd_vec direction) {
    /* Written so that a NaN, from constraints that fix nothing, fails. */
    if (!(dd_distance(direction, fitting->start) < 1.01 * fitting->reach) ||
        least_height(fitting, direction) <= fitting->best_height) {
        return;
    }
    direction = dd_witness_direction(fitting->domain, dd_unit(direction));
    double height = least_height(fitting, direction);
    if (height > fitting->best_height) {
        fitting->best = direction;
        fitting->best_height = height;
    }
}

static void try_nearest_on(fit *fitting, plane circle, dd_vec point) {
    dd_vec along = dd_unit(dd_reject(dd_reject(point, circle.normal), circle.normal));
    try_direction(fitting, dd_step(dd_scale(circle.normal, circle.offset),
                                   sqrt(1 - circle.offset * circle.offset), along));
}

static void try_meeting(fit *fitting, plane first, plane second) {
    dd_vec across = dd_unit(dd_reject(dd_reject(second.normal, first.normal), first.normal));
    double shift = (second.offset - first.offset * dd_dot(first.normal, second.normal)) /
                   dd_dot(across, second.normal);
    dd_vec foot = dd_step(dd_scale(first.normal, first.offset), shift, across);
    dd_vec line = dd_scale(dd_cross(first.normal, across), sqrt(1 - dd_dot(foot, foot)));
    try_direction(fitting, dd_add(foot, line));
    try_direction(fitting, dd_sub(foot, line));
}

static plane bisector(dd_vec a, dd_vec b) {
    return (plane){dd_unit(dd_sub(a, b)), 0};
}

static void fit_to_rim(fit *fitting) {
    fitting->best_height = -INFINITY;
    try_direction(fitting, fitting->start);
    for (size_t i = 0; i < fitting->rim_count; i++) {
        dd_vec point = fitting->rim[i];
        try_direction(fitting, point);
        for (size_t w = 0; w < fitting->wall_count; w++) {
            try_nearest_on(fitting, fitting->walls[w], point);
        }
        for (size_t j = 0; j < i; j++) {
            plane between = bisector(point, fitting->rim[j]);
            try_nearest_on(fitting, between, point);
            for (size_t w = 0; w < fitting->wall_count; w++) {
                try_meeting(fitting, between, fitting->walls[w]);
            }
            for (size_t k = 0; k < j; k++) {
                try_meeting(fitting, between, bisector(point, fitting->rim[k]));
            }
        }
    }
    for (size_t w = 0; w < fitting->wall_count; w++) {
        for (size_t other = 0; other < w; other++) {
            try_meeting(fitting, fitting->walls[w], fitting->walls[other]);
        }
    }
}

/* Adds the lowest of the points to hold, unless the best cap holds them all. */
static bool add_missed_point(fit *fitting) {
    dd_vec along_start = dd_scale(fitting->start, fitting->side);
    dd_vec along_best = dd_scale(fitting->best, fitting->side);
    double lowest = fitting->best_height - NEGLIGIBLE;
    size_t missed = SIZE_MAX;
    for (size_t i = 0; i < fitting->set->count; i++) {
        dd_vec point = dd_set_at(fitting->set, i);
        double height = dd_dot(point, along_best);
        /* One rarely true test, not two that the processor cannot predict. */
        if ((height < lowest) & (dd_dot(point, along_start) >= fitting->floor)) {
            lowest = height;
            missed = i;
        }
    }
    if (missed == SIZE_MAX || fitting->rim_count == MOST_RIM_POINTS) {
        return false;
    }
    fitting->rim[fitting->rim_count++] = dd_scale(dd_set_at(fitting->set, missed), fitting->side);
    return true;
}

static plane rim_of(dd_disc disc) {
    return (plane){disc.centre, 1 - disc.radius * disc.radius / 2};
}

static void raise_walls(fit *fitting, double height) {
    dd_disc walls[5];
    size_t count = dd_box_walls(fitting->domain->witness, walls);
    fitting->reach = sqrt(2);
    if (height < FENCED_HEIGHT) {
        fitting->reach = fmax(fmin(0.3, 30 / (double)fitting->set->count), 1e-4);
        walls[count++] = (dd_disc){fitting->start, fitting->reach};
    }
    for (fitting->wall_count = 0; fitting->wall_count < count; fitting->wall_count++) {
        fitting->walls[fitting->wall_count] = rim_of(walls[fitting->wall_count]);
    }
}

dd_cap dd_polish(dd_kernel *kernel, const dd_set *set, const dd_domain *domain, dd_vec start) {
    fit fitting = {.set = set, .domain = domain, .best = dd_witness_direction(domain, start)};
    dd_cap cap = dd_kernel_worst_cap(kernel, fitting.best);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        fitting.start = fitting.best;
        fitting.side = dd_dot(cap.direction, fitting.start) > 0 ? 1 : -1;
        fitting.floor = cap.height - NEGLIGIBLE;
        fitting.rim_count = 0;
        fitting.best_height = INFINITY;
        raise_walls(&fitting, cap.height);
        while (add_missed_point(&fitting)) {
            fit_to_rim(&fitting);
        }
        dd_cap fitted = dd_kernel_worst_cap(kernel, fitting.best);
        bool same_points = fitted.count == cap.count;
        if (fitted.excess <= cap.excess) {
            break;
        }
        cap = fitted;
        bool at_fence = dd_distance(fitting.best, fitting.start) > 0.99 * fitting.reach;
        if (same_points && fitting.rim_count < MOST_RIM_POINTS && !at_fence) {
            break;
        }
    }
    return cap;
}
