/* A closed range of latitudes and azimuths: a set of directions. */
#ifndef DD_CORE_BOX_H
#define DD_CORE_BOX_H

#include "core/vector.h"

#include <stddef.h>

/* In radians, with south <= north and west <= east <= west + 2 pi. */
typedef struct {
    double south, north, west, east;
} dd_box;

/* The directions within chord `radius` of `centre`. */
typedef struct {
    dd_vec centre;
    double radius;
} dd_disc;

#define DD_WHOLE_SPHERE ((dd_box){-DD_PI / 2, DD_PI / 2, 0, 2 * DD_PI})

double dd_box_area(dd_box box);

/* The direction at these fractions of the box's height and width, by an equal-area map. */
dd_vec dd_box_point(dd_box box, double up, double across);

/* `direction` if it is at least `inset` inside the box's edges; otherwise one nearby that is. */
dd_vec dd_box_clamp(dd_box box, double inset, dd_vec direction);

/* Lists the discs whose rims carry the box's edges, and returns how many. If the box is at most
 * half a turn wide, they cover just what lies outside it. */
size_t dd_box_walls(dd_box box, dd_disc walls[4]);

#endif
