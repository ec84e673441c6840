/* Colours, and how lines and marks are painted. */
#ifndef DD_PLOT_STYLE_H
#define DD_PLOT_STYLE_H

#include <cairo.h>
#include <stdbool.h>

typedef struct {
    double red, green, blue, alpha;
} plot_colour;

/* The hues are Okabe and Ito's, which colour-blind eyes tell apart. */
/* clang-format off */
#define PLOT_GREY(level, alpha) {level, level, level, alpha}
#define PLOT_BLUE(alpha) {0, 0.447, 0.698, alpha}
#define PLOT_ORANGE(alpha) {0.902, 0.624, 0, alpha}
#define PLOT_VERMILION(alpha) {0.835, 0.369, 0, alpha}
/* clang-format on */
#define PLOT_BLACK PLOT_GREY(0, 1)
#define PLOT_WHITE PLOT_GREY(1, 1)

typedef enum { PLOT_LINE, PLOT_DISC, PLOT_STAR, PLOT_DIAMOND } plot_shape;

/* A colour left at zero is not painted. */
typedef struct {
    plot_shape shape; /* of the mark, or of the sample in a legend */
    double radius;
    plot_colour fill, stroke;
    double width;
    double dash;
    bool is_cased; /* edged with white, to stand out on any ground */
} plot_style;

/* Values from `low` to `high` as colours from dark to light. */
typedef struct {
    double low, high;
    bool is_logarithmic;
} plot_scale;

extern const plot_style plot_edge_style;

void plot_use_colour(cairo_t *cairo, plot_colour colour);
/* Fills and strokes the current path, and ends it. */
void plot_paint(cairo_t *cairo, const plot_style *style);
void plot_mark(cairo_t *cairo, const plot_style *style, double x, double y);

/* A scale for positive values with these extremes and this mean, never too narrow to label. */
plot_scale plot_scale_for(double low, double high, double mean);
/* From 0 at `low` to 1 at `high`. */
double plot_scale_position(const plot_scale *scale, double value);
plot_colour plot_colour_at(double position);

#endif
