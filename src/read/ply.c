/* The vertices of a PLY mesh, text or binary. The other elements are only counted. */
#include "read/formats.h"
#include "read/scalar.h"
#include "read/scanner.h"

enum { MAX_ELEMENTS = 32, MAX_PROPERTIES = 512, MAX_WORDS = 5, NO_AXIS = 3 };

typedef struct {
    dd_scalar_type type;
    dd_scalar_type length_type; /* of size 0 unless this is a list */
    size_t axis;
} property;

typedef struct {
    dd_span name;
    size_t count;
    const property *first;
    const property *end;
} element;

typedef struct {
    dd_scanner scanner;
    bool has_format;
    bool is_binary;
    bool big_endian;
    element elements[MAX_ELEMENTS];
    size_t element_count;
    property properties[MAX_PROPERTIES];
    size_t property_count;
    const element *vertices;
    unsigned axes_found; /* a bit for each */
} mesh;

bool dd_is_ply(dd_span input) {
    return dd_span_is(dd_span_trim(dd_first_line(input)), "ply");
}

bool dd_is_binary_ply(dd_span input) {
    if (!dd_is_ply(input)) {
        return false;
    }
    dd_scanner scanner = dd_scan(input, (dd_dialect){0});
    for (dd_span words[2]; dd_next_row(&scanner);) {
        if (dd_take_cells(&scanner, words, 2) > 1 && dd_span_is(words[0], "format")) {
            return dd_span_starts_with(words[1], "binary");
        }
    }
    return false;
}

static bool parse_type(dd_span name, bool big_endian, dd_scalar_type *type) {
    static const struct {
        const char *names;
        char kind;
        unsigned char size;
    } types[] = {{"char int8", 'i', 1},     {"uchar uint8", 'u', 1}, {"short int16", 'i', 2},
                 {"ushort uint16", 'u', 2}, {"int int32", 'i', 4},   {"uint uint32", 'u', 4},
                 {"int64", 'i', 8},         {"uint64", 'u', 8},      {"float float32", 'f', 4},
                 {"double float64", 'f', 8}};
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (dd_span_is(name, types[i].names)) {
            *type = (dd_scalar_type){types[i].kind, types[i].size, big_endian};
            return true;
        }
    }
    return false;
}

static bool add_element(mesh *ply, const dd_span *words) {
    if (!ply->has_format || ply->element_count == MAX_ELEMENTS) {
        return false;
    }
    element *added = &ply->elements[ply->element_count++];
    added->name = words[1];
    added->first = added->end = ply->properties + ply->property_count;
    if (dd_span_is(added->name, "vertex")) {
        if (ply->vertices) {
            return false;
        }
        ply->vertices = added;
    }
    return dd_parse_count(words[2], &added->count);
}

static bool add_property(mesh *ply, const dd_span *words, size_t count) {
    if (ply->element_count == 0 || ply->property_count == MAX_PROPERTIES) {
        return false;
    }
    element *owner = &ply->elements[ply->element_count - 1];
    property *added = &ply->properties[ply->property_count++];
    owner->end++;
    added->axis = NO_AXIS;
    if (count == 5 && dd_span_is(words[1], "list")) {
        return parse_type(words[2], ply->big_endian, &added->length_type) &&
               added->length_type.kind != 'f' &&
               parse_type(words[3], ply->big_endian, &added->type);
    }
    if (count == 3 && owner == ply->vertices && dd_span_is(words[2], "x y z")) {
        added->axis = dd_span_is(words[2], "x") ? 0 : dd_span_is(words[2], "y") ? 1 : 2;
        if (ply->axes_found >> added->axis & 1) {
            return false;
        }
        ply->axes_found |= 1U << added->axis;
    }
    return count == 3 && parse_type(words[1], ply->big_endian, &added->type);
}

static bool parse_header_line(mesh *ply, const dd_span *words, size_t count) {
    if (count == 3 && dd_span_is(words[0], "format") && !ply->has_format) {
        ply->has_format = true;
        ply->big_endian = dd_span_is(words[1], "binary_big_endian");
        ply->is_binary = ply->big_endian || dd_span_is(words[1], "binary_little_endian");
        return ply->is_binary || dd_span_is(words[1], "ascii");
    }
    if (count == 3 && dd_span_is(words[0], "element")) {
        return add_element(ply, words);
    }
    if (count > 0 && dd_span_is(words[0], "property")) {
        return add_property(ply, words, count);
    }
    return count > 0 && dd_span_is(words[0], "ply comment obj_info");
}

