/* The layout of a figure: title and caption, picture, colour bar, legend and note. */
#include "plot/page.h"

#include "plot/colour_bar.h"
#include "plot/label.h"

#include <math.h>

#define PIXELS_PER_POINT (300.0 / 72)
#define MARGIN 8
#define SIDE_ROOM 28 /* beside the picture, for latitudes */
#define GAP 9
#define KEY_WIDTH 18
#define BAR_WIDTH 250
/* On a narrow page the picture shrinks more than the type, which must stay legible. */
#define LEAST_TYPE_SCALE 0.8
#define LEAST_WIDTH 240

static const plot_font title_font = {.size = 11.5, .alignment = PLOT_CENTRE, .is_bold = true};
static const plot_font caption_font = {.size = 9, .alignment = PLOT_CENTRE};
static const plot_font key_font = {.size = 8.5};
static const plot_font note_font = {.size = 7.5, .alignment = PLOT_CENTRE, .grey = 0.3};

void plot_page_add_key(plot_page *page, plot_style style, plot_text meaning) {
    page->keys[page->key_count++] = (plot_key){style, meaning};
}

static double draw_centred(plot_canvas *canvas, const plot_font *font, double top, double width,
                           const plot_text *text) {
    return plot_paragraph(canvas, font, width / 2, top, width - 2 * MARGIN, text->bytes);
}

/* Each part is drawn from `top` down, on a page of this width, and returns its bottom. */

static double draw_head(const plot_page *page, plot_canvas *canvas, double top, double width) {
    top = draw_centred(canvas, &title_font, top + MARGIN, width, &page->title) + 1;
    top = draw_centred(canvas, &caption_font, top, width, &page->caption[0]);
    return draw_centred(canvas, &caption_font, top, width, &page->caption[1]) + GAP;
}

static double draw_legend(const plot_page *page, plot_canvas *canvas, double top, double width) {
    double widest = 0;
    for (size_t i = 0; i < page->key_count; i++) {
        widest = fmax(widest, plot_label_width(canvas, &key_font, page->keys[i].meaning.bytes));
    }
    double left = fmax(MARGIN, (width - KEY_WIDTH - widest) / 2);
    for (size_t i = 0; i < page->key_count; i++) {
        plot_mark(canvas->cairo, &page->keys[i].style, left + 6,
                  top + plot_line_height(&key_font) / 2);
        top =
            1 + plot_paragraph(canvas, &key_font, left + KEY_WIDTH, top,
                               width - MARGIN - KEY_WIDTH - left + 1, page->keys[i].meaning.bytes);
    }
    return top;
}

static double draw_foot(const plot_page *page, plot_canvas *canvas, double top, double width) {
    top += GAP;
    if (*page->scale_name.bytes) {
        double length = fmin(BAR_WIDTH, 0.75 * width);
        plot_text name = plot_format("%s%s", page->scale_name.bytes,
                                     page->scale.is_logarithmic ? ", on a logarithmic scale" : "");
        top = draw_centred(canvas, &caption_font, top, width, &name) + 1;
        top = 4 + plot_colour_bar(canvas, &page->scale,
                                  (plot_frame){(width - length) / 2, top, length, 7});
    }
    top = draw_legend(page, canvas, top, width) + 4;
    top = draw_centred(canvas, &note_font, top, width, &page->note);
    top = draw_centred(canvas, &note_font, top, width, &page->view);
    return draw_centred(canvas, &note_font, top, width, &page->source) + MARGIN;
}

static double natural_width(const plot_page *page) {
    return page->aspect > 1 ? 480 : 360;
}

static double full_picture_height(const plot_page *page, double width) {
    return (width - 2 * SIDE_ROOM) / page->aspect;
}

static double text_height(const plot_page *page, plot_canvas *trial, double width) {
    return draw_foot(page, trial, draw_head(page, trial, 0, width), width);
}

/* Returns the scale of the type, and chooses a height if there is none. */
static double fit(const plot_page *page, plot_canvas *trial, double width, double *height) {
    double scale = fmax(width / natural_width(page), fmin(LEAST_TYPE_SCALE, width / LEAST_WIDTH));
    if (*height == 0) {
        *height = scale * (text_height(page, trial, width / scale) +
                           full_picture_height(page, width / scale));
    }
    double least_picture =
        0.9 * full_picture_height(page, fmin(natural_width(page), width / scale));
    while (scale * (text_height(page, trial, width / scale) + least_picture) > *height) {
        scale *= 0.95;
    }
    return scale;
}

bool plot_page_open(const plot_page *page, plot_file_type type, plot_size size, plot_canvas *canvas,
                    plot_frame *frame) {
    if (size.width == 0) {
        size = (plot_size){.width = natural_width(page), .points_per_unit = 1};
    }
    bool is_physical = size.points_per_unit > 0;
    double width = size.width * (is_physical ? size.points_per_unit : 1);
    double height = size.height * (is_physical ? size.points_per_unit : 1);
    double density = is_physical && type == PLOT_PNG ? PIXELS_PER_POINT : 1;

    if (!plot_canvas_open(canvas, PLOT_PNG, 1, 1, 1, "")) {
        return false;
    }
    double scale = fit(page, canvas, width, &height);
    double foot_height = draw_foot(page, canvas, 0, width / scale);
    plot_canvas_free(canvas);
    if (!plot_canvas_open(canvas, type, width * density, height * density, scale * density,
                          page->title.bytes)) {
        return false;
    }
    width /= scale;
    double top = draw_head(page, canvas, 0, width);
    double bottom = height / scale - foot_height;
    draw_foot(page, canvas, bottom, width);
    double side = fmin(bottom - top, full_picture_height(page, width));
    *frame = (plot_frame){(width - side * page->aspect) / 2, (top + bottom - side) / 2,
                          side * page->aspect, side};
    return true;
}
