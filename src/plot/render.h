/* From a scene to a file. */
#ifndef DD_PLOT_RENDER_H
#define DD_PLOT_RENDER_H

#include "plot/options.h"

dd_status plot_render(const plot_scene *scene, const plot_options *options, FILE *file,
                      dd_error *error);

#endif