static dd_status parse_header(const dd_reader *reader, mesh *ply) {
    dd_scanner *scanner = &ply->scanner;
    while (dd_next_row(scanner)) {
        dd_span words[MAX_WORDS];
        size_t count = dd_take_cells(scanner, words, MAX_WORDS);
        if (count == 1 && dd_span_is(words[0], "end_header")) {
            if (!ply->vertices || ply->axes_found != 7) {
                return dd_refuse(reader, scanner->row,
                                 "the PLY header has no vertex element with x, y and z");
            }
            return DD_OK;
        }
        if (!parse_header_line(ply, words, count)) {
            return dd_refuse(reader, scanner->row, "%s does not belong in a PLY header here",
                             dd_quote((dd_span){scanner->row, scanner->rest.at}).text);
        }
    }
    return dd_refuse(reader, NULL, "the PLY header has no end_header line");
}

/* In both kinds of record, `xyz` is used only by properties that have an axis. */
static bool take_binary_record(dd_span *data, const element *kind, dd_cell xyz[3]) {
    for (const property *field = kind->first; field < kind->end; field++) {
        double length = 1;
        if (field->length_type.size > dd_span_length(*data)) {
            return false;
        }
        if (field->length_type.size) {
            length = dd_load_scalar(field->length_type, data->at);
            data->at += field->length_type.size;
        }
        if (length < 0 || length * (double)field->type.size > (double)dd_span_length(*data)) {
            return false;
        }
        if (field->axis != NO_AXIS) {
            xyz[field->axis] = dd_binary_cell(dd_load_scalar(field->type, data->at));
        }
        data->at += (size_t)length * field->type.size;
    }
    return true;
}

static bool take_text_record(const dd_reader *reader, dd_scanner *scanner, const element *kind,
                             dd_cell xyz[3]) {
    dd_span cell;
    if (!dd_next_row(scanner)) {
        return false;
    }
    for (const property *field = kind->first; field < kind->end; field++) {
        size_t length = 1;
        if (field->length_type.size &&
            !(dd_next_cell(scanner, &cell) && dd_parse_count(cell, &length))) {
            return false;
        }
        for (; length > 0; length--) {
            if (!dd_next_cell(scanner, &cell)) {
                return false;
            }
            if (field->axis != NO_AXIS) {
                xyz[field->axis] = dd_text_cell(reader, cell);
            }
        }
    }
    return !dd_next_cell(scanner, &cell);
}

static dd_status read_element(const dd_reader *reader, mesh *ply, const element *kind,
                              dd_table *table) {
    for (size_t i = 0; kind->first < kind->end && i < kind->count; i++) {
        dd_cell *xyz = table->cells + (kind == ply->vertices ? 3 * i : 0);
        if (!(ply->is_binary ? take_binary_record(&ply->scanner.rest, kind, xyz)
                             : take_text_record(reader, &ply->scanner, kind, xyz))) {
            return dd_refuse(reader, ply->is_binary ? NULL : ply->scanner.row,
                             "%s %zu of %zu is cut short or does not match the PLY header",
                             dd_quote(kind->name).text, i + 1, kind->count);
        }
    }
    return DD_OK;
}

dd_status dd_read_ply(dd_reader *reader, dd_table *table) {
    mesh ply = {.scanner = dd_scan(dd_whole_input(reader), (dd_dialect){.decimal_comma = true})};
    dd_status status = parse_header(reader, &ply);
    if (status != DD_OK) {
        return status;
    }
    dd_span *rest = &ply.scanner.rest;
    rest->at += rest->at < rest->end; /* the header's last line feed */
    table->is_binary = ply.is_binary;
    status = dd_allocate_mesh(reader, table, ply.vertices->count, ply.vertices->name.at);
    for (size_t i = 0; status == DD_OK && i < ply.element_count; i++) {
        status = read_element(reader, &ply, &ply.elements[i], table);
    }
    if (status != DD_OK) {
        return status;
    }
    if (ply.is_binary ? rest->at + strspn(rest->at, "\r\n") < rest->end
                      : dd_next_row(&ply.scanner)) {
        return dd_refuse(reader, ply.is_binary ? NULL : ply.scanner.row,
                         "more data follows than the PLY header promises");
    }
    dd_note(reader, "format: %s PLY mesh; everything but the vertices' positions is ignored",
            ply.is_binary ? "binary" : "text");
    return DD_OK;
}
