/* The colour bar, with its ticks. */
#ifndef DD_PLOT_COLOUR_BAR_H
#define DD_PLOT_COLOUR_BAR_H

#include "plot/canvas.h"
#include "plot/style.h"

/* Draws the bar in `frame`, with numbers under it, and returns their bottom. */
double plot_colour_bar(plot_canvas *canvas, const plot_scale *scale, plot_frame frame);

#endif
