/* Listings in and out of BASIC, and the examples. */
#include "base/text.h"
#include "files/basic_text.h"
#include "lab/library.h"
#include "programs/basic/talk.h"

START_TEST(a_listing_starts_basic_and_is_typed_in)
{
    write_text("a.bas", "\xEF\xBB\xBF"
                        "NEW\r\n  20 print \xE2\x80\x9CHi\xE2\x80\x9D\r\r\n"
                        "A title\n10\tA=1\n\x1A");
    const ShellResult result =
        shell("kimlab run a.bas -e 'type \"RUN\\r\"; until tty \"Hi\\n\"; save b.bas'");
    ck_assert_msg(result.status == 0, "%s", result.err);
    assert_contains(result.err, "a.bas:4: this has no line number");
    ck_assert_str_eq(buffer_text(read_whole("b.bas")), "10 A=1\n20 PRINT \"Hi\"\n");
}

START_TEST(a_listing_replaces_a_running_program_and_may_end_with_run)
{
    write_text("a.bas", "1 GOTO 1\nRUN\n");
    write_text("b.bas", "2 PRINT 6*7\nrun\n");
    run("open a.bas; wait 1s; load b.bas; until tty \" 42 \"");
    ck_assert_str_eq(run("basic list"), "2 PRINT 6*7\n");
}

START_TEST(an_unsaved_program_is_not_lost_unasked)
{
    write_text("a.bas", "1 REM NEW ONE\n");
    say("A$=\"VARIABLES ARE NO WORK\"");
    ck_assert(!user_memory_changed(&rig.lab->user_memory, rig.lab->board));
    say("10 REM MINE");
    assert_contains(run_failing("open a.bas"), "as you chose");
    assert_contains(run_failing("program clock"), "as you chose");
    ck_assert_str_eq(run("basic list"), "10 REM MINE\n");
    run("basic save mine.bas; open a.bas; open mine.bas");
    ck_assert_int_eq(rig.questions, 2);
    assert_contains(run_failing("poke 3000 00 00; basic save x.bas"), "not in memory");
}

START_TEST(a_link_carries_the_program)
{
    write_text("a.bas", "10 PRINT 6*7\n");
    const ShellResult result =
        shell("kimlab run -e \"link open \\\"$(kimlab run a.bas -e link | tail -1)\\\"\" "
              "-e 'type \"RUN\\r\"; until tty \" 42 \"'");
    ck_assert_msg(result.status == 0, "%s", result.err);
}

START_TEST(lines_that_basic_cannot_take_are_named)
{
    char text[400];
    text_format(text, sizeof text, "10 END\n20 REM %0300d\n", 0);
    write_text("long.bas", text);
    write_text("high.bas", "10 END\n70000 END\n");
    write_text("prose.bas", "Dear reader\n");
    write_text("huge.bas", "10 A=1E50\n20 END\n30 A=1E60\n");
    run("basic load lace");
    assert_contains(run_failing("open long.bas"), "long.bas:2: line 20 is too long");
    assert_contains(run_failing("open high.bas"), "high.bas:2: line number 70000");
    assert_contains(run_failing("open prose.bas"), "no BASIC listing");
    assert_contains(run("basic list"), "LACE");
    assert_contains(run_failing("open huge.bas"), "huge.bas:3: BASIC refused line 30: ?OVERFLOW");
    assert_contains(buffer_text(&rig.notices), "huge.bas:1: BASIC refused line 10");
    ck_assert_str_eq(run("basic list"), "20 END\n");
}

START_TEST(a_program_that_is_too_large_stops_at_the_line_that_does_not_fit)
{
    Buffer text = {0};
    for (unsigned line = 1; line <= 20; line++) {
        buffer_printf(&text, "%u REM %0200d\n", line, 0);
    }
    write_text("large.bas", buffer_text(&text));
    buffer_free(&text);
    say("@SCREEN 24576");
    assert_contains(run_failing("open large.bas"),
                    "large.bas:10: BASIC refused line 10: ?OUT OF M");
}

START_TEST(an_image_of_memory_may_be_named_like_a_listing)
{
    run("poke 200 31 30; save a.ptp 200 201; poke 200 00");
    write_text("tape.bas", buffer_text(read_whole("a.ptp")));
    write_text("raw.bas", "\xA9\x01");
    ck_assert_str_eq(run("load tape.bas; load raw.bas 202; peek 200 4"), "0200: 31 30 A9 01\n");
    assert_contains(shell("echo 1 END >a.bas; kimlab info a.bas").out, "BASIC listing");
}

