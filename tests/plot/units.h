/* The groups of ddplot's unit tests. */
#ifndef DD_TESTS_PLOT_UNITS_H
#define DD_TESTS_PLOT_UNITS_H

#include <check.h>

void add_geometry_tests(TCase *tests);
void add_style_tests(TCase *tests);
void add_text_tests(TCase *tests);

#endif
