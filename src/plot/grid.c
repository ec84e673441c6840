/* Parallels and meridians: the graticule with its labels, and the edges of regions. */
#include "plot/grid.h"

#include "plot/label.h"
#include "plot/text.h"

#define FIRST_STEP (5 * DD_DEGREE)
#define LAST_STEP 1e-7
#define FLATNESS 0.03
#define MOST_TAGS 64
#define CLEARANCE 7.5

typedef struct {
    double latitude, azimuth;
} place;

typedef struct {
    plot_frame frames[MOST_TAGS];
    size_t count;
    cairo_path_t *obstacles;
} tag_list;

static plot_spot spot_of(const plot_view *view, place at) {
    return plot_view_project(view, dd_direction_at(at.latitude, at.azimuth));
}

static place between(place from, place to, double part) {
    return (place){from.latitude + part * (to.latitude - from.latitude),
                   from.azimuth + part * (to.azimuth - from.azimuth)};
}

static double span(place from, place to) {
    return fabs(to.latitude - from.latitude) + fabs(to.azimuth - from.azimuth);
}

/* Halves a piece until it is straight. One that never is crosses the limb or the map's seam. */
static void trace_piece(const plot_view *view, cairo_t *cairo, place from, place to) {
    place half = between(from, to, 0.5);
    plot_spot start = spot_of(view, from), middle = spot_of(view, half), end = spot_of(view, to);
    bool is_straight =
        hypot(start.x + end.x - 2 * middle.x, start.y + end.y - 2 * middle.y) < 2 * FLATNESS;
    if (start.is_in_front && end.is_in_front && is_straight) {
        if (!cairo_has_current_point(cairo)) {
            cairo_move_to(cairo, start.x, start.y);
        }
        cairo_line_to(cairo, end.x, end.y);
    } else if ((start.is_in_front || end.is_in_front) && span(from, to) > LAST_STEP) {
        trace_piece(view, cairo, from, half);
        trace_piece(view, cairo, half, to);
    } else {
        cairo_move_to(cairo, end.x, end.y);
    }
}

static void trace_line(const plot_view *view, cairo_t *cairo, place from, place to) {
    int pieces = (int)ceil(span(from, to) / FIRST_STEP);
    cairo_new_sub_path(cairo);
    for (int i = 0; i < pieces; i++) {
        trace_piece(view, cairo, between(from, to, (double)i / pieces),
                    between(from, to, (i + 1.0) / pieces));
    }
}

/* Paints the path, but not beyond the picture's outline. */
static void paint_within(const plot_view *view, cairo_t *cairo, const plot_style *style) {
    cairo_path_t *path = cairo_copy_path(cairo);
    cairo_save(cairo);
    plot_view_clip(view, cairo, 2 * style->width);
    cairo_append_path(cairo, path);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    plot_paint(cairo, style);
    cairo_restore(cairo);
    cairo_path_destroy(path);
}

/* In degrees. */
static int spacing(const plot_view *view) {
    return view->zoom < 2.5 ? 30 : view->zoom < 8 ? 10 : view->zoom < 15 ? 5 : 1;
}

/* Meridians crowd together near a pole. */
static int meridian_spacing(const plot_view *view) {
    return view->zoom * cos(view->latitude) < 2.5 ? 30 : spacing(view);
}

void plot_draw_graticule(const plot_view *view, plot_canvas *canvas, plot_colour colour) {
    cairo_t *cairo = canvas->cairo;
    for (int degrees = spacing(view) - 90; degrees < 90; degrees += spacing(view)) {
        trace_line(view, cairo, (place){degrees * DD_DEGREE, -DD_PI},
                   (place){degrees * DD_DEGREE, DD_PI});
    }
    for (int degrees = 0; degrees < 360; degrees += meridian_spacing(view)) {
        trace_line(view, cairo, (place){-DD_PI / 2, degrees * DD_DEGREE},
                   (place){DD_PI / 2, degrees * DD_DEGREE});
    }
    paint_within(view, cairo, &(plot_style){.stroke = colour, .width = 0.3});
    plot_view_trace_outline(view, cairo, 0);
    /* Dashes keep the edge of a magnified part from passing for the limb. */
    plot_paint(cairo,
               &(plot_style){.stroke = PLOT_BLACK, .width = 0.6, .dash = view->zoom > 1 ? 2 : 0});
}

void plot_trace_edge(const plot_view *view, cairo_t *cairo, dd_box box) {
    trace_line(view, cairo, (place){box.south, box.west}, (place){box.south, box.east});
    trace_line(view, cairo, (place){box.north, box.west}, (place){box.north, box.east});
    if (box.east - box.west < 2 * DD_PI - 1e-12) {
        trace_line(view, cairo, (place){box.south, box.west}, (place){box.north, box.west});
        trace_line(view, cairo, (place){box.south, box.east}, (place){box.north, box.east});
    }
}

void plot_draw_edge(const plot_view *view, plot_canvas *canvas, dd_box box) {
    plot_trace_edge(view, canvas->cairo, box);
    paint_within(view, canvas->cairo, &plot_edge_style);
}

void plot_trace_spot(cairo_t *cairo, plot_spot spot) {
    cairo_move_to(cairo, spot.x, spot.y);
    cairo_close_path(cairo);
}

void plot_trace_axis(const plot_view *view, cairo_t *cairo, dd_vec direction) {
    for (int side = -1; side <= 1; side += 2) {
        plot_spot spot = plot_view_project(view, dd_scale(direction, side));
        if (spot.is_in_front) {
            plot_trace_spot(cairo, spot);
        }
    }
}

