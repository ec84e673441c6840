/* The columns with which every figure's table starts. */
#include "plot/csv.h"

#include <stdint.h>
#include <string.h>

plot_table plot_table_for(const char *name, FILE *file) {
    plot_table table = {.file = file};
    plot_text clean = plot_clean(name, SIZE_MAX);
    char *end = table.name;
    *end++ = '"';
    if (strspn(clean.bytes, "=+-@ ") > 0) { /* a formula may start so */
        *end++ = '\'';
    }
    for (const char *byte = clean.bytes; *byte; byte++) {
        *end++ = *byte;
        if (*byte == '"') {
            *end++ = '"';
        }
    }
    *end = '"';
    return table;
}

void plot_table_start_row(const plot_table *table, const char *kind, dd_vec direction) {
    dd_vec v = dd_add(direction, (dd_vec){0, 0, 0}); /* turns -0 into 0 */
    fprintf(table->file, "%s,%s,%.15g,%.15g,%.15g,%.15g,%.15g,", table->name, kind,
            dd_latitude_of(v) / DD_DEGREE, atan2(v.y, v.x) / DD_DEGREE, v.x, v.y, v.z);
}
