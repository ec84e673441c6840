/* The vertices of a Wavefront OBJ mesh. */
#include "read/formats.h"
#include "read/scanner.h"

/* After x, y and z may come a weight or a colour. */
enum { MOST_NUMBERS = 7 };

static const dd_dialect dialect = {.decimal_comma = true};

/* Upper-case letters are labels, such as the V of vanadium. */
static bool is_statement(dd_span word, const char *keywords) {
    return word.at < word.end && *word.at >= 'a' && dd_span_is(word, keywords);
}

static bool is_other_statement(dd_span word) {
    return is_statement(word,
                        "f vn vt vp o g s l p mtllib usemtl mg maplib usemap lod bevel "
                        "cstype deg bmat step curv curv2 surf parm trim hole scrv sp end con");
}

static bool next_statement(dd_scanner *scanner, dd_span *keyword) {
    if (!dd_next_row(scanner)) {
        return false;
    }
    if (!dd_next_cell(scanner, keyword)) {
        *keyword = (dd_span){scanner->row, scanner->row};
    }
    return true;
}

bool dd_is_obj(dd_span input) {
    dd_scanner scanner = dd_scan(input, dialect);
    for (dd_span keyword; next_statement(&scanner, &keyword);) {
        if (is_statement(keyword, "v")) { /* unless it is a header, or a variable's name */
            const char *next = keyword.end + strspn(keyword.end, " \t");
            return next > keyword.end && dd_is_one_of(*next, "0123456789+-.n");
        }
        if (!is_statement(keyword, "vn vt o g s mtllib usemtl")) {
            return false;
        }
    }
    return false;
}

static dd_status count_vertices(const dd_reader *reader, size_t *count) {
    dd_scanner scanner = dd_scan(dd_whole_input(reader), dialect);
    bool continued = false;
    for (dd_span keyword; *count <= DD_MAX_POINTS && next_statement(&scanner, &keyword);) {
        if (is_statement(keyword, "v")) {
            ++*count;
        } else if (!continued && !is_other_statement(keyword)) {
            return dd_refuse(reader, scanner.row, "%s is not a statement of an OBJ file",
                             dd_quote(keyword).text);
        }
        dd_take_cells(&scanner, NULL, 0);
        continued = scanner.rest.at[-1] == '\\';
    }
    return DD_OK;
}

dd_status dd_read_obj(dd_reader *reader, dd_table *table) {
    size_t vertices = 0;
    dd_status status = count_vertices(reader, &vertices);
    if (status == DD_OK) {
        status = dd_allocate_mesh(reader, table, vertices, NULL);
    }
    if (status != DD_OK) {
        return status;
    }
    dd_scanner scanner = dd_scan(dd_whole_input(reader), dialect);
    dd_cell *cell = table->cells;
    for (dd_span keyword, xyz[3]; next_statement(&scanner, &keyword);) {
        if (is_statement(keyword, "v")) {
            size_t count = dd_take_cells(&scanner, xyz, 3);
            if (count < 3 || count == 5 || count > MOST_NUMBERS) {
                return dd_refuse(reader, scanner.row, "a vertex has %zu numbers, not 3", count);
            }
            for (size_t axis = 0; axis < 3; axis++) {
                *cell++ = dd_text_cell(reader, xyz[axis]);
            }
        }
    }
    dd_note(reader, "format: OBJ mesh; everything but the vertices' positions is ignored");
    return DD_OK;
}
