/* Which cells of a table are the points' coordinates. */
#ifndef DD_READ_LAYOUT_H
#define DD_READ_LAYOUT_H

#include "core/vector.h"
#include "read/table.h"

/* A table with more columns than this, and no more rows, has a point in each column. */
enum { DD_MOST_UNNAMED_FIELDS = 7 };

typedef struct {
    dd_view view;
    size_t used;           /* 3 for x, y and z; 2 for a longitude and a latitude or colatitude */
    size_t field[3];       /* in that order */
    dd_role second_angle;  /* DD_LAT or DD_COLAT */
    dd_angle_unit unit[2]; /* as the file gives them */
    bool is_inferred;      /* from the numbers alone */
} dd_layout;

static inline const dd_cell *dd_coordinate(const dd_layout *layout, size_t point, size_t index) {
    return dd_view_cell(&layout->view, point, layout->field[index]);
}

static inline dd_vec dd_written_vector(const dd_layout *layout, size_t point) {
    return (dd_vec){dd_coordinate(layout, point, 0)->value, dd_coordinate(layout, point, 1)->value,
                    dd_coordinate(layout, point, 2)->value};
}

/* The roles that --columns gives, and how many columns it lists. */
typedef struct {
    dd_names names;
    size_t count;
    size_t reach; /* up to the last that is not skipped */
} dd_column_list;

dd_status dd_parse_columns(const char *text, dd_column_list *list, dd_error *error);

/* Takes the first row off a table that has doubts about it, if the numbers show it is no point. */
void dd_settle_first_row(dd_reader *reader, dd_table *table, const dd_column_list *list);

/* Chooses by --columns, or else by the header, or else by the numbers. */
dd_status dd_choose_layout(const dd_reader *reader, const dd_table *table,
                           const dd_column_list *list, dd_layout *layout);
dd_status dd_layout_from_columns(const dd_reader *reader, const dd_table *table,
                                 const dd_column_list *list, dd_layout *layout);
dd_status dd_infer_layout(const dd_reader *reader, const dd_table *table, dd_layout *layout);
/* `names` has x, y and z, or else a pair of angles. */
dd_layout dd_layout_of_names(dd_view view, const dd_names *names);
/* Refuses a list that does not divide into points. */
dd_status dd_check_list_length(const dd_reader *reader, const dd_view *list);

/* Says in the notes which columns were read and which were not. */
void dd_note_layout(dd_reader *reader, const dd_layout *layout, size_t count);

dd_status dd_make_set(dd_reader *reader, const dd_layout *layout, dd_set **set);

#endif
