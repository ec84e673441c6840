/* The figure `points`: a set and its worst cap, or two sets, one on the other. */
#include "plot/cap.h"
#include "plot/caption.h"
#include "plot/csv.h"
#include "plot/figure.h"
#include "plot/grid.h"

/* The far side of a larger set would only blur the near side. */
#define MOST_SEEN_THROUGH 150
#define MOST_AMONG_LABELS 50
#define LARGEST_DOT 3.2
#define SMALLEST_DOT 0.1
/* A point on the rim is in the cap, however its projection is rounded. */
#define RIM_ROUNDING 1e-15

typedef struct {
    plot_style dot; /* its radius is relative to the largest dots of the picture */
    plot_style cap;
} look;

/* In an overlay, sizes and dashes tell the sets apart where colour cannot. */
static const look first_look = {
    {PLOT_DISC, 0.6, .fill = PLOT_BLACK},
    {PLOT_DISC, 4.2, .fill = PLOT_BLUE(0.16), .stroke = PLOT_BLUE(1), .width = 0.9}};
static const look second_look = {
    {PLOT_DISC, 1.15, .fill = PLOT_ORANGE(1)},
    {PLOT_DISC, 4.2, .stroke = PLOT_VERMILION(1), .width = 1.1, .dash = 2.2}};

static const look *look_of(size_t index) {
    return index == 0 ? &first_look : &second_look;
}

static bool study(const plot_scene *scene, plot_subject *subject) {
    const plot_certificate *certificate = &subject->certificate;
    if (!plot_certificate_set(certificate, &subject->set, NULL)) {
        return false;
    }
    if (certificate->has_witness) {
        subject->cap = certificate->witness;
    } else if (certificate->claim == DD_CLAIM_NORTH_MAX) {
        dd_kernel *kernel = dd_kernel_new(subject->set, dd_fastest_path());
        if (!kernel) {
            return false;
        }
        subject->cap = dd_kernel_worst_cap(kernel, (dd_vec){0, 0, 1});
        subject->cap.direction = (dd_vec){0, 0, 1}; /* the southern cap is its mirror image */
        dd_kernel_free(kernel);
    } else if (plot_survey_make(&subject->survey, certificate, subject->set, scene->step,
                                scene->threads)) {
        subject->cap = subject->survey.region_peak.cap;
    } else {
        return false;
    }
    return true;
}

/* Between the cap's centre and its rim, so that both are in sight if they can be. */
static plot_view choose_view(const plot_scene *scene) {
    const plot_subject *subject = scene->subjects;
    dd_vec centre = subject->cap.direction;
    double angle = acos(subject->cap.height);
    double tilt = angle < DD_PI / 2 ? 0.7 * angle : angle - 0.15 * DD_PI;
    double latitude = dd_latitude_of(centre) - (centre.z < 0 ? -tilt : tilt);
    dd_vec eye = dd_direction_at(latitude, atan2(centre.y, centre.x));
    double azimuth = plot_is_every_twist(&subject->certificate) ? DD_PI / 3 : atan2(eye.y, eye.x);
    return (plot_view){PLOT_GLOBE, plot_whole_degrees(dd_latitude_of(eye)),
                       plot_whole_degrees(azimuth), .zoom = 1};
}

static size_t largest_size(const plot_scene *scene) {
    size_t first = scene->subjects[0].set->count;
    size_t last = scene->subjects[scene->count - 1].set->count;
    return first > last ? first : last;
}

static bool shows_far_side(const plot_scene *scene, const plot_view *view) {
    return largest_size(scene) <= MOST_SEEN_THROUGH && view->zoom == 1;
}

static plot_style dot_style(size_t index, double size, bool is_in_front) {
    plot_style dot = look_of(index)->dot;
    dot.radius *= size;
    if (!is_in_front) {
        dot = (plot_style){PLOT_DISC, dot.radius, .stroke = dot.fill, .width = 0.4};
        dot.stroke.alpha = 0.6;
    }
    return dot;
}

static plot_text name_cap(const plot_subject *subject) {
    const plot_certificate *certificate = &subject->certificate;
    const char *name = certificate->has_witness                   ? "Witness cap, as stated"
                       : certificate->claim == DD_CLAIM_NORTH_MAX ? "Worst cap about the North Pole"
                       : certificate->has_region                  ? "Worst cap found in the region"
                                                                  : "Worst cap found";
    return plot_format("%s: %s, excess %s", name, plot_count(subject->cap.count, "point").bytes,
                       plot_number(subject->cap.excess, 6).bytes);
}

static void describe(const plot_scene *scene, const plot_view *view, plot_page *page) {
    page->title = plot_format(scene->count == 1 ? "The points and the worst cap found"
                                                : "Two sets and the worst caps found");
    for (size_t i = 0; i < scene->count; i++) {
        const plot_certificate *certificate = &scene->subjects[i].certificate;
        plot_text name = scene->count == 1 ? plot_format("Points") : plot_name_set(certificate);
        if (plot_is_every_twist(certificate)) {
            name = plot_format("%s: the set " PLOT_VARIABLE("Q"), name.bytes);
            page->note = plot_format(PLOT_VARIABLE(
                "Q") " packs each ring into half a turn. A cap centred at azimuth 0° "
                     "holds as many of its points as the worst twist can put there. ");
        }
        plot_page_add_key(page, dot_style(i, LARGEST_DOT, true), name);
        plot_page_add_key(page, look_of(i)->cap, name_cap(&scene->subjects[i]));
    }
    if (shows_far_side(scene, view)) {
        page->note = plot_format("%sHollow points lie on the far side.", page->note.bytes);
    }
}

