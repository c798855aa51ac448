/* The teleprinter, the KE-100, and their paper. */
#include "bench/ita2.h"
#include "bench/paper.h"
#include "bench/probes.h"

#define FIGURES "\x1B"
#define LETTERS "\x1F"
#define NEW_LINE "\x08\x02"
#define RY "\x0A\x15"

START_TEST(every_code_prints_its_letter_and_its_figure)
{
    static const char codes[] = "\x01\x03\x05\x06\x07\x09\x0A\x0B\x0C\x0D\x0E\x0F\x10\x11\x12\x13"
                                "\x14\x15\x16\x17\x18\x19\x1A\x1C\x1D\x1E" NEW_LINE FIGURES;
    run("attach teleprinter");
    key_codes("pa7", 50, ITA2_BITS, codes);
    key_codes("pa7", 50, ITA2_BITS, codes);
    ck_assert_str_eq(run("paper teleprinter"),
                     "EASIUDRJNFCKTZLWHYPQOBGMXV\n3-'874,[:(5+)2!6019?]./=\n");
}

START_TEST(the_us_figures_are_printed_and_sent)
{
    run("attach teleprinter figures=us");
    key_codes("pa7", 50, ITA2_BITS, FIGURES "\x05\x09\x0B\x0D\x11\x14\x1A\x1E\x01");
    ck_assert_str_eq(run("paper teleprinter"), "$'!\"#&;3\n");
    run("tear teleprinter; attach modem out=pa7 baud=50 figures=us; transmit \"$5&#2;\"; wait 4s");
    ck_assert_str_eq(run("paper teleprinter"), "$5&#2;\n");
    ck_assert_str_eq(run("paper modem"), "$5&#2;\n");
}

START_TEST(a_space_keeps_the_case_and_cr_and_lf_are_separate)
{
    run("attach teleprinter in=pb0 baud=45.45");
    key_codes("pb0", 45.45, ITA2_BITS,
              FIGURES "\x07\x04\x01\x02" LETTERS RY NEW_LINE RY "\x08\x04\x01");
    ck_assert_str_eq(run("paper teleprinter"), "7 3\n   RY\nRE\n");
}

START_TEST(a_sender_may_be_five_percent_off_but_not_twenty)
{
    run("attach teleprinter");
    key_codes("pa7", 47.5, ITA2_BITS, RY RY);
    key_codes("pa7", 52.5, ITA2_BITS, RY RY);
    ck_assert_str_eq(run("paper teleprinter"), "RYRYRYRY\n");
    run("tear teleprinter");
    key_codes("pa7", 40, ITA2_BITS, RY RY);
    ck_assert_ptr_null(strstr(run("paper teleprinter"), "RY"));
}

START_TEST(a_glitch_or_a_break_prints_nothing)
{
    run("attach teleprinter");
    hold_pin("pa7", false, 3000);
    hold_pin("pa7", true, 5000);
    key_codes("pa7", 50, ITA2_BITS, RY);
    hold_pin("pa7", false, CYCLES_PER_SECOND);
    hold_pin("pa7", true, 20000);
    key_codes("pa7", 50, ITA2_BITS, RY);
    ck_assert_str_eq(run("paper teleprinter"), "RYRY\n");
}

static void load_line_printer(void)
{
    run("attach ke100; poke 1701 FF; poke 1702 02; poke 1703 02;"
        "poke 300 4B 49 4D 2D 31 20 50 52 49 4E 54 45 52 20 5B 3F;"
        "asm 200 LDX #0; asm 202 LDY #2; asm 204 STX 1702; asm 207 STY 1702;"
        "asm 20A LDA #4; asm 20C BIT 1702; asm 20F BEQ 20C; asm 211 LDY 300,X; asm 214 STY 1700;"
        "asm 217 BIT 1702; asm 21A BNE 217; asm 21C INX; asm 21D CPX #10; asm 21F BNE 20C;"
        "asm 221 JMP 221");
}

