/* Finds x, y and z among unnamed columns, where only one reading lies on a sphere. */
#include "read/contest.h"

enum { MOST_IN_EXAMPLE = 32 };

/* Off the sphere, a small table is read by columns only if most are unit vectors. Two columns are
 * more often angles, so they must be unit vectors to four places. */
static void enter_columns_too(dd_contest *state, dd_view columns) {
    dd_contest by_rows = *state;
    dd_census fields = dd_take_census(&columns);
    dd_enter_triples(state, columns, &fields);
    dd_sphere_fit fit =
        state->fallback_support ? dd_fit_sphere(&state->fallback) : (dd_sphere_fit){0};
    if (columns.count == 2 && columns.fields == 3 &&
        (fit.near_unit < 2 || dd_misfit(&fit) > 1e-4)) {
        *state = by_rows;
    } else if (by_rows.fallback_support || 2 * fit.near_unit <= fit.valid) {
        state->fallback = by_rows.fallback;
        state->fallback_support = by_rows.fallback_support;
    }
}

static dd_status infer_from_list(const dd_reader *reader, const dd_table *table,
                                 dd_layout *layout) {
    *layout = (dd_layout){.view = dd_view_of_list(table, 3, DD_IN_BLOCKS),
                          .used = 3,
                          .field = {0, 1, 2},
                          .is_inferred = true};
    dd_status status = dd_check_list_length(reader, &layout->view);
    if (status != DD_OK || reader->options.transpose) {
        return status;
    }
    dd_layout in_sequence = *layout;
    in_sequence.view = dd_view_of_list(table, 3, DD_IN_SEQUENCE);
    dd_sphere_fit usual = dd_fit_sphere(&in_sequence);
    dd_sphere_fit in_blocks = dd_fit_sphere(layout);
    if (dd_shows_sphere(&usual) || !dd_shows_sphere(&in_blocks) ||
        in_blocks.valid < layout->view.count) {
        *layout = in_sequence;
    }
    return DD_OK;
}

static dd_status refuse_rivals(const dd_reader *reader, const dd_contest *state) {
    const dd_layout *a = &state->best.layout;
    const dd_layout *b = &state->rival.layout;
    if (a->view.arrangement != b->view.arrangement) {
        return dd_refuse(reader, NULL,
                         "ambiguous: both the rows and the columns lie on a sphere; give --columns "
                         "x,y,z%s if each row is a point, or --transpose if each column is",
                         a->view.fields > 3 ? " (with _ for each other column)" : "");
    }
    return dd_refuse(reader, NULL,
                     "ambiguous: %s %zu to %zu lie on a sphere, and so do %zu to %zu; say which "
                     "are the points with --columns, such as x,y,z,_ or _,x,y,z",
                     a->view.arrangement == DD_BY_ROWS ? "columns" : "rows", a->field[0] + 1,
                     a->field[2] + 1, b->field[0] + 1, b->field[2] + 1);
}

/* A value of --columns that gives two fields these roles. */
static dd_phrase example_list(const dd_view *view, const size_t field[2], const char *first,
                              const char *second) {
    dd_phrase list = {""};
    for (size_t i = 0; i < view->fields && i < MOST_IN_EXAMPLE; i++) {
        list = dd_phrase_of("%s%s%s", list.text, i ? "," : "",
                            i == field[0]   ? first
                            : i == field[1] ? second
                                            : "_");
    }
    return dd_phrase_of("%s%s", list.text, view->fields > MOST_IN_EXAMPLE ? ",..." : "");
}

static dd_status refuse_angles(const dd_reader *reader, const dd_view *view, const size_t field[2],
                               const char *cause) {
    const char *at = view->table->is_binary ? NULL : reader->bytes + view->first->offset;
    return dd_refuse(reader, at,
                     "%s; say which angle is which with %s--columns, such as %s or %s, "
                     "and the unit with --degrees or --radians",
                     cause, view->arrangement == DD_BY_ROWS ? "" : "--transpose and ",
                     example_list(view, field, "colat", "lon").text,
                     example_list(view, field, "lon", "lat").text);
}

static dd_status refuse_unknown(const dd_reader *reader, const dd_view *view,
                                const dd_census *counted) {
    const dd_names *names = &view->table->names;
    if (names->angle_count >= 2 && view->arrangement == DD_BY_ROWS) {
        return refuse_angles(
            reader, view, (size_t[]){names->angles[0].column, names->angles[1].column},
            "ambiguous: the header names angles, but does not settle which is the longitude "
            "and whether the other is a latitude or a colatitude");
    }
    size_t pair[2] = {0};
    size_t found = 0;
    for (size_t field = 0; field < view->fields; field++) {
        if (dd_kind_of_field(view, field) == DD_FIELD_NUMBERS &&
            (counted->numeric == 2 || !dd_is_index(view, field))) {
            pair[found++ % 2] = field;
        }
    }
    if (found == 2) {
        return refuse_angles(
            reader, view, pair,
            "ambiguous: two numbers to a point are too few for x, y and z, but may be angles");
    }
    return dd_refuse(reader, NULL,
                     "%s: no three neighbouring %s of the %zu lie on a sphere; name them with "
                     "--columns, such as _,x,y,z or lon,lat,_,_ (and --transpose if each column is "
                     "a point), with --normalize for vectors of differing lengths, or --degrees or "
                     "--radians for angles",
                     dd_place_of(reader, view, 0, 0).text,
                     view->arrangement == DD_BY_ROWS ? "columns" : "rows", view->fields);
}

dd_status dd_infer_layout(const dd_reader *reader, const dd_table *table, dd_layout *layout) {
    dd_view rows = dd_view_by_rows(table);
    dd_view columns = dd_view_by_columns(table);
    if (table->width == 1 || (table->rows == 1 && columns.count > 5)) {
        return infer_from_list(reader, table, layout);
    }
    dd_census fields = dd_take_census(&rows);
    bool has_few_rows = table->rows <= DD_MOST_UNNAMED_FIELDS;
    bool only_columns =
        reader->options.transpose || (has_few_rows && fields.numeric > DD_MOST_UNNAMED_FIELDS);
    dd_view view = only_columns ? columns : rows;
    if (only_columns) {
        fields = dd_take_census(&columns);
    }
    dd_contest state = {0};
    dd_enter_triples(&state, view, &fields);
    if (!only_columns && has_few_rows && fields.numeric == columns.count &&
        (fields.numeric >= table->rows || (table->rows == 3 && !reader->options.unit))) {
        enter_columns_too(&state, columns);
    }
    if (state.rival.rank) {
        return refuse_rivals(reader, &state);
    }
    if (!state.best.rank && (!state.fallback_support || reader->options.unit)) {
        return refuse_unknown(reader, &view, &fields);
    }
    *layout = state.best.rank ? state.best.layout : state.fallback;
    return DD_OK;
}
