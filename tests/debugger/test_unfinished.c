/* What becomes of a command when a stop ends its wait. */
#include "debugger/desk.h"
#include "host/file.h"
#include "script/unfinished.h"

#define MAKE_TAPE "poke 300 5A; save t.ptp 300 300; poke 300 0;"

static const struct {
    const char *set_up, *command, *warning;
} abandoned[] = {
    {"break OUTCH", "punch p.ptp 200 217",
     "punch: the debugger stopped it; p.ptp was not written\n"},
    {"break dump", "punch p.ptp 200 217", "p.ptp was not written, though"},
    {MAKE_TAPE "break OUTCH", "reader t.ptp", "t.ptp was not read"},
    {MAKE_TAPE "break LOAD", "reader t.ptp", "t.ptp is read when the machine goes on"},
    {MAKE_TAPE "break OPEN if [F9]=3 and [300]=5A", "reader t.ptp", "t.ptp has been read"},
    {"break SCAND", "measure dac 1s", "measure: the debugger stopped it; there is no result"},
    {"break SCAND", "display", "display: the debugger stopped it; there is no result"},
    {"break SCAND", "segments", "segments: the debugger stopped it; there is no result"},
    {"attach lamps; break SCAND", "lamps", "lamps: the debugger stopped it; there is no result"},
    {"break SCAND", "until display \"1234\"", "until: the debugger stopped it"},
    {"break INCPT", "press 1 + 2 3", "key 3 (2) and any after it were not pressed"},
    {"go START; break SCAND", "press 1", "key 1 (1) and"},
    {"save t.wav 200 20F tape=hyper; tape insert t.wav; break RDCHT", "tape read",
     "the outcome will not be checked"},
};

START_TEST(a_command_says_once_what_it_has_not_done)
{
    desk_run("%s", abandoned[_i].set_up);
    assert_contains(desk_run("%s", abandoned[_i].command), "Stopped at");
    assert_contains(desk_notices(), abandoned[_i].warning);
    ck_assert_str_eq(strchr(desk_notices(), '\n'), "\n");
    ck_assert(!file_exists("p.ptp"));
}
END_TEST

static const char *const complete[] = {
    "break SCAND; wait 1s",        "break SCAND; continue",  "break SCAND; step out", "step",
    "break SCAND; until pc SCAND", "break INCPT; press 1 +",
};

START_TEST(a_command_with_nothing_left_to_do_says_nothing)
{
    desk_run("%s", complete[_i]);
    ck_assert(lab->paused);
    ck_assert_str_eq(desk_notices(), "");
}
END_TEST

START_TEST(the_handshake_and_a_paper_tape_finish_when_the_machine_goes_on)
{
    desk_run("break RST; tty 2400");
    ck_assert(lab->paused);
    ck_assert_str_eq(desk_notices(), "");
    desk_run("break clear; until tty \"KIM\"");
    desk_run(MAKE_TAPE "break LOAD; reader t.ptp");
    ck_assert_uint_eq(lab->board->ram[0x300], 0);
    desk_run("break clear; wait 5s");
    ck_assert_uint_eq(lab->board->ram[0x300], 0x5A);
}
END_TEST

START_TEST(a_command_without_words_of_its_own_is_still_reported)
{
    lab->cut_short = true;
    unfinished_say_usual(&(Call){.lab = lab, .command = &(Command){.name = "new"}});
    ck_assert_str_eq(desk_notices(), "new: the debugger stopped it; it did not finish\n");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, a_command_says_once_what_it_has_not_done, 0, COUNT_OF(abandoned));
    tcase_add_loop_test(tests, a_command_with_nothing_left_to_do_says_nothing, 0,
                        COUNT_OF(complete));
    tcase_add_test(tests, the_handshake_and_a_paper_tape_finish_when_the_machine_goes_on);
    tcase_add_test(tests, a_command_without_words_of_its_own_is_still_reported);
}
