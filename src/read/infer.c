/* Finds x, y and z among unnamed columns, where only one reading lies on a sphere. */
#include "read/sphere.h"

#define ANGLE_ADVICE                                                                               \
    "say which is which with --columns, such as %s, and the unit with --degrees or --radians"

enum { FEW_POINTS = 8 };

typedef struct {
    dd_layout layout;
    dd_sphere_fit fit;
    unsigned rank;
} reading;

typedef struct {
    reading best;  /* on a sphere; its rank is 0 until there is one */
    reading rival; /* as good as the best, and other points */
    /* Off the sphere, but clearly meant: most vectors have length 1, or there are no others. */
    dd_layout fallback;
    size_t fallback_support;
} contest;

static bool is_index(const dd_view *view, size_t field) {
    double first = dd_view_cell(view, 0, field)->value;
    size_t point = 1;
    while (point < view->count &&
           dd_view_cell(view, point, field)->value == first + (double)point) {
        point++;
    }
    return point == view->count && point > 3 && (first == 0 || first == 1);
}

static dd_vec direction(const dd_layout *layout, size_t point) {
    return dd_is_vector(layout, point) ? dd_unit_of_any_length(dd_written_vector(layout, point))
                                       : (dd_vec){0, 0, 0};
}

/* Whether `later` is the normals of `earlier`, as point clouds have them. */
static bool holds_normals(const dd_layout *earlier, const dd_layout *later) {
    bool agrees =
        earlier->view.arrangement == later->view.arrangement && earlier->field[2] < later->field[0];
    for (size_t point = 0; agrees && point < later->view.count; point++) {
        agrees = dd_distance(direction(earlier, point), direction(later, point)) < 0.2;
    }
    return agrees;
}

/* Whether two readings of three points give the same points, in any order. */
static bool same_three_points(const dd_layout *a, const dd_layout *b) {
    if (a->view.count != 3 || b->view.count != 3) {
        return false;
    }
    unsigned matched = 0;
    for (size_t i = 0; i < 3; i++) {
        size_t j = 0;
        while (j < 3 && (matched >> j & 1 || dd_distance(direction(a, i), direction(b, j)) > 0)) {
            j++;
        }
        matched |= 1U << j;
    }
    return matched == 7;
}

static double misfit(const dd_sphere_fit *fit) {
    double error = dd_is_unit_sphere(fit) ? fmax(fit->longest - 1, 1 - fit->shortest)
                                          : 1 - fit->shortest / fit->longest;
    return fmax(error, 1e-12);
}

/* In order of weight: it leaves no number out, has radius 1, has no invalid vector, and has no
 * constant column, which is more likely a weight. */
static unsigned rank_of(const reading *entry, bool uses_all) {
    const dd_sphere_fit *fit = &entry->fit;
    const dd_table *table = entry->layout.view.table;
    bool is_square = table->rows == 3 && uses_all && entry->layout.view.count == 3;
    return 1 + (uses_all ? 8U : 0) + (dd_is_unit_sphere(fit) ? 4U : 0) +
           (fit->valid == entry->layout.view.count ? 2U : 0) +
           (is_square || !fit->has_constant_field);
}

static void compare(contest *state, const reading *entry, bool uses_all) {
    reading *best = &state->best;
    if (best->rank && (holds_normals(&best->layout, &entry->layout) || entry->rank < best->rank ||
                       same_three_points(&best->layout, &entry->layout))) {
        return;
    }
    /* Precision tells columns apart, but does not settle rows against columns. */
    bool is_sharper = !uses_all && misfit(&entry->fit) * 100 < misfit(&best->fit);
    if (entry->rank > best->rank || is_sharper) {
        *best = *entry;
        state->rival.rank = 0;
    } else if (uses_all || misfit(&entry->fit) <= 100 * misfit(&best->fit)) {
        state->rival = *entry;
    }
}

static bool takes_named_angle(const dd_layout *layout) {
    const dd_names *names = &layout->view.table->names;
    for (size_t i = 0; layout->view.arrangement == DD_BY_ROWS && i < names->angle_count; i++) {
        if (names->angles[i].column >= layout->field[0] &&
            names->angles[i].column <= layout->field[2]) {
            return true;
        }
    }
    return false;
}

