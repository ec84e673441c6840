/* Projections of the sphere: a globe seen from afar, and Mollweide's equal-area map. */
#include "plot/view.h"

#define ROUNDING 1e-12

void plot_view_place(plot_view *view, plot_frame frame) {
    view->frame = frame;
    view->front = dd_direction_at(view->latitude, view->azimuth);
    view->right = dd_direction_at(0, view->azimuth + DD_PI / 2);
    view->up = dd_cross(view->front, view->right);
    view->radius = view->zoom * frame.height / 2;
}

dd_vec plot_view_turn(const plot_view *view, dd_vec direction) {
    return (dd_vec){dd_dot(direction, view->right), dd_dot(direction, view->up),
                    dd_dot(direction, view->front)};
}

plot_spot plot_view_offset(const plot_view *view, double x, double y) {
    return (plot_spot){view->frame.x + view->frame.width / 2 + view->radius * x,
                       view->frame.y + view->frame.height / 2 - view->radius * y, true};
}

/* The sine of the latitude whose parallel Mollweide puts at height sin(angle). */
static double mollweide_sine(double angle) {
    return (2 * angle + sin(2 * angle)) / DD_PI;
}

/* By bisection: Newton's method crawls near the poles. */
static double mollweide_angle(double sine) {
    double angle = 0;
    for (int halvings = 2; halvings < 32; halvings++) {
        angle += ldexp(mollweide_sine(angle) < sine ? DD_PI : -DD_PI, -halvings);
    }
    return angle;
}

plot_spot plot_view_project(const plot_view *view, dd_vec direction) {
    dd_vec turned = plot_view_turn(view, direction);
    if (view->projection == PLOT_GLOBE) {
        plot_spot spot = plot_view_offset(view, turned.x, turned.y);
        spot.is_in_front = turned.z >= -ROUNDING;
        return spot;
    }
    /* A line along the seam must keep to one side of it. */
    double longitude = atan2(fabs(turned.x) < ROUNDING ? 0 : turned.x, turned.z);
    double angle = mollweide_angle(turned.y);
    return plot_view_offset(view, 2 * longitude / DD_PI * cos(angle), sin(angle));
}

dd_vec plot_view_unproject(const plot_view *view, double x, double y) {
    plot_spot middle = plot_view_offset(view, 0, 0);
    double angle = asin(fmin(fmax((middle.y - y) / view->radius, -1), 1));
    double across = (x - middle.x) / (2 * view->radius * cos(angle));
    dd_vec local = dd_direction_at(asin(fmin(fmax(mollweide_sine(angle), -1), 1)),
                                   DD_PI * fmin(fmax(across, -1), 1));
    return dd_step(dd_step(dd_scale(view->front, local.x), local.y, view->right), local.z,
                   view->up);
}

bool plot_view_shows(const plot_view *view, plot_spot spot, double margin) {
    plot_spot middle = plot_view_offset(view, 0, 0);
    double across = (spot.x - middle.x) / (view->frame.width / 2 + margin);
    double down = (spot.y - middle.y) / (view->frame.height / 2 + margin);
    return across * across + down * down <= 1;
}

void plot_view_trace_outline(const plot_view *view, cairo_t *cairo, double margin) {
    plot_spot middle = plot_view_offset(view, 0, 0);
    cairo_save(cairo);
    cairo_translate(cairo, middle.x, middle.y);
    cairo_scale(cairo, view->frame.width / 2 + margin, view->frame.height / 2 + margin);
    cairo_new_path(cairo);
    cairo_arc(cairo, 0, 0, 1, 0, 2 * DD_PI);
    cairo_close_path(cairo);
    cairo_restore(cairo);
}

void plot_view_clip(const plot_view *view, cairo_t *cairo, double margin) {
    plot_view_trace_outline(view, cairo, view->zoom > 1 ? 0 : margin);
    cairo_clip(cairo);
}
