/* Vectors become points that keep their digits. */
#include "core/array.h"
#include "read/coordinates.h"
#include "read/sphere.h"

#include <float.h>
#include <limits.h>
#include <stdlib.h>

enum { MEDIAN_SAMPLE = 101 };

bool dd_lacks_normalize(const dd_reader *reader, const dd_layout *layout) {
    if (layout->used != 3 || reader->options.normalize) {
        return false;
    }
    dd_sphere_fit fit = dd_fit_sphere(layout);
    return fit.valid > 0 && !(layout->is_inferred ? dd_shows_sphere(&fit) : dd_lengths_agree(&fit));
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double usual_length(const dd_layout *layout) {
    double lengths[MEDIAN_SAMPLE] = {1};
    size_t count = 0;
    for (size_t point = 0; point < layout->view.count && count < MEDIAN_SAMPLE; point++) {
        if (dd_is_vector(layout, point)) {
            lengths[count++] = dd_written_length(layout, point);
        }
    }
    qsort(lengths, count, sizeof *lengths, by_value);
    return lengths[count ? (count - 1) / 2 : 0];
}

dd_status dd_refuse_lengths(const dd_reader *reader, const dd_layout *layout) {
    double usual = usual_length(layout);
    size_t odd = 0;
    double widest_gap = -1;
    for (size_t point = 0; point < layout->view.count; point++) {
        double gap = fabs(dd_written_length(layout, point) - usual);
        if (dd_is_vector(layout, point) && gap > widest_gap) {
            odd = point;
            widest_gap = gap;
        }
    }
    return dd_refuse(reader, NULL,
                     "%s: the vectors do not lie on one sphere: this has length %.7g, and another "
                     "%.7g; give --normalize to take their directions%s",
                     dd_place_of(reader, &layout->view, odd, layout->field[0]).text,
                     dd_written_length(layout, odd), usual,
                     layout->is_inferred ? ", or, if these are angles, --columns (such as "
                                           "lon,colat,_ or _,lon,lat) and --degrees or --radians"
                                         : "");
}

typedef struct {
    char *text;
    size_t length;
    size_t capacity;
    size_t cut; /* numbers that had too many digits */
} digit_lines;

/* Appends a point's line, or that of its antipode. */
static bool append_line(const dd_reader *reader, const dd_layout *layout, size_t point,
                        bool negated, digit_lines *lines) {
    size_t needed = lines->length + (size_t)3 * DD_SPELLING_SIZE + 1;
    char *grown = dd_grow(lines->text, &lines->capacity, needed, 1);
    if (!grown) {
        return false;
    }
    lines->text = grown;
    for (size_t axis = 0; axis < 3; axis++) {
        const dd_cell *cell = dd_coordinate(layout, point, axis);
        char *out = grown + lines->length;
        if (layout->view.table->is_binary) {
            snprintf(out, DD_SPELLING_SIZE, "%.17g", (negated ? -cell->value : cell->value) + 0.0);
        } else {
            dd_number number = dd_cell_number(reader, cell);
            number.negative = negated ? cell->value > 0 : number.negative;
            lines->cut += !dd_spell_number(&number, out) && !negated;
        }
        lines->length += strlen(out);
        grown[lines->length++] = axis < 2 ? ' ' : '\n';
    }
    grown[lines->length] = '\0';
    return true;
}

/* Near the ends of the range of doubles, the digits are read again at a scale that loses none. */
static dd_vec accurate_vector(const dd_reader *reader, const dd_layout *layout, size_t point) {
    dd_vec vector = dd_written_vector(layout, point);
    double largest = fmax(fabs(vector.x), fmax(fabs(vector.y), fabs(vector.z)));
    if (layout->view.table->is_binary || (largest > 1e-280 && largest < DBL_MAX)) {
        return vector;
    }
    dd_number numbers[3];
    long shift = LONG_MIN;
    for (size_t axis = 0; axis < 3; axis++) {
        numbers[axis] = dd_cell_number(reader, dd_coordinate(layout, point, axis));
        long order = dd_number_order(&numbers[axis]);
        shift = order > shift ? order : shift;
    }
    return (dd_vec){dd_number_value(&numbers[0], shift), dd_number_value(&numbers[1], shift),
                    dd_number_value(&numbers[2], shift)};
}

static void note_lengths(dd_reader *reader, const dd_layout *layout) {
    dd_sphere_fit fit = dd_fit_sphere(layout);
    if (reader->options.unit) {
        dd_note(reader, "the unit of angles was not used: the coordinates are Cartesian");
    }
    if (!dd_lengths_agree(&fit)) {
        dd_note(reader, "normalised vectors of lengths %.7g to %.7g", fit.shortest, fit.longest);
    } else if (!dd_is_unit_sphere(&fit)) {
        dd_note(reader, "normalised vectors on a sphere of radius %.7g (to within %.1e of it)",
                fit.longest, fit.valid > 1 ? 1 - fit.shortest / fit.longest : 0);
    } else if (fit.longest > 1 + 1e-14 || fit.shortest < 1 - 1e-14) {
        dd_note(reader, "normalised rounded vectors, whose lengths are within %.1e of 1",
                fmax(fit.longest - 1, 1 - fit.shortest));
    }
}

dd_status dd_place_cartesian(dd_reader *reader, const dd_layout *layout, dd_set *set) {
    digit_lines lines = {0};
    size_t placed = 0;
    for (int negated = 0; negated <= (int)reader->options.antipodes; negated++) {
        for (size_t point = 0; point < layout->view.count; point++) {
            if (!dd_is_vector(layout, point)) {
                continue;
            }
            if (!append_line(reader, layout, point, negated, &lines)) {
                free(lines.text);
                return dd_out_of_memory(reader->error);
            }
            if (!negated) {
                dd_set_place(set, placed++, accurate_vector(reader, layout, point));
            }
        }
    }
    set->digits = lines.text;
    note_lengths(reader, layout);
    if (layout->view.table->is_binary) {
        dd_note(reader, "the binary coordinates are kept to 17 digits");
    } else if (lines.cut) {
        dd_note(reader, "cut %zu number%s to %d digits", lines.cut, dd_plural(lines.cut),
                DD_MAX_DIGITS);
    }
    return DD_OK;
}
