/* Chooses a table's layout: by --columns, by its names, or by its numbers. */
#include "read/sphere.h"

dd_layout dd_layout_of_names(dd_view view, const dd_names *names) {
    const dd_named_column *role = names->role;
    if (dd_names_cartesian(names)) {
        return (dd_layout){view, 3,
                           .field = {role[DD_X].column, role[DD_Y].column, role[DD_Z].column}};
    }
    dd_role second = dd_has_role(names, DD_LAT) ? DD_LAT : DD_COLAT;
    size_t first_column = role[DD_LON].column;
    size_t second_column = role[second].column;
    return (dd_layout){
        view,
        2,
        {first_column, second_column},
        second,
        .unit = {dd_unit_of_column(names, first_column), dd_unit_of_column(names, second_column)}};
}

dd_status dd_check_list_length(const dd_reader *reader, const dd_view *list) {
    const dd_table *table = list->table;
    const dd_cell *end = table->cells + table->rows * table->width;
    size_t length = (size_t)(end - list->first);
    if (length % list->fields == 0) {
        return DD_OK;
    }
    return dd_refuse(reader, table->is_binary ? NULL : reader->bytes + end[-1].offset,
                     "the list of %zu number%s ends within a point of %zu; if a point has another "
                     "number of them, name them with --columns",
                     length, dd_plural(length), list->fields);
}

/* Names that stand in every row before their numbers, as in "x=1 y=0 z=0" or in JSON. */
static dd_names names_within_rows(const dd_reader *reader, const dd_view *view) {
    dd_names names = {0};
    for (size_t field = 0; field + 1 < view->fields; field++) {
        const dd_cell *first = dd_view_cell(view, 0, field);
        bool is_name = first->kind == DD_CELL_WORD;
        for (size_t row = 1; is_name && row < view->count; row++) {
            const dd_cell *cell = dd_view_cell(view, row, field);
            is_name = cell->length == first->length &&
                      memcmp(reader->bytes + cell->offset, reader->bytes + first->offset,
                             first->length) == 0;
        }
        if (is_name) {
            dd_name_column(&names, field + 1, dd_cell_text(reader, first));
        }
    }
    return names;
}

/* Names at the start of the rows, where each column is a point. */
static dd_names names_of_rows(const dd_reader *reader, const dd_view *columns) {
    const dd_table *table = columns->table;
    size_t labels = table->width - columns->count;
    dd_names names = {0};
    for (size_t row = 0; labels && table->rows <= DD_MOST_UNNAMED_FIELDS && row < table->rows;
         row++) {
        const dd_cell *first = &table->cells[row * table->width];
        dd_name_column(
            &names, row,
            (dd_span){reader->bytes + first->offset, dd_cell_text(reader, first + labels - 1).end});
    }
    return names;
}

static bool layout_from_names(dd_view view, dd_names names, dd_layout *layout) {
    if (!dd_names_cartesian(&names) && !dd_names_angles(&names)) {
        return false;
    }
    *layout = dd_layout_of_names(view, &names);
    if (layout->used == 3 && dd_names_angles(&names)) {
        dd_sphere_fit fit = dd_fit_sphere(layout);
        if (!dd_shows_sphere(&fit)) { /* x and y may be those of a map */
            names.role[DD_X].strength = 0;
            *layout = dd_layout_of_names(view, &names);
        }
    }
    return true;
}

static dd_status choose(const dd_reader *reader, const dd_table *table, const dd_column_list *list,
                        dd_layout *layout) {
    if (list->count) {
        return dd_layout_from_columns(reader, table, list, layout);
    }
    dd_view rows = dd_view_by_rows(table);
    dd_view columns = dd_view_by_columns(table);
    if (!reader->options.transpose &&
        (layout_from_names(rows, table->names, layout) ||
         layout_from_names(rows, names_within_rows(reader, &rows), layout))) {
        return DD_OK;
    }
    /* Points may well be labelled x, y and z, but then a header names the columns. */
    if (layout_from_names(columns, names_of_rows(reader, &columns), layout)) {
        return DD_OK;
    }
    return dd_infer_layout(reader, table, layout);
}

/* Whether the table has a layout that puts it on a sphere. */
static bool reads_as_sphere(const dd_reader *reader, const dd_table *table,
                            const dd_column_list *list, dd_layout *layout) {
    dd_reader silent = {.name = "", .options = reader->options, .bytes = reader->bytes};
    if (choose(&silent, table, list, layout) != DD_OK || layout->used != 3) {
        return false;
    }
    dd_sphere_fit fit = dd_fit_sphere(layout);
    return dd_shows_sphere(&fit);
}

