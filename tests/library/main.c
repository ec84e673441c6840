/* Runs the library's test cases. */
#include "suites.h"

#include <stdlib.h>

int main(void) {
    const struct {
        const char *name;
        void (*add)(TCase *);
    } cases[] = {{"kernel", add_kernel_tests},  {"polar", add_polar_tests},
                 {"numbers", add_number_tests}, {"enclosures", add_enclosure_tests},
                 {"twists", add_twist_tests},   {"interface", add_interface_tests}};
    Suite *suite = suite_create("library");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        TCase *tests = tcase_create(cases[i].name);
        tcase_set_timeout(tests, 600);
        cases[i].add(tests);
        suite_add_tcase(suite, tests);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    /* A mistyped CK_RUN_CASE runs nothing, which must not pass. */
    int passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
