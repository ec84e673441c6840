/* A closed range of latitudes and azimuths: a set of directions. */
#include "core/box.h"

static bool has_sides(dd_box box) {
    return box.east - box.west < 2 * DD_PI;
}

double dd_box_area(dd_box box) {
    double middle = (box.north + box.south) / 2;
    return (box.east - box.west) * cos(middle) * dd_chord_of_angle(box.north - box.south);
}

dd_vec dd_box_point(dd_box box, double up, double across) {
    double latitude = asin(sin(box.south) + up * (sin(box.north) - sin(box.south)));
    return dd_direction_at(fmin(fmax(latitude, box.south), box.north),
                           box.west + across * (box.east - box.west));
}

/* Near a pole the sides close in and leave no room, except at the pole itself. */
static double clamp_latitude(dd_box box, double inset, double latitude) {
    double south = box.south > -DD_PI / 2 ? box.south + inset : box.south;
    double north = box.north < DD_PI / 2 ? box.north - inset : box.north;
    latitude = fmin(fmax(latitude, south), north);
    if (has_sides(box) && inset > 0) {
        double highest = DD_PI / 2 - inset / fmin(box.east - box.west, 1);
        if (fabs(latitude) > highest) {
            bool has_pole = (latitude > 0 ? north : -south) == DD_PI / 2;
            latitude = copysign(has_pole ? DD_PI / 2 : highest, latitude);
        }
    }
    return latitude;
}

dd_vec dd_box_clamp(dd_box box, double inset, dd_vec direction) {
    double latitude = dd_latitude_of(direction);
    double clamped_latitude = clamp_latitude(box, inset, latitude);

    double middle = (box.west + box.east) / 2, half_width = (box.east - box.west) / 2;
    double turn = remainder(atan2(direction.y, direction.x) - middle, 2 * DD_PI);
    double clamped_turn = turn;
    if (has_sides(box)) {
        double most = fmax(half_width - inset / cos(clamped_latitude), 0);
        clamped_turn = fmin(fmax(turn, -most), most);
    }
    if (fabs(clamped_latitude) == DD_PI / 2) {
        return (dd_vec){0, 0, copysign(1, clamped_latitude)};
    }
    if (clamped_latitude == latitude && clamped_turn == turn) {
        return direction;
    }
    return dd_direction_at(clamped_latitude, middle + clamped_turn);
}

size_t dd_box_walls(dd_box box, dd_disc walls[4]) {
    size_t count = 0;
    if (box.south > -DD_PI / 2) {
        walls[count++] = (dd_disc){{0, 0, -1}, dd_chord_of_angle(DD_PI / 2 + box.south)};
    }
    if (box.north < DD_PI / 2) {
        walls[count++] = (dd_disc){{0, 0, 1}, dd_chord_of_angle(DD_PI / 2 - box.north)};
    }
    if (has_sides(box)) {
        walls[count++] = (dd_disc){{sin(box.west), -cos(box.west), 0}, sqrt(2)};
        walls[count++] = (dd_disc){{-sin(box.east), cos(box.east), 0}, sqrt(2)};
    }
    return count;
}