void plot_mark_direction(const plot_view *view, plot_canvas *canvas, const plot_style *style,
                         dd_vec direction) {
    plot_spot spot = plot_view_project(view, direction);
    if (spot.is_in_front && plot_view_shows(view, spot, 1)) {
        plot_mark(canvas->cairo, style, spot.x, spot.y);
    }
}

static bool overlap(plot_frame a, plot_frame b) {
    return fabs(a.x - b.x + (a.width - b.width) / 2) < (a.width + b.width) / 2 + 3 &&
           fabs(a.y - b.y + (a.height - b.height) / 2) < (a.height + b.height) / 2 + 1;
}

static bool is_obstructed(cairo_t *cairo, const tag_list *tags, plot_frame frame) {
    bool touches = false;
    cairo_save(cairo);
    cairo_append_path(cairo, tags->obstacles);
    cairo_set_line_width(cairo, 2 * CLEARANCE);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_dash(cairo, NULL, 0, 0);
    for (int side = -1; side <= 1; side++) {
        double x = frame.x + (frame.width + side * (frame.width - frame.height)) / 2;
        touches = touches || cairo_in_stroke(cairo, x, frame.y + frame.height / 2);
    }
    cairo_new_path(cairo);
    cairo_restore(cairo);
    for (size_t i = 0; i < tags->count; i++) {
        touches = touches || overlap(frame, tags->frames[i]);
    }
    return touches;
}

/* A label on a pale ground, unless it would touch an obstacle or an earlier label. */
static bool draw_tag(plot_canvas *canvas, tag_list *tags, plot_spot spot, const char *label) {
    static const plot_font font = {.size = 7, .alignment = PLOT_CENTRE, .grey = 0.2};
    double width = plot_label_width(canvas, &font, label) + 2;
    plot_frame frame = {spot.x - width / 2, spot.y - 4, width, 8};
    if (tags->count == MOST_TAGS || is_obstructed(canvas->cairo, tags, frame)) {
        return false;
    }
    tags->frames[tags->count++] = frame;
    cairo_rectangle(canvas->cairo, frame.x, frame.y, frame.width, frame.height);
    plot_paint(canvas->cairo, &(plot_style){.fill = PLOT_GREY(1, 0.8)});
    plot_label(canvas, &font, spot.x, spot.y, label);
    return true;
}

/* Tries three places on a line, starting at `from`. */
static void tag_inside(const plot_view *view, plot_canvas *canvas, tag_list *tags, place from,
                       place to, const char *label) {
    for (int halves = 0; halves <= 2; halves++) {
        plot_spot spot = spot_of(view, between(from, to, halves / 2.0));
        if (!spot.is_in_front || !plot_view_shows(view, spot, -8) ||
            draw_tag(canvas, tags, spot, label)) {
            return;
        }
    }
}

/* Where a parallel leaves the picture on the left, if it does, moved outward to hold a label. */
static bool find_exit(const plot_view *view, double latitude, plot_spot *beside) {
    double height = sin(latitude) / cos(view->latitude);
    if (view->projection == PLOT_GLOBE && view->zoom == 1 && fabs(height) < 0.95) {
        *beside = plot_view_offset(view, -sqrt(1 - height * height), height);
    } else if (view->projection == PLOT_MOLLWEIDE && view->latitude == 0) {
        *beside = spot_of(view, (place){latitude, view->azimuth - DD_PI + 1e-6});
    } else {
        return false;
    }
    beside->x -= 16;
    beside->y -= 7 * height;
    return true;
}

void plot_label_graticule(const plot_view *view, plot_canvas *canvas, bool may_cover) {
    tag_list tags = {.obstacles = cairo_copy_path(canvas->cairo)};
    cairo_new_path(canvas->cairo);
    double step = spacing(view) * DD_DEGREE;
    double meridian_step = meridian_spacing(view) * DD_DEGREE;
    /* Tags lie between crossings, so that each names one line, and away from the middle. */
    double side = view->zoom > 1 ? view->azimuth - atan2(0.8 / view->zoom, cos(view->latitude))
                                 : (round(view->azimuth / meridian_step) - 1.5) * meridian_step;
    double leeway = view->zoom > 1 ? 0 : step / 3;
    double reach = view->zoom > 1 ? 0.7 / view->zoom : 40 * DD_DEGREE;
    double below = view->latitude - copysign(reach, view->latitude);
    double row = view->projection == PLOT_MOLLWEIDE ? -step / 2
                 : view->zoom > 1                   ? below
                                                    : (floor(below / step) + 0.5) * step;
    for (int degrees = spacing(view) - 90; degrees < 90; degrees += spacing(view)) {
        const char *hemisphere = degrees > 0 ? "N" : degrees < 0 ? "S" : "";
        plot_text label = plot_format("%d°%s", degrees < 0 ? -degrees : degrees, hemisphere);
        plot_spot beside;
        if (find_exit(view, degrees * DD_DEGREE, &beside)) {
            draw_tag(canvas, &tags, beside, label.bytes);
        } else if (may_cover) {
            tag_inside(view, canvas, &tags, (place){degrees * DD_DEGREE, side},
                       (place){degrees * DD_DEGREE, side + leeway}, label.bytes);
        }
    }
    int stride = meridian_spacing(view) * (view->projection == PLOT_MOLLWEIDE ? 2 : 1);
    for (int degrees = 180; may_cover && degrees > -180; degrees -= stride) {
        tag_inside(view, canvas, &tags, (place){row, degrees * DD_DEGREE},
                   (place){row + copysign(leeway, view->latitude), degrees * DD_DEGREE},
                   plot_degrees(degrees * DD_DEGREE).bytes);
    }
    cairo_path_destroy(tags.obstacles);
}
