/* Caps on the globe. Their rims are ellipses, cut off where they pass behind it. */
#ifndef DD_PLOT_CAP_H
#define DD_PLOT_CAP_H

#include "plot/view.h"

typedef enum { PLOT_FRONT_AREA, PLOT_FRONT_RIM, PLOT_BACK_RIM } plot_cap_part;

/* Adds to the path a part of the cap of this angular radius. An area fills by the even-odd rule. */
void plot_trace_cap(const plot_view *view, cairo_t *cairo, dd_vec centre, double angle,
                    plot_cap_part part);

#endif