static size_t draw_dots(const dd_set *set, const plot_view *view, cairo_t *cairo,
                        const plot_style *dot, bool is_in_front) {
    size_t count = 0;
    for (size_t i = 0; i < set->count; i++) {
        plot_spot spot = plot_view_project(view, dd_set_at(set, i));
        if (spot.is_in_front == is_in_front && plot_view_shows(view, spot, dot->radius)) {
            count++;
            if (cairo) {
                plot_mark(cairo, dot, spot.x, spot.y);
            }
        }
    }
    return count;
}

static void draw_cap(const plot_subject *subject, const plot_view *view, cairo_t *cairo,
                     plot_style style, plot_cap_part part) {
    const dd_cap *cap = &subject->cap;
    double angle = acos(cap->height);
    style.fill.alpha *= part == PLOT_FRONT_AREA;
    style.stroke.alpha *= part == PLOT_FRONT_AREA ? 0 : part == PLOT_FRONT_RIM ? 1 : 0.3;
    /* A cap that shrinks to a point is drawn just large enough to see. */
    angle = fmax(angle, style.radius / view->radius);
    plot_trace_cap(view, cairo, cap->direction, angle, part);
    plot_paint(cairo, &style);
}

static void trace_obstacles(const plot_scene *scene, const plot_view *view, cairo_t *cairo) {
    for (size_t index = 0; index < scene->count; index++) {
        const plot_subject *subject = &scene->subjects[index];
        plot_trace_cap(view, cairo, subject->cap.direction, acos(subject->cap.height),
                       PLOT_FRONT_RIM);
        for (size_t i = 0; i < subject->set->count; i++) {
            plot_spot spot = plot_view_project(view, dd_set_at(subject->set, i));
            if ((spot.is_in_front || shows_far_side(scene, view)) &&
                plot_view_shows(view, spot, 0)) {
                plot_trace_spot(cairo, spot);
            }
        }
    }
}

static bool draw(const plot_scene *scene, const plot_view *view, plot_canvas *canvas) {
    double spacing = view->radius * sqrt(4 * DD_PI / (double)largest_size(scene));
    double size = fmin(fmax(0.27 * spacing, SMALLEST_DOT), LARGEST_DOT);
    size_t count = 0;
    for (size_t i = 0; i < scene->count; i++) {
        count += draw_dots(scene->subjects[i].set, view, NULL, &first_look.dot, true);
    }
    /* A point on the limb is drawn whole. */
    plot_view_clip(view, canvas->cairo, 2 * size);
    plot_canvas_begin_marks(canvas, view->frame, count);
    draw_cap(scene->subjects, view, canvas->cairo, first_look.cap, PLOT_FRONT_AREA);
    for (int is_in_front = !shows_far_side(scene, view); is_in_front <= 1; is_in_front++) {
        for (size_t i = scene->count; i-- > 0;) {
            plot_style dot = dot_style(i, size, is_in_front);
            draw_dots(scene->subjects[i].set, view, canvas->cairo, &dot, is_in_front);
        }
    }
    if (!plot_canvas_end_marks(canvas)) {
        return false;
    }
    plot_draw_graticule(view, canvas, (plot_colour)PLOT_GREY(0, 0.25));
    for (size_t i = 0; i < scene->count; i++) {
        if (shows_far_side(scene, view)) {
            draw_cap(&scene->subjects[i], view, canvas->cairo, look_of(i)->cap, PLOT_BACK_RIM);
        }
        draw_cap(&scene->subjects[i], view, canvas->cairo, look_of(i)->cap, PLOT_FRONT_RIM);
    }
    cairo_reset_clip(canvas->cairo);
    if (count <= MOST_AMONG_LABELS) {
        trace_obstacles(scene, view, canvas->cairo);
    }
    plot_label_graticule(view, canvas, count <= MOST_AMONG_LABELS);
    return true;
}

static void tabulate(const plot_scene *scene, FILE *file) {
    fputs(PLOT_CSV_HEADER "set,in_cap,height,count,excess\n", file);
    for (size_t index = 0; index < scene->count; index++) {
        const plot_subject *subject = &scene->subjects[index];
        const dd_cap *cap = &subject->cap;
        plot_table table = plot_table_for(subject->certificate.name, file);
        plot_table_start_row(&table, "cap", cap->direction);
        fprintf(file, "%zu,,%.15g,%zu,%.15g\n", index + 1, cap->height, cap->count, cap->excess);
        for (size_t i = 0; i < subject->set->count && !ferror(file); i++) {
            dd_vec point = dd_set_at(subject->set, i);
            plot_table_start_row(&table, "point", point);
            fprintf(file, "%zu,%d,,,\n", index + 1,
                    dd_dot(point, cap->direction) >= cap->height - RIM_ROUNDING);
        }
    }
}

const plot_figure plot_points = {"points", PLOT_MAX_SUBJECTS, study, choose_view, describe,
                                 draw,     tabulate};
