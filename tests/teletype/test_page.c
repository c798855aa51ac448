/* Paper, the two screens, and the host's lines. */
#include "base/random.h"
#include "instruments/teletype/lines.h"
#include "instruments/teletype/page.h"
#include "instruments/teletype/print_head.h"
#include "support/support.h"

#define TEN "0123456789"
#define SEVENTY TEN TEN TEN TEN TEN TEN TEN
#define FIFTEEN_LINES "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"

static Page page;

static void put(const char *text)
{
    while (*text) {
        page_put(&page, (uint8_t)*text++);
    }
}

static void assert_shown(const char *expected)
{
    Buffer text = {0};
    page_all_text(&page, &text);
    ck_assert_str_eq(buffer_text(&text), expected);
    buffer_free(&text);
}

static const struct {
    PageSetup setup;
    const char *sent, *shown;
} cases[] = {
    {{.mode = PAGE_PAPER}, "AB\r\nC\nD\a\x7F\x13", "AB\nC\n D\n"},
    {{.mode = PAGE_PAPER}, "ABC\r_ X\b\b\b\xC1", "ABX\n"},
    {{.mode = PAGE_PAPER}, SEVENTY "AB\r\n" SEVENTY "ABC", SEVENTY "AB\n" SEVENTY "AB\nC\n"},
    {{.mode = PAGE_PAPER}, "A\tB\x1B[2J\x1B[31mC\x05\x06", "A       BC\n"},
    {{PAGE_PAPER, .cr_is_newline = true}, "A\rB\r\r\nC\r\n\r\nD", "A\nB\nC\n\nD\n"},
    {{.mode = PAGE_ANSI}, "ABC\r X", " XC\n"},
    {{.mode = PAGE_ANSI},
     "\x1B"
     "hat\x1B\x1B\r\n\x1B[\r\nB\x1B[1 qC",
     "hat\n\nBC\n"},
    {{.mode = PAGE_ANSI}, "A\x1B(BB\x1B)0\x1B=\x1B%GC\x1B[38:5:1mD\x1B[?1049hE", "ABCDE\n"},
    {{.mode = PAGE_ANSI}, "A\x1B]2;name\aB\x1BP1$r\x1B\\C\x1B_lost\r\nD", "ABC\nD\n"},
    {{.mode = PAGE_ANSI}, "OLD\033cA\0337\033E\033DB\033MC\0338D", "AD\n C\nB\n"},
    {{.mode = PAGE_PAPER}, "\033PRINT \0337", "PRINT 7\n"},
    {{PAGE_ANSI, .lf_is_newline = true}, "A\nB\r\nC", "A\nB\nC\n"},
    {{PAGE_ANSI, .charset = CHARSET_CP437}, "\xC9\xCD\xBB\xFF\x8D\x9B\xB2\xFE", "╔═╗ ì¢▓■\n"},
    {{.mode = PAGE_ANSI},
     "OLD\x1B[2J\x1B[3;2HA\x1B[AB\x1B[2DC\x1B[2BD\x1B[HE",
     "E\n CB\n A\n  D\n"},
    {{.mode = PAGE_ANSI}, "ABCDE\r\nFGHIJ\r\nK\x1B[1;2H\x1B[1K\x1B[2;4H\x1B[J", "  CDE\nFGH\n"},
    {{.mode = PAGE_ANSI},
     "ABCD\x1B[3G\x1B[s\x1B[K\x1B[2EX\x1B[uY\x1B[99999999999AZ",
     "ABYZ\n\nX\n"},
    {{.mode = PAGE_CT64},
     "OLD\r\nOLD\x0E\x0E\x06\x06\x05"
     "A",
     "A\n"},
    {{.mode = PAGE_CT64}, "OLD" FIFTEEN_LINES "\r\n", "OLD\n"},
    {{.mode = PAGE_CT64}, "OLD\r\nOLD" FIFTEEN_LINES "\rA", "A\nOLD\n"},
    {{.mode = PAGE_CT64},
     "\x0E"
     "A\x06"
     "B\r" FIFTEEN_LINES "\nC",
     "AB" FIFTEEN_LINES "\nC\n"},
};

