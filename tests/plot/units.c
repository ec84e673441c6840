/* Runs ddplot's unit tests. */
#include "units.h"

int main(void) {
    Suite *suite = suite_create("plot");
    TCase *tests = tcase_create("units");
    tcase_set_timeout(tests, 120);
    add_geometry_tests(tests);
    add_style_tests(tests);
    add_text_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int has_failed = srunner_ntests_run(runner) == 0 || srunner_ntests_failed(runner) > 0;
    srunner_free(runner);
    return has_failed;
}
