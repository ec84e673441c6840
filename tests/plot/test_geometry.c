/* Caps and projections, against the definitions. */
#include "units.h"

#include "plot/cap.h"

#define SIDE 200
#define DIRECTIONS 60

static dd_vec spiral_direction(int index) {
    return dd_direction_at(asin(1 - 2.0 * index / (DIRECTIONS - 1)), 2.4 * index);
}

static plot_view placed(plot_projection projection, double latitude, double azimuth) {
    plot_view view = {projection, latitude, azimuth, .zoom = 1};
    plot_view_place(&view, (plot_frame){0, 0, projection == PLOT_GLOBE ? SIDE : 2 * SIDE, SIDE});
    return view;
}

/* Seen from above the pole, the first and last centres are face on. */
START_TEST(a_cap_fills_the_directions_that_it_holds) {
    static const double angles[] = {0.2, 1, DD_PI / 2, 2, 3, DD_PI};
    plot_view view = placed(PLOT_GLOBE, _i < 6 ? DD_PI / 2 : 0, 0.5);
    double angle = angles[_i % 6];
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, SIDE, SIDE);
    cairo_t *cairo = cairo_create(surface);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_tolerance(cairo, 0.01);
    int inside = 0, wrong = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
        dd_vec centre = spiral_direction(i);
        cairo_new_path(cairo);
        plot_trace_cap(&view, cairo, centre, angle, PLOT_FRONT_AREA);
        for (int j = 0; j < DIRECTIONS; j++) {
            dd_vec probe = dd_direction_at(asin(0.98 - 1.96 * j / DIRECTIONS), 0.1 + 1.7 * j);
            double depth = dd_dot(probe, centre) - cos(angle);
            if (dd_dot(probe, view.front) > 0.1 && fabs(depth) > 0.01) {
                plot_spot spot = plot_view_project(&view, probe);
                inside += depth > 0;
                wrong += cairo_in_fill(cairo, spot.x, spot.y) != (depth > 0);
            }
        }
    }
    ck_assert_int_gt(inside, 0);
    ck_assert_int_eq(wrong, 0);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}
END_TEST

START_TEST(north_is_up_and_east_is_right) {
    plot_view view = placed((plot_projection)_i, 0.3, 2);
    plot_spot middle = plot_view_project(&view, dd_direction_at(0.3, 2));
    ck_assert_double_eq_tol(middle.x, view.frame.width / 2, 1e-5);
    ck_assert_double_eq_tol(middle.y, view.frame.height / 2, 1e-5);
    ck_assert(plot_view_project(&view, dd_direction_at(0.4, 2)).y < middle.y - 5);
    ck_assert(plot_view_project(&view, dd_direction_at(0.3, 2.1)).x > middle.x + 5);
}
END_TEST

START_TEST(the_map_is_equal_area_and_can_be_inverted) {
    plot_view view = placed(PLOT_MOLLWEIDE, 0.7, -1);
    const double step = 1e-4;
    double solid_angle = 4 * DD_PI * step * step / (DD_PI * SIDE * SIDE / 2);
    for (int i = 0; i < DIRECTIONS; i++) {
        plot_spot spot = plot_view_project(&view, spiral_direction(i));
        double x = spot.x < SIDE ? step : -step, y = 2 * spot.y < SIDE ? step : -step;
        dd_vec corner = plot_view_unproject(&view, spot.x, spot.y);
        dd_vec across = dd_sub(plot_view_unproject(&view, spot.x + x, spot.y), corner);
        dd_vec down = dd_sub(plot_view_unproject(&view, spot.x, spot.y + y), corner);
        ck_assert(dd_distance(corner, spiral_direction(i)) < 1e-7);
        ck_assert_double_eq_tol(dd_length(dd_cross(across, down)) / solid_angle, 1, 1e-3);
    }
}
END_TEST

void add_geometry_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_cap_fills_the_directions_that_it_holds, 0, 12);
    tcase_add_loop_test(tests, north_is_up_and_east_is_right, PLOT_GLOBE, PLOT_MOLLWEIDE + 1);
    tcase_add_test(tests, the_map_is_equal_area_and_can_be_inverted);
}