START_TEST(what_is_sent_is_shown)
{
    page_start(&page, cases[_i].setup);
    put(cases[_i].sent);
    assert_shown(cases[_i].shown);
}

START_TEST(paper_keeps_both_of_two_characters)
{
    page_start(&page, (PageSetup){.mode = PAGE_PAPER});
    put("O\r/");
    ck_assert(page_line(&page, 0)->character == '/' && page_line(&page, 0)->overprinted == 'O');
}

START_TEST(colours_and_the_cursor_follow_their_sequences)
{
    page_start(&page, (PageSetup){.mode = PAGE_ANSI});
    put("\x1B[1;31;44mA\x1B[22;39;7mB\x1B[m\x1B[92mC\x1B[0;38;5;1mD\x1B[?25l");
    put("\x1B[38;2;0;250;0;48;5;19;4mE");
    const PageCell *cells = page_line(&page, 0);
    ck_assert(cells[0].ink == 2 && cells[0].background == 5 && cells[0].effects == PAGE_BOLD);
    ck_assert(cells[1].ink == 0 && cells[1].background == 5 && cells[1].effects == PAGE_REVERSE);
    ck_assert(cells[2].ink == 11 && cells[2].background == 0 && cells[2].effects == 0);
    ck_assert(cells[3].ink == 2 && cells[3].effects == 0 && page.cursor_hidden);
    ck_assert(cells[4].ink == 11 && cells[4].background == 5 && cells[4].effects == PAGE_UNDERLINE);
}

START_TEST(the_scrollback_is_bounded_and_a_part_can_be_copied)
{
    page_start(&page, (PageSetup){.mode = PAGE_PAPER});
    put("LOST");
    for (int line = 0; line < PAGE_MAX_LINES; line++) {
        put("\r\nKEPT");
    }
    Buffer text = {0};
    page_all_text(&page, &text);
    ck_assert_uint_eq(text.size, PAGE_MAX_LINES * strlen("KEPT\n"));
    ck_assert_ptr_null(strstr(buffer_text(&text), "LOST"));
    buffer_truncate(&text, 0);
    page_text(&page, (PagePlace){5, 2}, (PagePlace){6, 1}, &text);
    ck_assert_str_eq(buffer_text(&text), "PT\nK");
    buffer_free(&text);
}

START_TEST(noise_never_moves_the_cursor_off_the_page)
{
    static const char likely[] = "\x1B\x1B[[0129;;?ABCDEFGHJKdfmsu\r\n\t\b\x05\x06\x0E";
    Random random = {3};
    page_start(&page, (PageSetup){.mode = (PageMode)_i});
    bool inside = true;
    for (int i = 0; i < 200000; i++) {
        page_put(&page, i % 5 ? (uint8_t)likely[random_below(&random, sizeof likely)]
                              : (uint8_t)random_next(&random));
        inside = inside && page.row < page.rows && page.column <= page.columns;
    }
    ck_assert(inside);
}

START_TEST(a_line_ends_with_one_lf_for_the_host)
{
    static const char sent[] = "\r\n\0\0A\r\r\nB\rC\n\r\xC4\r\n\r\n\r\r\n\nE";
    LineFilter filter = {0};
    char text[sizeof sent] = "";
    for (size_t i = 0; i < sizeof sent; i++) {
        text[strlen(text)] = line_filter_pass(&filter, (uint8_t)sent[i]);
    }
    ck_assert_str_eq(text, "\nA\nB\nC\nD\n\n\n\nE");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, what_is_sent_is_shown, 0, COUNT_OF(cases));
    tcase_add_test(tests, paper_keeps_both_of_two_characters);
    tcase_add_test(tests, colours_and_the_cursor_follow_their_sequences);
    tcase_add_test(tests, the_scrollback_is_bounded_and_a_part_can_be_copied);
    tcase_add_loop_test(tests, noise_never_moves_the_cursor_off_the_page, 0, 3);
    tcase_add_test(tests, a_line_ends_with_one_lf_for_the_host);
}
