/* A Cairo surface that becomes a PNG, PDF or SVG file. */
#ifndef DD_PLOT_CANVAS_H
#define DD_PLOT_CANVAS_H

#include "ddprove.h"

#include <cairo.h>

typedef enum { PLOT_PNG, PLOT_PDF, PLOT_SVG } plot_file_type;

typedef struct {
    double x, y, width, height;
} plot_frame;

typedef struct {
    FILE *stream;
    char *bytes;
    size_t length;
} plot_buffer;

/* Drawing is in page units, which are points on a page of the default size. */
typedef struct {
    plot_file_type type;
    double scale; /* pixels or points to the unit */
    cairo_t *cairo;
    plot_buffer drawing; /* the file as Cairo writes it */
    plot_buffer markup;  /* for SVG, elements to add: Cairo would turn text into outlines */
    cairo_t *beneath;    /* the page, while `cairo` draws on a bitmap */
    plot_frame bitmap_frame;
} plot_canvas;

/* `width` and `height` are in pixels or points. Free the canvas whether or not this succeeds. */
bool plot_canvas_open(plot_canvas *canvas, plot_file_type type, double width, double height,
                      double scale, const char *title);
dd_status plot_canvas_write(plot_canvas *canvas, FILE *file, dd_error *error);
void plot_canvas_free(plot_canvas *canvas);

/* A bitmap that is fine enough to fill `frame`, with sides of at most `most` pixels. */
cairo_surface_t *plot_canvas_bitmap(const plot_canvas *canvas, plot_frame frame, int most);
/* Stretches the bitmap over `frame`. */
void plot_canvas_place(plot_canvas *canvas, cairo_surface_t *bitmap, plot_frame frame);

/* What is drawn between these two becomes one bitmap, if `count` marks would bloat the file. */
void plot_canvas_begin_marks(plot_canvas *canvas, plot_frame frame, size_t count);
bool plot_canvas_end_marks(plot_canvas *canvas);

#endif
