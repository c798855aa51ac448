#include "base/sort.h"
#include "base/text.h"
#include "support/support.h"

START_TEST(buffer_stays_terminated)
{
    Buffer buffer = {0};
    ck_assert_str_eq(buffer_text(&buffer), "");
    buffer_printf(&buffer, "%04X: %s", 0x200, "A9 42");
    buffer_drop_front(&buffer, 6);
    ck_assert_str_eq(buffer_text(&buffer), "A9 42");
    buffer_truncate(&buffer, 2);
    ck_assert_str_eq(buffer_text(&buffer), "A9");
    buffer_drop_front(&buffer, 99);
    ck_assert_uint_eq(buffer.size, 0);
    buffer_free(&buffer);
}
END_TEST

START_TEST(errors_gain_a_place_and_lose_control_characters)
{
    Error error;
    ck_assert(!FAIL(&error, "found \"%s\"", "\x1B[2J%n"));
    error_prefix(&error, "%s:%d", "a.ptp", 3);
    ck_assert_str_eq(error.message, "a.ptp:3: found \"?[2J%n\"");
}
END_TEST

START_TEST(words_match_in_any_case)
{
    static const char *const words[] = {"on", "off", NULL};
    ck_assert_int_eq(text_find_nocase(words, "OFF"), 1);
    ck_assert_int_eq(text_find_nocase(words, "of"), -1);
    ck_assert(text_ends_nocase("GAME.PTP", ".ptp"));
    ck_assert(!text_ends_nocase("p", ".ptp"));
}
END_TEST

START_TEST(c1_controls_are_replaced_and_other_letters_are_not)
{
    char text[] = "a\xC2\x9B"
                  "b\x9D"
                  "c\x7F \xC3\x9F\xD0\x9B\xE2\x80\x9C\xC2\xA0 \xE0\x82\x9B\xE2\x9B\n";
    text_make_printable(text);
    ck_assert_str_eq(text, "a?b?c? \xC3\x9F\xD0\x9B\xE2\x80\x9C\xC2\xA0 \xE0??\xE2??");
    char lines[] = "a\tb\r\n\x1B\n";
    text_make_printable_lines(lines);
    ck_assert_str_eq(lines, "a\tb?\n?\n");
}
END_TEST

static int by_letter(const void *a, const void *b)
{
    return text_upper(*(const char *)a) - text_upper(*(const char *)b);
}

START_TEST(equal_items_keep_their_order)
{
    char pairs[] = "c1B2a3C4b5A6c7a8b9";
    sort_stable(pairs, strlen(pairs) / 2, 2, by_letter);
    ck_assert_str_eq(pairs, "a3A6a8B2b5b9c1C4c7");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, equal_items_keep_their_order);
    tcase_add_test(tests, buffer_stays_terminated);
    tcase_add_test(tests, errors_gain_a_place_and_lose_control_characters);
    tcase_add_test(tests, words_match_in_any_case);
    tcase_add_test(tests, c1_controls_are_replaced_and_other_letters_are_not);
}
