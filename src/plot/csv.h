/* The columns with which every figure's table starts. */
#ifndef DD_PLOT_CSV_H
#define DD_PLOT_CSV_H

#include "core/vector.h"
#include "plot/text.h"

#define PLOT_CSV_HEADER "file,kind,latitude,azimuth,x,y,z,"

typedef struct {
    FILE *file;
    char name[2 * sizeof(plot_text) + 4]; /* the certificate's, as a field */
} plot_table;

/* A spreadsheet takes the name for text, whatever it holds. */
plot_table plot_table_for(const char *name, FILE *file);

/* Writes a row up to and including the comma before the figure's own columns. */
void plot_table_start_row(const plot_table *table, const char *kind, dd_vec direction);

#endif
