/* The commands and their syntax, as `kimlab run` shows them. */
#include "support/support.h"

static const struct {
    const char *commands;
    const char *output;
} results[] = {
    {"display", "0000 00\n"},
    {"PRESS 0 2 0 0 da a 9; display; segments", "0200 A9\n3F 5B 3F 3F 77 6F\n"},
    {"poke $200 0xA9 42 # a comment; peek 0\npeek 0200 2", "0200: A9 42\n"},
    {"peek 10 17", "0010: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\n0020: 00\n"},
    {"peek 17FA 6", "17FA: 00 1C 00 00 00 1C\n"},
    {"poke POINTL+1 02; until display \"0200 00\"; peek pointh", "00FB: 02\n"},
    {"hold 7; wait 1s; release; wait 20ms; display", "0007 00\n"},
    {"poke 200 EA EA; poke F1 01 80 11 22 33; go 200; until pc 201; regs",
     "PC=0201 A=11 X=33 Y=22 S=80 P=21 CYCLE="},
    {"poke 200 E8 4C 00 02; go 200; until pc 200; until pc 200; until pc 200; regs", "X=02"},
    {"poke 200 EA EA; sst on; press 0 2 0 0 GO; display", "0201 EA\n"},
    {"poke 200 4C 00 02; go 200; press ST; display", "0200 4C\n"},
    {"poke 200 4C 00 02; go 200; display; wait 1s; status", "____ __\nRunning at 0200\n"},
    {"poke 200 22; go 200; wait 1ms; status", "Jammed at 0200 by opcode 22; press RS\n"},
    {"poke 17FE 00 00; go 200; wait 1s; status", "Went through the unset vector at 17FE"},
    {"poke 17FA 00 00; poke 17FE 00 00; press ST; wait 1s; status", "unset vector at 17FA"},
    {"poke 0 4C 00 00; poke 17FA 00 00; go 0; press ST; wait 1s; status", "Running at 0000\n"},
    {"go 1800; wait 1s; status", ", writing a tape\n"},
    {"tty 300; go 1E2F; wait 150ms; status", ", printing\n"},
    {"attach generator freq=3000; wire gen tape.in; go 1873; wait 1s; status",
     "Reading the tape\n"},
    {"go 1873; wait 1s; status", "Waiting for tape\n"},
    {"poke 200 2C 40 17 30 FB; go 200; wait 1s; status", "Waiting for the teletype\n"},
    {"poke 200 CE 01 17 EE 00 17 4C 03 02; go 200; wait 1ms; measure dac 2304ms",
     "freq=434.03 min=-2.560 max=2.540 rms=1.478 duty=50.0\n"},
    {"measure pa0 1ms", "freq=0.00 min=5.000 max=5.000 rms=5.000 duty=100.0\n"},
    {"poke 1701 01; wire pa0 pb1; peek 1702; unwire pa0 pb1; peek 1702", "1702: FD\n1702: FF\n"},
    {"poke 200 4C 00 02; go 200; wire pb7 nmi; poke 170D 10; until pc 1C00; peek 1707", "80"},
    {"title T; guide \"a;b # c\"; button \"Go on\" \"peek 0; peek 1\"; card; click \"go on\"",
     "T\na;b # c\n[Go on]\n0000: 00\n0001: 00\n"},
    {"poke 2000 55; power 1k; poke 0001 66; peek 2000 2", "2000: 00 66\n"},
    {"peek 0; expect \"0000: 00\"; measure pa0 1ms; expect min=5.1~0.1; quit; until pc 0", "duty"},
    {"help peek", "peek ADDR [COUNT]"},
};

START_TEST(commands_print_their_results)
{
    ShellResult result = shell("kimlab run -e '%s'", results[_i].commands);
    ck_assert_str_eq(result.err, "");
    assert_contains(result.out, results[_i].output);
    ck_assert_int_eq(result.status, 0);
}
END_TEST

