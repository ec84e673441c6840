/* A point set in memory. */
#include "core/set.h"

#include "core/error.h"

#include <stdlib.h>
#include <string.h>

dd_set *dd_set_allocate(size_t count) {
    size_t padded = (count / DD_SET_PADDING + 1) * DD_SET_PADDING;
    size_t bytes = 3 * padded * sizeof(double);
    dd_set *set = malloc(sizeof *set);
    double *numbers = aligned_alloc(DD_SET_PADDING * sizeof(double), bytes);
    if (!set || !numbers) {
        free(set);
        free(numbers);
        return NULL;
    }
    memset(numbers, 0, bytes);
    *set = (dd_set){.count = count, .x = numbers, .y = numbers + padded, .z = numbers + 2 * padded};
    return set;
}

void dd_set_free(dd_set *set) {
    if (set) {
        free(set->x);
        free(set->digits);
        free(set->notes);
        free(set);
    }
}

void dd_set_place(dd_set *set, size_t index, dd_vec vector) {
    dd_vec unit = dd_unit_of_any_length(vector);
    set->x[index] = unit.x;
    set->y[index] = unit.y;
    set->z[index] = unit.z;
}

dd_status dd_set_from_vectors(const double *xyz, size_t count, dd_set **set, dd_error *error) {
    *set = NULL;
    if (count < 1 || count > DD_MAX_POINTS) {
        return dd_fail(error, DD_ERROR_ARGUMENT, "a set has 1 to %d points, not %zu", DD_MAX_POINTS,
                       count);
    }
    dd_set *made = dd_set_allocate(count);
    if (!made) {
        return dd_out_of_memory(error);
    }
    for (size_t i = 0; i < count; i++) {
        dd_vec vector = dd_load(xyz + 3 * i);
        if (!dd_has_direction(vector)) {
            dd_set_free(made);
            return dd_fail(error, DD_ERROR_INPUT, "vector %zu is zero or not finite", i + 1);
        }
        dd_set_place(made, i, vector);
    }
    *set = made;
    return DD_OK;
}

size_t dd_set_size(const dd_set *set) {
    return set->count;
}

void dd_set_point(const dd_set *set, size_t index, double xyz[3]) {
    dd_store(dd_set_at(set, index), xyz);
}

const char *dd_set_notes(const dd_set *set) {
    return set->notes ? set->notes : "";
}

/* Seventeen digits name a double. The caller's locale may spell the decimal point otherwise. */
static void write_coordinate(double value, char end, FILE *file) {
    char text[48];
    snprintf(text, sizeof text, "%.17g", value + 0.0);
    size_t whole = strspn(text, "+-0123456789e");
    const char *fraction = text + whole + strcspn(text + whole, "0123456789");
    fprintf(file, "%.*s%s%s%c", (int)whole, text, *fraction ? "." : "", fraction, end);
}

void dd_set_write_lines(const dd_set *set, const char *prefix, FILE *file) {
    const char *line = set->digits;
    for (size_t i = 0; i < set->count && !ferror(file); i++) {
        fputs(prefix, file);
        if (line) {
            size_t length = strcspn(line, "\n") + 1;
            fwrite(line, 1, length, file);
            line += length;
        } else {
            write_coordinate(set->x[i], ' ', file);
            write_coordinate(set->y[i], ' ', file);
            write_coordinate(set->z[i], '\n', file);
        }
    }
}

dd_status dd_set_write(const dd_set *set, FILE *file, dd_error *error) {
    if (dd_set_is_one_sided(set)) {
        return dd_fail(error, DD_ERROR_ARGUMENT,
                       "twist any stands for many sets, so it has no points to write");
    }
    dd_set_write_lines(set, "", file);
    return dd_finish_writing(file, error);
}
