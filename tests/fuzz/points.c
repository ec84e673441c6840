/* libFuzzer target: the reader refuses a point file in one printable line, or returns unit vectors
 * that are the points a certificate would hold. The input's last byte chooses the options. */
#include "core/vector.h"
#include "ddprove.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static bool is_printable(const char *text, char line_end) {
    while ((*text >= ' ' && *text <= '~') || (*text && *text == line_end)) {
        text++;
    }
    return *text == '\0';
}

/* A line feed, with which most files end, chooses none. */
static dd_read_options options_of(unsigned byte) {
    static const char *const lists[] = {NULL,        NULL,      NULL,        "x,y,z",
                                        "_,z,y,x,_", "lon,lat", "colat,lon", "lon,colat,_"};
    unsigned bits = byte ^ '\n';
    return (dd_read_options){.size = sizeof(dd_read_options),
                             .columns = lists[bits & 7],
                             .unit =
                                 bits & 8 ? (bits & 1 ? DD_DEGREES : DD_RADIANS) : DD_UNIT_UNSTATED,
                             .transpose = bits & 16,
                             .normalize = bits & 32,
                             .drop_invalid = bits & 64,
                             .antipodes = bits & 128};
}

/* NULL if the bytes are refused. */
static dd_set *read_bytes(const void *bytes, size_t size, const dd_read_options *options) {
    FILE *file = fmemopen((void *)bytes, size, "r");
    require(file != NULL);
    dd_set *set = NULL;
    dd_error error = {""};
    if (dd_set_read(file, "input", options, &set, &error) != DD_OK) {
        require(!set && strncmp(error.message, "input: ", 7) == 0 &&
                is_printable(error.message, 0));
    }
    fclose(file);
    return set;
}

static dd_vec point_of(const dd_set *set, size_t index) {
    double xyz[3];
    dd_set_point(set, index, xyz);
    return dd_load(xyz);
}

static void require_same_when_written(const dd_set *set) {
    char *text = NULL;
    size_t size = 0;
    FILE *file = open_memstream(&text, &size);
    require(file && fputs("x y z\n", file) >= 0 && dd_set_write(set, file, NULL) == DD_OK);
    fclose(file);
    dd_read_options options = {.size = sizeof options, .normalize = true};
    dd_set *again = read_bytes(text, size, &options);
    require(again && dd_set_size(again) == dd_set_size(set));
    for (size_t i = 0; i < dd_set_size(set); i++) {
        require(fabs(dd_length(point_of(set, i)) - 1) < 1e-15);
        require(dd_distance(point_of(set, i), point_of(again, i)) < 2e-15);
    }
    dd_set_free(again);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < 2) {
        return 0; /* some C libraries cannot open an empty buffer */
    }
    dd_read_options options = options_of(data[size - 1]);
    dd_set *set = read_bytes(data, size - 1, &options);
    if (set) {
        require(dd_set_size(set) > 0 && is_printable(dd_set_notes(set), '\n'));
        require_same_when_written(set);
    }
    dd_set_free(set);
    return 0;
}
