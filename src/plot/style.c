/* Colours, and how lines and marks are painted. */
#include "plot/style.h"

#include "core/vector.h"

#define CASING 1.2
#define LEAST_SPREAD 1e-3
#define MOST_LINEAR_RATIO 7

const plot_style plot_edge_style = {.stroke = PLOT_BLACK, .width = 1, .is_cased = true};

void plot_use_colour(cairo_t *cairo, plot_colour colour) {
    cairo_set_source_rgba(cairo, colour.red, colour.green, colour.blue, colour.alpha);
}

static void stroke(cairo_t *cairo, plot_colour colour, double width, double dash) {
    plot_use_colour(cairo, colour);
    cairo_set_line_width(cairo, width);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cairo, &dash, dash > 0, 0);
    cairo_stroke_preserve(cairo);
}

void plot_paint(cairo_t *cairo, const plot_style *style) {
    if (style->is_cased) {
        stroke(cairo, (plot_colour)PLOT_WHITE, style->width + CASING, 0);
    }
    if (style->fill.alpha > 0) {
        plot_use_colour(cairo, style->fill);
        cairo_fill_preserve(cairo);
    }
    if (style->stroke.alpha > 0) {
        stroke(cairo, style->stroke, style->width, style->dash);
    }
    cairo_new_path(cairo);
}

/* Tips at `outer`, with corners at `inner` between them. */
static void trace_star(cairo_t *cairo, double x, double y, int tips, double outer, double inner) {
    for (int i = 0; i < 2 * tips; i++) {
        double radius = i % 2 ? inner : outer;
        cairo_line_to(cairo, x + radius * sin(DD_PI * i / tips),
                      y - radius * cos(DD_PI * i / tips));
    }
    cairo_close_path(cairo);
}

void plot_mark(cairo_t *cairo, const plot_style *style, double x, double y) {
    cairo_new_path(cairo);
    switch (style->shape) {
    case PLOT_LINE:
        cairo_move_to(cairo, x - 6, y);
        cairo_line_to(cairo, x + 6, y);
        break;
    case PLOT_DISC:
        cairo_arc(cairo, x, y, style->radius, 0, 2 * DD_PI);
        break;
    case PLOT_STAR:
        trace_star(cairo, x, y, 5, style->radius, 0.42 * style->radius);
        break;
    case PLOT_DIAMOND:
        trace_star(cairo, x, y, 2, style->radius, style->radius);
        break;
    }
    plot_paint(cairo, style);
}

plot_scale plot_scale_for(double low, double high, double mean) {
    if (high - low <= LEAST_SPREAD * high) {
        return (plot_scale){.low = 0.9 * low, .high = 1.1 * high};
    }
    /* Logarithms help where a few values tower over the rest, not where a few lie far below. */
    return (plot_scale){low, high, high > MOST_LINEAR_RATIO * low && mean < (low + high) / 3};
}

double plot_scale_position(const plot_scale *scale, double value) {
    if (scale->is_logarithmic) {
        return log(value / scale->low) / log(scale->high / scale->low);
    }
    return (value - scale->low) / (scale->high - scale->low);
}

plot_colour plot_colour_at(double position) {
    /* Ten stops of viridis (van der Walt and Smith, CC0), whose lightness rises evenly. */
    static const unsigned char stops[][3] = {
        {68, 1, 84},    {72, 40, 120},  {62, 73, 137},  {49, 104, 142}, {38, 130, 142},
        {31, 158, 137}, {53, 183, 121}, {110, 206, 88}, {181, 222, 43}, {253, 231, 37}};
    const int last = (int)(sizeof stops / sizeof *stops) - 1;
    double place = fmin(fmax(position, 0), 1) * last;
    int below = place < last ? (int)place : last - 1;
    double mixed[3];
    for (int i = 0; i < 3; i++) {
        mixed[i] =
            (stops[below][i] + (place - below) * (stops[below + 1][i] - stops[below][i])) / 255;
    }
    return (plot_colour){mixed[0], mixed[1], mixed[2], 1};
}
