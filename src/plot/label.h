/* Setting text, with italics and scripts, in lines and paragraphs. */
#ifndef DD_PLOT_LABEL_H
#define DD_PLOT_LABEL_H

#include "plot/canvas.h"

typedef enum { PLOT_LEFT, PLOT_CENTRE } plot_alignment;

typedef struct {
    double size;
    plot_alignment alignment;
    bool is_bold;
    double grey; /* 0 is black */
} plot_font;

/* Labels are clean text, with the styles of text.h. */
double plot_label_width(plot_canvas *canvas, const plot_font *font, const char *label);
/* `y` is the middle of the line's height. */
void plot_label(plot_canvas *canvas, const plot_font *font, double x, double y, const char *label);
/* Breaks the label into lines of at most `width`, from `top` down, and returns their bottom. */
double plot_paragraph(plot_canvas *canvas, const plot_font *font, double x, double top,
                      double width, const char *label);

static inline double plot_line_height(const plot_font *font) {
    return 1.35 * font->size;
}

#endif
