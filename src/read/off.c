/* The vertices of a mesh in the Object File Format. */
#include "read/formats.h"
#include "read/scanner.h"

static const dd_dialect dialect = {.decimal_comma = true};

/* Moves past a keyword such as OFF or CNOFF, and returns it; an empty span if there is none.
 * Some writers run the counts on from it. */
static dd_span take_keyword(dd_scanner *scanner) {
    dd_next_row(scanner);
    const char *start = scanner->rest.at + strspn(scanner->rest.at, " \t");
    const char *off = start + strspn(start, "STCN4n");
    if (strncmp(off, "OFF", 3) != 0) {
        return (dd_span){start, start};
    }
    const char *next = off + 3 + strspn(off + 3, " \t");
    if (*next && !dd_is_one_of(*next, "\n#0123456789") && strncmp(next, "BINARY", 6) != 0) {
        return (dd_span){start, start};
    }
    *scanner = dd_scan((dd_span){off + 3, scanner->rest.end}, dialect);
    return (dd_span){start, off + 3};
}

bool dd_is_off(dd_span input) {
    dd_scanner scanner = dd_scan(input, dialect);
    return dd_span_length(take_keyword(&scanner)) > 0;
}

static dd_status read_vertices(const dd_reader *reader, dd_scanner *scanner, dd_table *table) {
    size_t width = 0;
    for (size_t i = 0; i < table->rows; i++) {
        dd_span xyz[3];
        if (!dd_next_row(scanner)) {
            return dd_refuse(reader, scanner->row, "the file ends after %zu of its %zu vertices", i,
                             table->rows);
        }
        size_t count = dd_take_cells(scanner, xyz, 3);
        width = i == 0 && count > 3 ? count : i == 0 ? 3 : width;
        if (count != width) {
            return dd_refuse(reader, scanner->row, "vertex %zu of %zu has %zu numbers, not %zu",
                             i + 1, table->rows, count, width);
        }
        for (size_t axis = 0; axis < 3; axis++) {
            table->cells[3 * i + axis] = dd_text_cell(reader, xyz[axis]);
        }
    }
    return DD_OK;
}

dd_status dd_read_off(dd_reader *reader, dd_table *table) {
    dd_scanner scanner = dd_scan(dd_whole_input(reader), dialect);
    dd_span keyword = take_keyword(&scanner);
    if (dd_span_holds(keyword, '4') || dd_span_holds(keyword, 'n')) {
        return dd_refuse(reader, keyword.at, "%s is not a mesh in three dimensions",
                         dd_quote(keyword).text);
    }
    dd_span cells[3];
    size_t vertices = 0;
    size_t faces = 0;
    size_t edges = 0;
    dd_next_row(&scanner);
    const char *counts = scanner.row;
    size_t given = dd_take_cells(&scanner, cells, 3);
    if (given < 2 || given > 3 || !dd_parse_count(cells[0], &vertices) ||
        !dd_parse_count(cells[1], &faces) || (given == 3 && !dd_parse_count(cells[2], &edges))) {
        return dd_refuse(reader, counts, "OFF needs the numbers of vertices, faces and edges here");
    }
    dd_status status = dd_allocate_mesh(reader, table, vertices, counts);
    if (status == DD_OK) {
        status = read_vertices(reader, &scanner, table);
    }
    if (status != DD_OK) {
        return status;
    }
    size_t rest = 0;
    for (; dd_next_row(&scanner); rest++) {
        size_t corners = 0;
        given = dd_take_cells(&scanner, cells, 1);
        if (given == 0 || !dd_parse_count(cells[0], &corners) ||
            (rest < faces && given <= corners)) {
            return dd_refuse(reader, scanner.row,
                             "this is not a face, and all %zu vertices are above it", vertices);
        }
    }
    if (rest != faces && (rest < faces || rest - faces != edges)) {
        return dd_refuse(reader, counts,
                         "this promises %zu vertices and %zu faces, but %zu rows follow", vertices,
                         faces, vertices + rest);
    }
    dd_note(reader, "format: OFF mesh; everything but the vertices' positions is ignored");
    return DD_OK;
}
