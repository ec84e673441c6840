/* Whether three columns lie on a sphere about the origin. */
#include "read/sphere.h"

#include <float.h>

bool dd_is_vector(const dd_layout *layout, size_t point) {
    for (size_t axis = 0; axis < 3; axis++) {
        if (dd_coordinate(layout, point, axis)->kind != DD_CELL_NUMBER) {
            return false;
        }
    }
    return dd_has_direction(dd_written_vector(layout, point));
}

static double length_of(dd_vec vector) {
    double square = dd_dot(vector, vector);
    return isnormal(square) ? sqrt(square) : hypot(hypot(vector.x, vector.y), vector.z);
}

double dd_written_length(const dd_layout *layout, size_t point) {
    return length_of(dd_written_vector(layout, point));
}

dd_sphere_fit dd_fit_sphere(const dd_layout *layout) {
    dd_sphere_fit fit = {.shortest = INFINITY};
    dd_vec low = {INFINITY, INFINITY, INFINITY};
    dd_vec high = dd_scale(low, -1);
    for (size_t point = 0; point < layout->view.count; point++) {
        if (dd_is_vector(layout, point)) {
            dd_vec v = dd_written_vector(layout, point);
            double length = length_of(v);
            fit.valid++;
            fit.near_unit += fabs(length - 1) <= DD_LENGTH_SLACK;
            fit.shortest = fmin(fit.shortest, length);
            fit.longest = fmax(fit.longest, length);
            low = (dd_vec){fmin(low.x, v.x), fmin(low.y, v.y), fmin(low.z, v.z)};
            high = (dd_vec){fmax(high.x, v.x), fmax(high.y, v.y), fmax(high.z, v.z)};
        }
    }
    fit.extent = length_of(dd_sub(high, low));
    fit.thickness = fmin(high.x - low.x, fmin(high.y - low.y, high.z - low.z));
    return fit;
}

bool dd_lengths_agree(const dd_sphere_fit *fit) {
    /* Beyond the range of doubles, lengths are not known. */
    return fit->valid == 1 || (fit->shortest > 2 * DBL_TRUE_MIN && fit->longest < DBL_MAX &&
                               fit->longest / fit->shortest <= 1 + DD_LENGTH_SLACK);
}

bool dd_shows_curvature(const dd_sphere_fit *fit) {
    /* A flat patch of this extent would spread the lengths by at least extent^2 / 16. */
    double spread = 1 - fit->shortest / fit->longest;
    double extent = fit->extent / fit->longest;
    return spread <= extent * extent / 50 || spread <= (fit->thickness == 0 ? 1e-14 : 1e-5);
}

bool dd_shows_sphere(const dd_sphere_fit *fit) {
    return fit->valid > 0 && dd_lengths_agree(fit) &&
           (fit->valid == 1 || dd_is_unit_sphere(fit) || dd_shows_curvature(fit));
}

double dd_misfit(const dd_sphere_fit *fit) {
    double error = dd_is_unit_sphere(fit) ? fmax(fit->longest - 1, 1 - fit->shortest)
                                          : 1 - fit->shortest / fit->longest;
    return fmax(error, 1e-12);
}