static const struct {
    const char *commands;
    const char *message;
} failures[] = {
    {"peek 0; frobnicate", "there is no command 'frobnicate'"},
    {"peek 0; peek", "too few arguments; write: peek ADDR [COUNT]"},
    {"peek 0; title \"open", "a quote is not closed"},
    {"title \"\\q\"", "'\\q' is no escape"},
    {"peek 10000", "'10000' is no address"},
    {"peek %n%s", "'%n%s' is no address"},
    {"peek 0 0", "not a decimal number from 1 to 65536"},
    {"poke 0 100", "'100' is no byte"},
    {"poke FFFF 1 2", "run past FFFF"},
    {"wait 5", "give a unit"},
    {"wait -1s", "is no time"},
    {"wait nans", "is no time"},
    {"press 1 G", "'G' is not one of 0, 1"},
    {"until pc 1234 within 10ms", "pc \"1234\" did not come within 0.01s"},
    {"until tty \"a\\r\" within 1ms", "tty \"a\\r\" did not come"},
    {"until display \"1111 11\" within 1s", "the display shows 0000 00"},
    {"until display hello", "cannot show 'hello'"},
    {"measure pb6 1s", "there is no signal 'pb6'; choose from pa0"},
    {"attach toaster", "there is no device 'toaster'"},
    {"set dac gain=2", "the dac has no setting 'gain'"},
    {"wire pa0 pb3; wire pa1 pb3", "two outputs would drive pb3"},
    {"wire pa0 pa1; wire pa1 pa0", "back to itself"},
    {"wire pa0 tty.tx", "an output of the board"},
    {"unwire pa0 pa1", "no wire from pa0 to pa1"},
    {"expect 1", "wanted '1'"},
    {"screenshot a.png", "there is no window"},
    {"program nothing", "the library has no 'nothing'"},
    {"button x \"click x\"; click x", "nested more than 16 deep"},
};

START_TEST(a_bad_command_fails_with_its_cause_and_prints_nothing)
{
    ShellResult result = shell("kimlab run -e '%s'", failures[_i].commands);
    assert_contains(result.err, "kimlab: ");
    assert_contains(result.err, failures[_i].message);
    ck_assert_str_eq(result.out, "");
    ck_assert_int_eq(result.status, 1);
}
END_TEST

START_TEST(a_number_outside_its_tolerance_fails_expect)
{
    ck_assert_int_eq(shell("kimlab run -e 'measure pa0 1ms; expect min=5.2~0.1'").status, 1);
}
END_TEST

START_TEST(a_script_error_names_file_and_line_with_any_line_ends)
{
    shell("mkdir 'a folder'");
    write_text("a folder/outer.lab", "\xEF\xBB\xBF# first\r\npeek 0\r\nscript inner.lab\r\n");
    write_text("a folder/inner.lab", "peek 1\r\rpeek zz\rpeek 2");
    ShellResult result = shell("kimlab run -e 'script \"a folder/outer.lab\"'");
    ck_assert_str_eq(result.out, "0000: 00\n0001: 00\n");
    assert_contains(result.err, "kimlab: a folder/outer.lab:3: a folder/inner.lab:3: peek: 'zz'");
}
END_TEST

START_TEST(a_script_that_calls_itself_is_stopped)
{
    write_text("loop.lab", "script loop.lab");
    assert_contains(shell("kimlab run -e 'script loop.lab'").err, "nested more than 16 deep");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, commands_print_their_results, 0, COUNT_OF(results));
    tcase_add_loop_test(tests, a_bad_command_fails_with_its_cause_and_prints_nothing, 0,
                        COUNT_OF(failures));
    tcase_add_test(tests, a_number_outside_its_tolerance_fails_expect);
    tcase_add_test(tests, a_script_error_names_file_and_line_with_any_line_ends);
    tcase_add_test(tests, a_script_that_calls_itself_is_stopped);
}
