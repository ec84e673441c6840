/* ddplot's command line. */
#ifndef DD_PLOT_OPTIONS_H
#define DD_PLOT_OPTIONS_H

#include "plot/figure.h"

/* What was not asked for is zero. */
typedef struct {
    bool wants_help, wants_version;
    const plot_figure *figure;
    const char *inputs[PLOT_MAX_SUBJECTS];
    size_t input_count;
    const char *picture_path;
    plot_file_type type;
    const char *table_path; /* "-" for standard output */
    const char *title;
    plot_size size;
    bool has_view;
    double latitude, azimuth, step; /* in radians */
    double zoom;
    unsigned threads;
} plot_options;

extern const char plot_help[];

/* Complains if it returns false. */
bool plot_options_read(int argc, char **argv, plot_options *options);

#endif
