/* The balls of a cover, in the form that a certificate can hold. */
#include "cert/ball.h"

#include "core/array.h"

#include <string.h>

dd_centre dd_centre_near(dd_vec direction, double error) {
    double scale = 100;
    while (scale * error < 1 && scale < 1e16) {
        scale *= 10;
    }
    dd_vec scaled = dd_scale(direction, scale);
    return (dd_centre){llrint(scaled.x), llrint(scaled.y), llrint(scaled.z)};
}

dd_vec dd_centre_direction(dd_centre centre) {
    return dd_unit((dd_vec){(double)centre.x, (double)centre.y, (double)centre.z});
}

double dd_writable_radius(double radius) {
    double reduced = radius - fmin(2e-8, radius / 1000);
    double scale = 1e4;
    while (reduced * scale < 1e4) {
        scale *= 10;
    }
    return floor(reduced * scale) / scale;
}

double dd_covering_radius(double radius) {
    return radius * (1 - 1e-3) - 4e-15;
}

bool dd_balls_append(dd_ball_list *list, const dd_ball *balls, size_t count) {
    if (count == 0) {
        return true;
    }
    dd_ball *items = dd_grow(list->items, &list->capacity, list->count + count, sizeof *items);
    if (!items) {
        return false;
    }
    memcpy(items + list->count, balls, count * sizeof *items);
    list->items = items;
    list->count += count;
    return true;
}