START_TEST(the_ke100_asks_for_sixteen_characters_after_a_pulse_of_four_cycles)
{
    static Trace request;
    load_line_printer();
    trace_begin(&request, "pb2");
    run("go 200; until pc 221 within 1s; wait 110ms");
    ck_assert_str_eq(run("paper ke100"), "KIM-1 PRINTER [?\n");
    ck_assert_uint_eq(request.count, 32);
    ck_assert_uint_eq(request.at[30] - request.at[0], 150000);
    run("poke 300 01; go 200; until pc 221 within 1s");
    ck_assert_str_eq(run("paper ke100"), "KIM-1 PRINTER [?\nAIM-1 PRINTER [?\n");
}

START_TEST(a_command_is_lost_while_the_head_returns)
{
    load_line_printer();
    run("go 200; until pc 221 within 1s; wait 90ms; go 200");
    assert_contains(run_failing("until pc 221 within 1s"), "did not come");
    ck_assert_str_eq(run("paper ke100"), "KIM-1 PRINTER [?\n");
}

START_TEST(paper_is_saved_torn_off_and_gone_with_its_printer)
{
    run("attach teleprinter");
    key_codes("pa7", 50, ITA2_BITS, RY);
    run("set teleprinter baud=45.45; paper teleprinter roll.txt");
    ck_assert_str_eq(buffer_text(read_whole("roll.txt")), "RY\n");
    assert_contains(run_failing("paper teleprinter no/such/folder.txt"), "folder.txt");
    ck_assert_str_eq(run("tear teleprinter; paper teleprinter"), "");
    key_codes("pa7", 45.45, ITA2_BITS, RY);
    ck_assert_str_eq(run("detach teleprinter; attach teleprinter; paper teleprinter"), "");
    assert_contains(run_failing("paper dac"), "has no paper");
    assert_contains(run_failing("paper ke100"), "attach ke100");
}

START_TEST(a_long_roll_loses_only_whole_old_lines)
{
    Paper paper = {0};
    size_t largest = 0;
    for (size_t i = 0; i < (size_t)PAPER_COLUMNS * 5000; i++) {
        paper_print(&paper, (char)('A' + i / PAPER_COLUMNS % 26));
        largest = MAX(largest, paper.text.size);
    }
    ck_assert_uint_le(largest, PAPER_MAX_BYTES);
    ck_assert_uint_gt(paper.text.size, PAPER_MAX_BYTES * 3 / 4);
    ck_assert_uint_eq(strcspn(buffer_text(&paper.text), "\n"), PAPER_COLUMNS);
    ck_assert_uint_eq(paper.text.bytes[paper.text.size - 1], 'A' + 4999 % 26);
    paper_tear(&paper);
}

START_TEST(encoding_shifts_again_after_a_space_among_figures)
{
    Buffer codes = {0};
    ck_assert_uint_eq(ita2_encode(FIGURES_ITA2, "ry 7 3 e%", 9, &codes), 8);
    ck_assert_str_eq(buffer_text(&codes),
                     LETTERS RY "\x04" FIGURES "\x07\x04" FIGURES "\x01\x04" LETTERS "\x01");
    buffer_free(&codes);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, every_code_prints_its_letter_and_its_figure);
    tcase_add_test(tests, the_us_figures_are_printed_and_sent);
    tcase_add_test(tests, a_space_keeps_the_case_and_cr_and_lf_are_separate);
    tcase_add_test(tests, a_sender_may_be_five_percent_off_but_not_twenty);
    tcase_add_test(tests, a_glitch_or_a_break_prints_nothing);
    tcase_add_test(tests, the_ke100_asks_for_sixteen_characters_after_a_pulse_of_four_cycles);
    tcase_add_test(tests, a_command_is_lost_while_the_head_returns);
    tcase_add_test(tests, paper_is_saved_torn_off_and_gone_with_its_printer);
    tcase_add_test(tests, a_long_roll_loses_only_whole_old_lines);
    tcase_add_test(tests, encoding_shifts_again_after_a_space_among_figures);
}
