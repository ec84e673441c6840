/* A certificate's text as lines, fields and numbers. */
#ifndef DD_PLOT_SCANNER_H
#define DD_PLOT_SCANNER_H

#include "core/vector.h"
#include "ddprove.h"

#define PLOT_MAX_LINE 4096
#define PLOT_MAX_EXPONENT 10000
#define PLOT_MAX_FIELDS 7

/* Set `file`, `name` and `error`; the rest starts at zero. */
typedef struct {
    FILE *file;
    const char *name;
    dd_error *error;
    size_t line_number;
    char line[PLOT_MAX_LINE + 2];
    const char *fields[PLOT_MAX_FIELDS];
    size_t field_count;
} plot_scanner;

typedef enum { PLOT_INTEGER, PLOT_DECIMAL } plot_notation;

/* Describes a fault of the current line. Whatever returns false below has done so. */
void plot_scan_describe(plot_scanner *scanner, const char *format, ...)
#ifdef __GNUC__
    __attribute__((format(printf, 2, 3)))
#endif
    ;
#define plot_scan_fail(...) (plot_scan_describe(__VA_ARGS__), false)

/* Moves to the next line that is not a comment. */
bool plot_scan_next(plot_scanner *scanner);
/* Requires that the file ends after the current line. */
bool plot_scan_finish(plot_scanner *scanner);

bool plot_scan_is(const plot_scanner *scanner, const char *keyword);
/* Requires the line to be `keyword` and `count` more fields. */
bool plot_scan_expect(plot_scanner *scanner, const char *keyword, size_t count);

/* Each reads the field with this index, the keyword's being 0. `what` names it in messages. */
bool plot_scan_number(plot_scanner *scanner, size_t field, const char *what, plot_notation notation,
                      double least, double most, double *value);
bool plot_scan_count(plot_scanner *scanner, size_t field, const char *what, size_t least,
                     size_t most, size_t *value);
/* The unit vector in the direction of fields 1 to 3. */
bool plot_scan_direction(plot_scanner *scanner, plot_notation notation, dd_vec *direction);

#endif
