/* Caps on the globe. Their rims are ellipses, cut off where they pass behind it. */
#include "plot/cap.h"

/* In a plane turned so that the cap's centre lies on its x axis, the points
 * (shift + along cos t, across sin t). */
typedef struct {
    double turn;
    double shift, along, across;
} ellipse;

/* The point at `t`, moved on by `lead` times the velocity there. */
static plot_spot spot_at(const plot_view *view, const ellipse *curve, double t, double lead) {
    double x = curve->shift + curve->along * (cos(t) - lead * sin(t));
    double y = curve->across * (sin(t) + lead * cos(t));
    return plot_view_offset(view, x * cos(curve->turn) - y * sin(curve->turn),
                            x * sin(curve->turn) + y * cos(curve->turn));
}

/* cairo_arc cannot draw an ellipse that is seen edge on. */
static void trace_arc(const plot_view *view, cairo_t *cairo, const ellipse *curve, double from,
                      double to) {
    /* A cubic's error grows with the radius, and with the sixth power of its angle. */
    double longest = DD_PI / 2 / pow(fmax(1, view->radius * curve->across / 50), 1.0 / 6);
    int pieces = (int)fmax(1, ceil((to - from) / longest));
    double step = (to - from) / pieces;
    double lead = 4 * tan(step / 4) / 3;
    plot_spot start = spot_at(view, curve, from, 0);
    cairo_line_to(cairo, start.x, start.y);
    for (int i = 0; i < pieces; i++) {
        plot_spot leaving = spot_at(view, curve, from + i * step, lead);
        plot_spot arriving = spot_at(view, curve, from + (i + 1) * step, -lead);
        plot_spot end = spot_at(view, curve, from + (i + 1) * step, 0);
        cairo_curve_to(cairo, leaving.x, leaving.y, arriving.x, arriving.y, end.x, end.y);
    }
}

/* Half the angle of the t for which b cos t >= a, where b >= 0. */
static double half_angle(double a, double b) {
    return a >= b ? 0 : a <= -b ? DD_PI : acos(a / b);
}

void plot_trace_cap(const plot_view *view, cairo_t *cairo, dd_vec centre, double angle,
                    plot_cap_part part) {
    dd_vec turned = plot_view_turn(view, centre);
    double tilt = hypot(turned.x, turned.y);
    ellipse rim = {atan2(turned.y, turned.x), cos(angle) * tilt, sin(angle) * turned.z, sin(angle)};
    ellipse limb = {rim.turn, 0, 1, 1};
    double hidden = half_angle(cos(angle) * turned.z, sin(angle) * tilt);

    cairo_new_sub_path(cairo);
    if (part == PLOT_BACK_RIM) {
        if (hidden > 0) {
            trace_arc(view, cairo, &rim, -hidden, hidden);
        }
        return;
    }
    if (hidden < DD_PI) {
        trace_arc(view, cairo, &rim, hidden, 2 * DD_PI - hidden);
    }
    if (part == PLOT_FRONT_RIM) {
        return;
    }
    if (hidden > 0 && hidden < DD_PI) {
        double held = half_angle(cos(angle), tilt);
        trace_arc(view, cairo, &limb, -held, held);
    } else if (cos(angle) < 0) { /* the cap holds the whole limb */
        cairo_new_sub_path(cairo);
        trace_arc(view, cairo, &limb, 0, 2 * DD_PI);
    }
}
