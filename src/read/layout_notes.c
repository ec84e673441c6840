/* Says which columns were read and which were not. */
#include "read/layout.h"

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
