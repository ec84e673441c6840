/* The layout that --columns gives. */
#include "read/layout.h"

static dd_status refuse_list(dd_error *error, const char *text, const char *cause) {
    return dd_fail(error, DD_ERROR_ARGUMENT,
                   "--columns %s %s: list x, y and z, or lon with lat or colat, once each, and _ "
                   "for any other column",
                   dd_quote((dd_span){text, text + strlen(text)}).text, cause);
}

dd_status dd_parse_columns(const char *text, dd_column_list *list, dd_error *error) {
    static const char *const words[DD_ROLE_COUNT] = {"x", "y", "z", "lon", "lat", "colat"};
    *list = (dd_column_list){0};
    size_t roles = 0;
    const char *end = text + strlen(text);
    for (const char *at = text; at <= end; list->count++) {
        size_t length = strcspn(at, ",");
        dd_span word = dd_span_trim((dd_span){at, at + length});
        at += length + 1;
        if (dd_span_is(word, "_")) {
            continue;
        }
        size_t role = 0;
        while (role < DD_ROLE_COUNT && !dd_span_is(word, words[role])) {
            role++;
        }
        if (role == DD_ROLE_COUNT) {
            return refuse_list(error, text, "has an unknown name");
        }
        list->names.role[role] = (dd_named_column){.column = list->count, .strength = 1};
        list->reach = list->count + 1;
        roles++;
    }
    if (roles == 3 ? !dd_names_cartesian(&list->names)
                   : roles != 2 || !dd_names_angles(&list->names)) {
        return refuse_list(error, text, "does not name one point");
    }
    return DD_OK;
}

static size_t count_fields(const dd_view *view, dd_field_kind least) {
    size_t count = 0;
    for (size_t field = 0; field < view->fields; field++) {
        count += dd_kind_of_field(view, field) >= least;
    }
    return count;
}

/* The list may leave out the empty fields, or those and the labels; and it may skip labels at
 * the right, which the table does not always keep. */
static bool match_fields(dd_view view, const dd_column_list *list, dd_layout *layout) {
    *layout = dd_layout_of_names(view, &list->names);
    if (list->reach <= view.fields && view.fields <= list->count) {
        return true;
    }
    for (dd_field_kind least = DD_FIELD_LABELS; least <= DD_FIELD_NUMBERS; least++) {
        if (count_fields(&view, least) != list->count) {
            continue;
        }
        dd_layout listed = *layout;
        for (size_t field = 0, position = 0; field < view.fields; field++) {
            if (dd_kind_of_field(&view, field) >= least) {
                for (size_t i = 0; i < listed.used; i++) {
                    layout->field[i] = listed.field[i] == position ? field : layout->field[i];
                }
                position++;
            }
        }
        return true;
    }
    size_t field = list->count;
    while (field < view.fields && dd_kind_of_field(&view, field) != DD_FIELD_NUMBERS) {
        field++;
    }
    return field == view.fields;
}

/* The header's units hold for the columns that the list takes for angles. */
static void adopt_units(const dd_names *names, dd_layout *layout) {
    for (size_t i = 0; layout->view.arrangement == DD_BY_ROWS && i < 2; i++) {
        layout->unit[i] = dd_unit_of_column(names, layout->field[i]);
    }
}

dd_status dd_layout_from_columns(const dd_reader *reader, const dd_table *table,
                                 const dd_column_list *list, dd_layout *layout) {
    bool transpose = reader->options.transpose;
    dd_view view = transpose ? dd_view_by_columns(table) : dd_view_by_rows(table);
    if (match_fields(view, list, layout)) {
        adopt_units(&table->names, layout);
        return DD_OK;
    }
    bool is_wide = table->width > (table->is_binary ? table->rows + 1 : DD_MOST_UNNAMED_FIELDS);
    if (table->width == 1 || (table->rows == 1 && is_wide)) {
        view = dd_view_of_list(table, list->count, transpose ? DD_IN_BLOCKS : DD_IN_SEQUENCE);
        *layout = dd_layout_of_names(view, &list->names);
        return dd_check_list_length(reader, &view);
    }
    if (!transpose && is_wide && table->rows == list->count) {
        *layout = dd_layout_of_names(dd_view_by_columns(table), &list->names);
        return DD_OK;
    }
    bool fits_other_way = list->count == (transpose ? table->width : table->rows);
    return dd_refuse(reader, NULL,
                     "--columns lists %zu, but the table has %zu %s%s; list each, "
                     "with _ for one to skip%s",
                     list->count, view.fields, transpose ? "row" : "column", dd_plural(view.fields),
                     !fits_other_way ? ""
                     : transpose     ? ", or leave out --transpose"
                                     : ", or add --transpose if each column is a point");
}