START_TEST(a_damaged_program_is_not_saved)
{
    say("10 PRINT 1");
    assert_contains(run_failing("poke 5804 DF; basic save a.bas"), "damaged at address 5800");
}

START_TEST(every_example_lists_and_saves_as_it_was_written)
{
    size_t count = 0;
    for (const LibraryText *text = library_texts; text->name; text++) {
        if (text_ends_nocase(text->name, ".bas")) {
            run("basic load %.*s", (int)strcspn(text->name, "."), text->name);
            ck_assert_str_eq(run("basic list"), text->text);
            hear();
            ck_assert_str_eq(say("LIST"), text->text);
            count++;
        }
    }
    ck_assert_uint_ge(count, 6);
}

START_TEST(reversi_is_played_to_its_end)
{
    run("click Reversi");
    const char *printed = hear();
    for (unsigned moves = 0; moves < 60 && strstr(printed, "YOUR MOVE"); moves++) {
        const char *mark = strrchr(printed, '+');
        const char *row = mark;
        while (*row != '\n') {
            row--;
        }
        printed = say("%c%c", (int)('A' + (mark - row - 4) / 2), row[2]);
        ck_assert_ptr_null(strstr(printed, "NOTHING"));
    }
    assert_contains(printed, "AND I HAVE");
}

START_TEST(prospector_tells_true_distances)
{
    run("click Prospector");
    hear();
    run("key \"\\e\"");
    hear();
    ck_assert_str_eq(
        say("FOR I=1 TO 3:M(X(I),Y(I))=0:NEXT:FOR I=1 TO 3:X(I)=I:Y(I)=9:M(I,9)=I:NEXT"), "");
    assert_contains(say("CONT\nE5"), "NEAREST LODE: 6");
    assert_contains(say("A9\nB9\nC9"), "HOME WITH $150.");
}

START_TEST(animals_learns)
{
    run("click Animals");
    hear();
    assert_contains(say("no\nno\nno\nA DOG\nDOES IT BARK?\nyes\nyes\nn\nn\ny"), "IS IT A DOG?");
}

START_TEST(the_calendar_knows_leap_years)
{
    run("click Calendar");
    hear();
    const char *printed = say("1976");
    assert_contains(printed, "\n              1  2  3     1  2  3  4  5  6  7        1  2  3");
    assert_contains(printed, "\n 25 26 27 28 29 30 31    29                      28 29 30 31\n");
}

START_TEST(the_pictures_are_drawn)
{
    run("click Lace; until tty \"TIMES 3\"; click Maze; wait 1s");
    assert_contains(hear(), "SEARCHING\nOUT AFTER");
    ck_assert_str_eq(say("?@POINT(4,100);@POINT(11,10)+@POINT(10,11)"), " 1  1 \n");
}

START_TEST(echo_and_the_tune_use_the_panel)
{
    run("click Echo; until pc play_tone; wait 200ms");
    const char digit = *strpbrk(run("display"), "1234");
    run("wait 1s; press %c; wait 3s; hold %c; until tty \"YOU REMEMBERED 1\"; release", digit,
        digit == '1' ? '2' : '1');
    run("click Tune; until tty \"RUN\"; until pc play_tone; measure dac 250ms; expect "
        "freq=329.6~1");
}

void add_tests(TCase *tests)
{
    talk_add_fixture(tests);
    tcase_add_test(tests, a_listing_starts_basic_and_is_typed_in);
    tcase_add_test(tests, a_listing_replaces_a_running_program_and_may_end_with_run);
    tcase_add_test(tests, an_unsaved_program_is_not_lost_unasked);
    tcase_add_test(tests, a_link_carries_the_program);
    tcase_add_test(tests, lines_that_basic_cannot_take_are_named);
    tcase_add_test(tests, a_program_that_is_too_large_stops_at_the_line_that_does_not_fit);
    tcase_add_test(tests, an_image_of_memory_may_be_named_like_a_listing);
    tcase_add_test(tests, a_damaged_program_is_not_saved);
    tcase_add_test(tests, every_example_lists_and_saves_as_it_was_written);
    tcase_add_test(tests, reversi_is_played_to_its_end);
    tcase_add_test(tests, prospector_tells_true_distances);
    tcase_add_test(tests, animals_learns);
    tcase_add_test(tests, the_calendar_knows_leap_years);
    tcase_add_test(tests, the_pictures_are_drawn);
    tcase_add_test(tests, echo_and_the_tune_use_the_panel);
}
