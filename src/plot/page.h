/* The layout of a figure: title and caption, picture, colour bar, legend and note. */
#ifndef DD_PLOT_PAGE_H
#define DD_PLOT_PAGE_H

#include "plot/canvas.h"
#include "plot/style.h"
#include "plot/text.h"

#define PLOT_MAX_KEYS 8

typedef struct {
    plot_style style;
    plot_text meaning;
} plot_key;

/* Any text may be empty. */
typedef struct {
    plot_text title; /* without styles */
    plot_text caption[2];
    double aspect; /* the picture's width over its height */
    plot_scale scale;
    plot_text scale_name; /* empty for no colour bar */
    plot_key keys[PLOT_MAX_KEYS];
    size_t key_count;
    plot_text note, view, source; /* the small print */
} plot_page;

/* A width or height of 0 is chosen to suit the page. */
typedef struct {
    double width, height;
    double points_per_unit; /* 0 for the file's own unit: pixels in PNG, points in PDF and SVG */
} plot_size;

void plot_page_add_key(plot_page *page, plot_style style, plot_text meaning);

/* Opens the canvas, as plot_canvas_open does, and draws all but the picture, which has `frame`. */
bool plot_page_open(const plot_page *page, plot_file_type type, plot_size size, plot_canvas *canvas,
                    plot_frame *frame);

#endif
