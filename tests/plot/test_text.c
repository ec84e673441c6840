/* Foreign text and printed numbers. */
#include "units.h"

#include "plot/text.h"

#include <stdint.h>
#include <string.h>

static void expect(plot_text text, const char *expected) {
    ck_assert_str_eq(text.bytes, expected);
}

START_TEST(only_printable_utf8_is_kept) {
    expect(plot_clean("é 点 \xf0\x9f\x8c\x90", SIZE_MAX), "é 点 \xf0\x9f\x8c\x90");
    expect(plot_clean("a\n\x1b\x7f\xc2\x9b" PLOT_ITALIC "z", SIZE_MAX), "a?????z");
    expect(plot_clean("\xc0\xaf \xed\xa0\x80 \xf4\x90\x80\x80", SIZE_MAX), "?? ??? ????");
    expect(plot_clean("\xf8\x90\x80\x80 \xef\xbf\xbf \xe2\x80\xa8 \xe2\x82", SIZE_MAX),
           "???? ? ? ??");
}
END_TEST

START_TEST(long_text_is_cut_between_characters) {
    char text[3001] = "";
    for (size_t i = 0; i < 1000; i++) {
        memcpy(text + 3 * i, "点", sizeof "点");
    }
    expect(plot_clean(text, 2), "点点…");
    plot_text cut = plot_clean(text, SIZE_MAX);
    ck_assert_str_eq(cut.bytes + strlen(cut.bytes) - 6, "点…");
}
END_TEST

START_TEST(bounds_are_rounded_outward) {
    expect(plot_bound(1.0 / 3, 1), "0.33333334");
    expect(plot_bound(1.0 / 3, -1), "0.33333333");
    expect(plot_bound(2.0 / 3, -1), "0.66666666");
    expect(plot_bound(0.999999999, -1), "0.99999999");
    expect(plot_bound(-2.0 / 3, 1), "−0.66666666");
    expect(plot_bound(0.34, 1), "0.34");
}
END_TEST

START_TEST(numbers_are_set_as_in_print) {
    expect(plot_number(2.5e-7, 3), "2.5×10" PLOT_SUPERSCRIPT "−7" PLOT_PLAIN);
    expect(plot_number(1e-13, 3), "10" PLOT_SUPERSCRIPT "−13" PLOT_PLAIN);
    expect(plot_count(1, "ball"), "1" PLOT_NO_BREAK "ball");
    expect(plot_count(1002030, "ball"), "1,002,030" PLOT_NO_BREAK "balls");
}
END_TEST

void add_text_tests(TCase *tests) {
    tcase_add_test(tests, only_printable_utf8_is_kept);
    tcase_add_test(tests, long_text_is_cut_between_characters);
    tcase_add_test(tests, bounds_are_rounded_outward);
    tcase_add_test(tests, numbers_are_set_as_in_print);
}
