/* The colour bar, with its ticks. */
#include "plot/colour_bar.h"

#include "plot/label.h"
#include "plot/text.h"

#include <math.h>

#define GRADIENT_STOPS 9
#define TICK_LENGTH 2.5
#define TICK_SPACING 34

static const plot_font tick_font = {.size = 8, .alignment = PLOT_CENTRE};
static const plot_style rule = {.stroke = PLOT_BLACK, .width = 0.5};

static void draw_tick(plot_canvas *canvas, const plot_scale *scale, plot_frame frame, double value,
                      const char *label) {
    double position = plot_scale_position(scale, value);
    if (position < -1e-9 || position > 1 + 1e-9) {
        return;
    }
    double x = frame.x + position * frame.width;
    double y = frame.y + frame.height;
    cairo_move_to(canvas->cairo, x, y);
    cairo_line_to(canvas->cairo, x, y + TICK_LENGTH);
    plot_paint(canvas->cairo, &rule);
    plot_label(canvas, &tick_font, x, y + TICK_LENGTH + 1 + plot_line_height(&tick_font) / 2,
               label);
}

static void draw_linear_ticks(plot_canvas *canvas, const plot_scale *scale, plot_frame frame) {
    static const int round_factors[] = {1, 2, 5, 10};
    double least = (scale->high - scale->low) * TICK_SPACING / frame.width;
    int power = (int)floor(log10(least));
    const int *factor = round_factors;
    while (*factor < 10 && *factor * pow(10, power) < least) {
        factor++;
    }
    double step = *factor * pow(10, power);
    int decimals = -power - (*factor == 10);
    for (long i = (long)(scale->low / step); i <= (long)(scale->high / step) + 1; i++) {
        double value = (double)i * step;
        plot_text label =
            decimals <= 5 ? plot_format("%.*f", decimals, value) : plot_number(value, 6);
        draw_tick(canvas, scale, frame, value, label.bytes);
    }
}

static void draw_logarithmic_ticks(plot_canvas *canvas, const plot_scale *scale, plot_frame frame) {
    /* The leading digits that get a tick, by the number of labels that a power of ten has room for.
     */
    static const char *const digits[] = {"1", "1", "13", "13", "125", "125", "125", "125", "12357"};
    double room = frame.width / log10(scale->high / scale->low) / (0.85 * TICK_SPACING);
    int stride = (int)ceil(1 / room);
    for (int power = 0; power >= log10(scale->low) - 1; power -= stride) {
        for (const char *digit = digits[(int)fmin(room, 8)]; *digit; digit++) {
            double value = (*digit - '0') * pow(10, power);
            plot_text label =
                scale->low < 1e-4 ? plot_power(*digit - '0', power) : plot_number(value, 1);
            draw_tick(canvas, scale, frame, value, label.bytes);
        }
    }
}

double plot_colour_bar(plot_canvas *canvas, const plot_scale *scale, plot_frame frame) {
    cairo_t *cairo = canvas->cairo;
    cairo_pattern_t *gradient = cairo_pattern_create_linear(frame.x, 0, frame.x + frame.width, 0);
    for (int i = 0; i <= GRADIENT_STOPS; i++) {
        double position = (double)i / GRADIENT_STOPS;
        plot_colour colour = plot_colour_at(position);
        cairo_pattern_add_color_stop_rgb(gradient, position, colour.red, colour.green, colour.blue);
    }
    cairo_set_source(cairo, gradient);
    cairo_rectangle(cairo, frame.x, frame.y, frame.width, frame.height);
    cairo_fill_preserve(cairo);
    plot_paint(cairo, &rule);
    cairo_pattern_destroy(gradient);
    if (scale->is_logarithmic) {
        draw_logarithmic_ticks(canvas, scale, frame);
    } else {
        draw_linear_ticks(canvas, scale, frame);
    }
    return frame.y + frame.height + TICK_LENGTH + 1 + plot_line_height(&tick_font);
}
