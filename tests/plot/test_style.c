/* The colour scale. */
#include "units.h"

#include "plot/style.h"

#include <math.h>

static double linear_light(double level) {
    return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}

/* Grey print, and eyes without their long-wave or middle-wave cones, weigh the three lights
 * differently. If lightness rises for a heavy and for no weight on red, it does for all between. */
START_TEST(lightness_rises_however_red_is_weighed) {
    double red_weight = _i ? 0.35 : 0;
    double last = -1;
    for (int i = 0; i <= 100; i++) {
        plot_colour colour = plot_colour_at(i / 100.0);
        double light = red_weight * linear_light(colour.red) +
                       (0.93 - red_weight) * linear_light(colour.green) +
                       0.07 * linear_light(colour.blue);
        ck_assert(light > last);
        last = light;
    }
    ck_assert(last > 0.7);
}
END_TEST

START_TEST(a_scale_suits_its_values) {
    plot_scale narrow = plot_scale_for(0.2, 0.6, 0.25);
    plot_scale top_heavy = plot_scale_for(0.01, 0.81, 0.7);
    plot_scale wide = plot_scale_for(1e-12, 1, 0.1);
    plot_scale single = plot_scale_for(0.5, 0.5, 0.5);
    ck_assert_double_eq_tol(plot_scale_position(&narrow, 0.3), 0.25, 1e-12);
    ck_assert_double_eq_tol(plot_scale_position(&top_heavy, 0.21), 0.25, 1e-12);
    ck_assert_double_eq_tol(plot_scale_position(&wide, 1e-9), 0.25, 1e-12);
    ck_assert_double_eq_tol(plot_scale_position(&single, 0.5), 0.5, 1e-12);
}
END_TEST

void add_style_tests(TCase *tests) {
    tcase_add_loop_test(tests, lightness_rises_however_red_is_weighed, 0, 2);
    tcase_add_test(tests, a_scale_suits_its_values);
}