/* Whether the first cell is out of place: empty, the column's only integer, or above an index. */
static bool first_cell_stands_out(const dd_reader *reader, const dd_table *table,
                                  const dd_table *rest) {
    dd_view below = dd_view_by_rows(rest);
    if (table->cells->kind == DD_CELL_EMPTY) {
        return true;
    }
    if (dd_is_index(&below, 0)) {
        return table->cells->value + 1 != rest->cells->value;
    }
    for (size_t row = 0; row < rest->rows; row++) {
        const dd_cell *cell = dd_view_cell(&below, row, 0);
        dd_number number = dd_cell_number(reader, cell);
        if (cell->kind != DD_CELL_NUMBER || dd_is_written_whole(&number)) {
            return false;
        }
    }
    return true;
}

/* Takes off a first row that has the shape of data, if the numbers show that it is none. */
static void settle_first_row(dd_reader *reader, dd_table *table, const dd_column_list *list) {
    dd_table rest = *table;
    rest.cells += rest.width;
    rest.rows--;
    dd_layout layout;
    bool stands_out =
        !dd_names_say_something(&table->names) && first_cell_stands_out(reader, table, &rest);
    if (reads_as_sphere(reader, table, list, &layout) && dd_is_vector(&layout, 0) &&
        !(stands_out && layout.view.arrangement == DD_BY_ROWS && layout.field[0] &&
          layout.field[1] && layout.field[2])) {
        return;
    }
    size_t line = dd_line_of(reader, reader->bytes + table->cells->offset);
    if (stands_out || reads_as_sphere(reader, &rest, list, &layout)) {
        dd_note(reader, "skipped line %zu: %s", line, table->first_row_may_be);
        memmove(table->cells, rest.cells, rest.rows * rest.width * sizeof *rest.cells);
        table->rows--;
    } else {
        dd_note(reader, "warning: line %zu is taken for data; if it is %s, put # before it", line,
                table->first_row_may_be);
    }
}

dd_status dd_choose_layout(dd_reader *reader, dd_table *table, const dd_column_list *list,
                           dd_layout *layout) {
    if (table->is_mesh && (reader->options.transpose || (list->count && list->reach != 3))) {
        return dd_refuse(reader, NULL,
                         "a mesh names its own coordinates; leave out --columns and --transpose");
    }
    if (table->first_row_may_be) {
        settle_first_row(reader, table, list);
    }
    return choose(reader, table, list, layout);
}

static void note_ignored_fields(dd_reader *reader, const dd_layout *layout, const char *noun,
                                dd_field_kind kind) {
    enum { MOST_LISTED = 10 };
    dd_phrase listed = {""};
    size_t count = 0;
    for (size_t field = 0; field < layout->view.fields; field++) {
        bool is_used = false;
        for (size_t i = 0; i < layout->used; i++) {
            is_used |= layout->field[i] == field;
        }
        if (!is_used && dd_kind_of_field(&layout->view, field) == kind && count++ < MOST_LISTED) {
            listed = dd_phrase_of("%s%s%zu", listed.text, count > 1 ? ", " : "", field + 1);
        }
    }
    if (count) {
        dd_note(reader, "ignored %s%s %s%s%s", noun, dd_plural(count), listed.text,
                count > MOST_LISTED ? " and more" : "",
                kind == DD_FIELD_LABELS ? " (labels)" : DD_WEIGHTS_IGNORED);
    }
}

void dd_note_layout(dd_reader *reader, const dd_layout *layout, size_t count) {
    static const struct {
        const char *how, *field;
    } wording[] = {[DD_BY_ROWS] = {"one to a row", "column"},
                   [DD_BY_COLUMNS] = {"one to a column", "row"},
                   [DD_IN_SEQUENCE] = {"one after another in a list", "number"},
                   [DD_IN_BLOCKS] = {"from a list with a block for each coordinate", "block"}};
    const char *how = wording[layout->view.arrangement].how;
    const char *noun = wording[layout->view.arrangement].field;
    const size_t *field = layout->field;
    if (layout->view.table->is_mesh) {
        dd_note(reader, "read %zu point%s: the vertices' x, y, z", count, dd_plural(count));
    } else if (layout->used == 3) {
        dd_note(reader, "read %zu point%s, %s: x, y, z from %ss %zu, %zu, %zu", count,
                dd_plural(count), how, noun, field[0] + 1, field[1] + 1, field[2] + 1);
    } else {
        dd_note(reader, "read %zu point%s, %s: longitude from %s %zu, %slatitude from %s %zu",
                count, dd_plural(count), how, noun, field[0] + 1,
                layout->second_angle == DD_COLAT ? "co" : "", noun, field[1] + 1);
    }
    note_ignored_fields(reader, layout, noun, DD_FIELD_NUMBERS);
    note_ignored_fields(reader, layout, noun, DD_FIELD_LABELS);
}
