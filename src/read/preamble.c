/* Tells titles and count lines from rows of data, damaged rows included. */
#include "read/preamble.h"

enum { LONGEST_ELEMENT_SYMBOL = 3 };

static bool is_whole_row(const dd_shape *row, const dd_shape *typical, dd_dialect dialect) {
    if (row->numbers == row->garbled) {
        return false;
    }
    if (!dialect.separator) {
        return row->reach == typical->reach && row->numbers >= typical->numbers &&
               (typical->numbers > 1 || row->words <= typical->words);
    }
    if (row->filled > typical->cells || row->cells < typical->reach) {
        return false;
    }
    /* Optional columns may be empty, or hold a word such as "unknown". */
    return row->numbers >= typical->numbers ||
           (row->numbers >= 2 && 2 * row->numbers > typical->numbers &&
            row->words <= typical->words + (typical->numbers > 3));
}

static bool is_setting(const dd_shape *row) {
    const char *after = row->first.end + strspn(row->first.end, "\"' \t");
    return row->labelled && (*after == '=' || *after == ':' || after[-1] == ':');
}

/* Whether a line that is not a whole row could be one that has lost or gained something. */
static bool may_be_damaged_row(const dd_shape *row, const dd_typical *typical) {
    const dd_shape *data = &typical->row;
    if (row->numbers == 0) {
        return false;
    }
    if (row->words == 0) { /* a lone date or "21-design" is a title, and so is a row of stars */
        return row->numbers > 1 || !row->garbled || data->numbers == 1 ||
               dd_span_holds(row->first, '.') || dd_span_holds(row->first, ',');
    }
    if ((row->integers == row->numbers && !typical->has_integers) ||
        (is_setting(row) && !is_setting(data))) {
        return false;
    }
    bool starts_with_fraction = !row->labelled && dd_span_holds(row->first, '.');
    return (row->words <= data->words && row->numbers > row->garbled) ||
           (row->filled == data->filled &&
            (row->numbers + 1 >= data->numbers || starts_with_fraction)) ||
           (row->words == data->words + 1 && row->numbers >= data->numbers);
}

/* The line after the count in a chemist's .xyz file is a comment, whatever it holds. */
static bool is_xyz_comment(const dd_preamble *preamble, const dd_shape *row,
                           const dd_shape *typical) {
    return preamble->lines == 1 && preamble->count_total == 1 &&
           row->text.at == preamble->first_line.end + 1 && typical->labelled &&
           dd_span_length(typical->first) <= LONGEST_ELEMENT_SYMBOL &&
           (!row->labelled || dd_span_length(row->first) > LONGEST_ELEMENT_SYMBOL);
}

/* A count starts its line, or follows the number of columns. "1 0" is rather a short row. */
static void keep_counts(dd_preamble *preamble, const dd_shape *row, dd_dialect dialect,
                        size_t width) {
    dd_scanner scanner = dd_scan(
        row->text, (dd_dialect){.decimal_comma = dialect.separator != ',' && row->integers == 0});
    dd_span cells[2];
    size_t first = 0;
    size_t second = 0;
    dd_next_row(&scanner);
    size_t given = dd_take_cells(&scanner, cells, 2);
    if (given == 0 || !dd_parse_count(cells[0], &first) ||
        preamble->count_total + 2 > DD_COUNTS_KEPT) {
        return;
    }
    bool has_second = given > 1 && dd_parse_count(cells[1], &second);
    if (first != 1 || row->numbers == 1 || second == width) {
        preamble->counts[preamble->count_total++] = first;
    }
    if (has_second && given == 2 && (first == 3 || first == width)) {
        preamble->counts[preamble->count_total++] = second;
    }
}

dd_preamble dd_find_preamble(dd_span text, dd_dialect dialect, const dd_typical *typical) {
    dd_preamble preamble = {.data = {text.end, text.end}};
    dd_scanner scanner = dd_scan(text, dialect);
    for (dd_shape row; dd_next_shape(&scanner, &row); preamble.lines++) {
        if (is_whole_row(&row, &typical->row, dialect) &&
            !is_xyz_comment(&preamble, &row, &typical->row)) {
            preamble.data.at = row.text.at;
            break;
        }
        if (preamble.lines == 0) {
            preamble.first_line = row.text;
        }
        if (!preamble.doubtful.cells && may_be_damaged_row(&row, typical)) {
            preamble.doubtful = row;
        }
        keep_counts(&preamble, &row, dialect, typical->row.reach);
    }
    return preamble;
}

static bool counts_the_data(size_t count, size_t rows, size_t width) {
    bool is_list = rows == 1 || width == 1;
    return count == rows || (rows < width && count == width && rows > 1 && width > 3) ||
           (is_list && rows * width % 3 == 0 && count == rows * width / 3);
}

dd_status dd_check_preamble(const dd_reader *reader, const dd_preamble *preamble, size_t rows,
                            size_t width) {
    const dd_shape *doubtful = &preamble->doubtful;
    for (size_t i = 0; i < preamble->count_total; i++) {
        if (counts_the_data(preamble->counts[i], rows, width)) {
            return DD_OK;
        }
    }
    if (!doubtful->cells) {
        return DD_OK;
    }
    return dd_refuse(reader, doubtful->text.at,
                     "%s is %s, and does not give the number of rows that follow, which is %zu; "
                     "if it is a title, put # before it",
                     dd_quote(doubtful->text).text,
                     doubtful->filled < width ? "too short for a row"
                                              : "not a row of numbers like the others",
                     rows);
}

/* Whether the row is "0,1,2" or ",0,1,2", as pandas names columns, or the same from 1. */
static bool numbers_the_columns(dd_scanner *scanner) {
    size_t seen = 0;
    size_t start = 0;
    for (dd_span cell; dd_next_cell(scanner, &cell);) {
        size_t number = 0;
        if (cell.at == cell.end) {
            continue;
        }
        if (!dd_parse_count(cell, &number) || (seen ? number != start + seen : number > 1)) {
            return false;
        }
        start = number - seen++;
    }
    return seen >= (scanner->dialect.separator ? 2 : 3);
}

const char *dd_doubt_first_row(const dd_preamble *preamble, dd_dialect dialect, size_t rows) {
    dd_scanner scanner = dd_scan(preamble->data, dialect);
    if (rows < 3 || preamble->doubtful.cells || !dd_next_row(&scanner)) {
        return NULL;
    }
    dd_scanner again = scanner;
    if (numbers_the_columns(&again)) {
        return "a header that numbers the columns";
    }
    dd_span first;
    size_t count = 0;
    if (!dd_next_cell(&scanner, &first) || !dd_parse_count(first, &count)) {
        return NULL;
    }
    bool counts_triples =
        dd_take_cells(&scanner, NULL, 0) == 0 && count > 1 && rows % 3 == 1 && count == rows / 3;
    return count == rows - 1 || counts_triples ? "a count of what follows" : NULL;
}