static void enter(contest *state, const dd_layout *layout, size_t numeric, size_t indices) {
    reading entry = {*layout, dd_fit_sphere(layout), 0};
    const dd_sphere_fit *fit = &entry.fit;
    size_t count = layout->view.count;
    bool uses_all = numeric == 3;
    /* A few lengths can agree roughly by chance, and a few zeros can be chance too. */
    bool is_chance =
        count < FEW_POINTS && !uses_all && misfit(fit) > 1e-3 && !dd_is_unit_sphere(fit);
    bool hides_row = count == 3 && fit->valid < 3 && layout->view.arrangement != DD_BY_ROWS;
    if (takes_named_angle(layout) || hides_row) {
        return;
    }
    if (dd_shows_sphere(fit) && 2 * fit->valid >= count && !is_chance) {
        entry.rank = rank_of(&entry, uses_all);
        compare(state, &entry, uses_all);
    }
    size_t support = 2 * fit->near_unit > fit->valid ? 1 + fit->near_unit : 0;
    if (numeric - indices == 3) {
        bool has_index =
            is_index(&layout->view, layout->field[0]) || is_index(&layout->view, layout->field[2]);
        support = has_index ? 0 : SIZE_MAX;
    }
    if (support > state->fallback_support) {
        state->fallback = *layout;
        state->fallback_support = support;
    }
}

/* Enters every three neighbouring fields of numbers. Returns how many fields hold numbers. */
static size_t enter_triples(contest *state, dd_view view) {
    size_t numeric = 0;
    size_t indices = 0;
    for (size_t field = 0; field < view.fields; field++) {
        numeric += dd_kind_of_field(&view, field) == DD_FIELD_NUMBERS;
        indices += is_index(&view, field);
    }
    dd_layout layout = {.view = view, .used = 3, .is_inferred = true};
    for (size_t field = 0, run = 0; field < view.fields; field++) {
        dd_field_kind kind = dd_kind_of_field(&view, field);
        if (kind == DD_FIELD_LABELS) {
            run = 0;
        } else if (kind == DD_FIELD_NUMBERS) {
            layout.field[0] = layout.field[1];
            layout.field[1] = layout.field[2];
            layout.field[2] = field;
            if (++run >= 3) {
                enter(state, &layout, numeric, indices);
            }
        }
    }
    return numeric - (numeric > indices ? indices : 0);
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

static dd_status refuse_rivals(const dd_reader *reader, const contest *state) {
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

static dd_status refuse_unknown(const dd_reader *reader, const dd_view *view, size_t numeric) {
    const char *fields = view->arrangement == DD_BY_ROWS ? "columns" : "rows";
    dd_phrase place = dd_place_of(reader, view, 0, 0);
    if (view->table->names.angle_count >= 2) {
        return dd_refuse(
            reader, NULL,
            "ambiguous: the header names angles, but does not settle which is the "
            "longitude and whether the other is a latitude or a colatitude; " ANGLE_ADVICE,
            view->fields == 2 ? "colat,lon or lon,lat" : "colat,lon,_ or _,lon,lat");
    }
    if (numeric == 2) {
        return dd_refuse(reader, NULL,
                         "%s: ambiguous: two %s of numbers are too few for x, y and z; if they are "
                         "angles, " ANGLE_ADVICE,
                         place.text, fields, "lon,lat or colat,lon");
    }
    return dd_refuse(reader, NULL,
                     "%s: no three neighbouring %s of the %zu lie on a sphere; name them with "
                     "--columns, such as _,x,y,z or lon,lat,_,_ (and --transpose if each column is "
                     "a point), with --normalize for vectors of differing lengths, or --degrees or "
                     "--radians for angles",
                     place.text, fields, view->fields);
}

dd_status dd_infer_layout(const dd_reader *reader, const dd_table *table, dd_layout *layout) {
    dd_view rows = dd_view_by_rows(table);
    dd_view columns = dd_view_by_columns(table);
    bool transpose = reader->options.transpose;
    if (table->width == 1 || (table->rows == 1 && columns.count > 5)) {
        return infer_from_list(reader, table, layout);
    }
    bool has_few_rows = table->rows <= DD_MOST_UNNAMED_FIELDS;
    size_t numeric_columns = 0;
    for (size_t field = 0; has_few_rows && field < rows.fields; field++) {
        numeric_columns += dd_kind_of_field(&rows, field) == DD_FIELD_NUMBERS;
    }
    bool only_columns = transpose || numeric_columns > DD_MOST_UNNAMED_FIELDS;
    contest state = {0};
    size_t numeric = enter_triples(&state, only_columns ? columns : rows);
    if (!only_columns && numeric_columns >= table->rows && numeric_columns == columns.count) {
        contest by_rows = state;
        enter_triples(&state, columns);
        /* Off the sphere, a small table is read by columns only if most are unit vectors. */
        dd_sphere_fit fit =
            state.fallback_support ? dd_fit_sphere(&state.fallback) : (dd_sphere_fit){0};
        if (by_rows.fallback_support || 2 * fit.near_unit <= fit.valid) {
            state.fallback = by_rows.fallback;
            state.fallback_support = by_rows.fallback_support;
        }
    }
    if (state.rival.rank) {
        return refuse_rivals(reader, &state);
    }
    if (!state.best.rank && (!state.fallback_support || reader->options.unit)) {
        return refuse_unknown(reader, only_columns ? &columns : &rows, numeric);
    }
    *layout = state.best.rank ? state.best.layout : state.fallback;
    return DD_OK;
}
