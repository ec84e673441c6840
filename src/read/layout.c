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

dd_status dd_choose_layout(const dd_reader *reader, const dd_table *table,
                           const dd_column_list *list, dd_layout *layout) {
    if (table->is_mesh && (reader->options.transpose || (list->count && list->reach != 3))) {
        return dd_refuse(reader, NULL,
                         "a mesh names its own coordinates; leave out --columns and --transpose");
    }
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
