/* Parallels and meridians: the graticule with its labels, and the edges of regions. */
#ifndef DD_PLOT_GRID_H
#define DD_PLOT_GRID_H

#include "core/box.h"
#include "plot/style.h"
#include "plot/view.h"

/* Draws the graticule in `colour`, then the picture's outline. */
void plot_draw_graticule(const plot_view *view, plot_canvas *canvas, plot_colour colour);
/* Labels go beside the picture where they can, and otherwise on it, if `may_cover`. They keep
 * clear of the current path, and end it. */
void plot_label_graticule(const plot_view *view, plot_canvas *canvas, bool may_cover);
void plot_draw_edge(const plot_view *view, plot_canvas *canvas, dd_box box);
/* Marks a direction, if it is in sight. */
void plot_mark_direction(const plot_view *view, plot_canvas *canvas, const plot_style *style,
                         dd_vec direction);

/* These three add to the current path: a box's edge, a dot, and a dot at each end in sight. */
void plot_trace_edge(const plot_view *view, cairo_t *cairo, dd_box box);
void plot_trace_spot(cairo_t *cairo, plot_spot spot);
void plot_trace_axis(const plot_view *view, cairo_t *cairo, dd_vec direction);

#endif
