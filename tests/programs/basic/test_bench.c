/* BASIC and the hardware: keys, breaks, the panel, the DAC, the K-1008 and the tape. */
#include "files/basic_text.h"
#include "programs/basic/talk.h"

static const unsigned bauds[] = {110, 1200, 4800, 9600};

static void set_speed(unsigned baud)
{
    run("tty %u; go 2003", baud);
    hear();
}

START_TEST(a_break_key_stops_a_loop_and_other_keys_wait_for_input)
{
    set_speed(bauds[_i]);
    say("10 A=A+1.5:IF B=0 THEN 10\n20 INPUT A$:PRINT \"<\"A$\">\"");
    run("type \"RUN\\r\"; wait 1s; key \"\\x03\"");
    assert_contains(hear(), "BREAK IN 10");
    run("type \"CONT\\r\"; wait 1s; key \"HI\\r\"; wait 2s; poke %04X 00 00 01",
        basic_address("letter_values") + 5);
    assert_contains(hear(), "CONT\n? HI\n<HI>");
}

START_TEST(text_that_is_pasted_while_a_loop_runs_is_not_lost)
{
    set_speed(bauds[_i]);
    run("type \"FOR I=1 TO 25000:NEXT\\rPRINT 1000000+200000+30000+4000+500+60+7+.5\\r\"");
    assert_contains(hear(), " 1234567.5 ");
}

START_TEST(escape_and_st_stop_whatever_runs)
{
    static const char *const busy[] = {"10 PRINT 1;:GOTO 10", "10 WAIT 768,1", "10 @LED 1,30000",
                                       "10 GET A$:GOTO 10",   "10 INPUT A",    "10 LOAD"};
    for (size_t i = 0; i < 2 * COUNT_OF(busy); i++) {
        say("%s", busy[i / 2]);
        run("type \"RUN\\r\"; wait 300ms; %s; wait 300ms", i % 2 ? "press ST" : "key \"\\e\"");
        assert_contains(hear(), "BREAK");
    }
}

START_TEST(a_break_key_ends_a_listing)
{
    run("basic load reversi; type \"LIST\\r\"; key \"\\x03\"; wait 50ms");
    const char *printed = strstr(hear(), "LIST");
    assert_contains(printed, "10 REM");
    ck_assert_ptr_null(strstr(printed, "910 DATA"));
}

/* A real terminal does not wait for a look, so its start bit is often noticed late. */
START_TEST(a_break_key_that_comes_at_any_moment_is_noticed)
{
    set_speed(1200);
    say("10 A=A*1.01+1:A=A/3:GOTO 10");
    for (unsigned delay = 0; delay < 8000; delay += 900) {
        run("set teletype pace=auto; type \"RUN\\r\"; wait 50ms; wait %uus", delay + 1);
        run("set teletype pace=fixed; key \"\\x03\"; wait 500ms");
        assert_contains(hear(), "BREAK IN 10");
    }
}

START_TEST(get_takes_a_key_if_there_is_one)
{
    run("type \"GET A$,A:?LEN(A$);A\\r\"; wait 100ms");
    assert_contains(hear(), "\n 0  0 \n");
    say("10 GET A$:IF A$=\"\" THEN 10\n20 GET A:IF A=0 THEN 20\n30 PRINT A$;A");
    run("type \"RUN\\rx7\"; wait 100ms");
    assert_contains(hear(), "RUN\nx 7 \n");
}

START_TEST(the_panel_and_the_dac_obey)
{
    ck_assert_str_eq(run("type \"@LED \\\"c0ffee\\\",500\\r\"; wait 99ms; display"), "C0FF EE\n");
    ck_assert_str_eq(run("type \"@LED 42,500\\r\"; wait 99ms; display"), "____ 42\n");
    ck_assert_str_eq(run("type \"@LED 123456,500\\r\"; wait 99ms; display"), "1234 56\n");
    hear();
    ck_assert_str_eq(say("?@KEY"), "-1 \n");
    run("hold B");
    ck_assert_str_eq(say("?@KEY"), " 11 \n");
    say("@DAC 228");
    run("release; measure dac 1ms; expect max=2~0.001");
    run("type \"@TONE 440,1500\\r\"; wait 99ms; measure dac 1s; expect freq=440~0.5");
}

START_TEST(points_and_lines_reach_the_k1008)
{
    say("@PLOT 0,0:@PLOT 319,199:@PLOT 320,0:@PLOT -1,5:@LINE 8,1,15,1:@PLOT 9,1,0:@PLOT 8,1,2");
    ck_assert_str_eq(run("peek C000"), "C000: 80\n");
    ck_assert_str_eq(run("peek C028 2"), "C028: 00 3F\n");
    ck_assert_str_eq(run("peek DF3F 2"), "DF3F: 01 00\n");
    say("@CLS:@LINE 30,40,20,-10:FOR Y=0 TO 41:FOR X=18 TO 32:N=N+@POINT(X,Y):NEXT X,Y");
    ck_assert_str_eq(say("?N;@POINT(22,0);@POINT(26,20);@POINT(319,199)"), " 41  1  1  0 \n");
    ck_assert_str_eq(say("@SCREEN 0:?FRE(0)>42000:@CLS"), "-1 \n?ILLEGAL QUANTITY ERROR\n");
    say("@SCREEN 40960:@PLOT 1,0");
    ck_assert_str_eq(run("peek A000"), "A000: 40\n");
}

START_TEST(a_program_goes_to_tape_and_comes_back)
{
    say("10 GOTO 30\n30 PRINT \"FROM TAPE\";1.5\nRUN");
    run("click \"Save to tape\"");
    assert_contains(run("tape list"), "5800");
    ck_assert(!basic_is_unsaved(rig.lab->board));
    hear();
    say("NEW\n5 REM ANOTHER");
    run("click \"Load from tape\"");
    hear();
    ck_assert_str_eq(say("RUN"), "FROM TAPE 1.5 \n");

    say("NEW");
    run("tty off; press RS; tape rewind; tape read; basic prompt");
    hear();
    ck_assert_str_eq(say("RUN"), "FROM TAPE 1.5 \n");
}

START_TEST(load_takes_the_record_asked_for_and_keeps_the_program_if_it_is_none)
{
    say("10 PRINT 1");
    run("save one.wav 5800 5810 tape=hyper id=07; save cut.wav 5800 5808 tape=hyper");
    say("10 PRINT 2");
    run("tape insert cut.wav; type \"LOAD\\r\"; tape play; until tty \"?BAD RECORDING\"");
    run("tape rewind; type \"LOAD 7\\r\"; tape play; wait 4s; tape insert one.wav; tape play");
    ck_assert_str_eq(run("basic list"), "10 PRINT 2\n");
    hear();
    ck_assert_str_eq(say("LIST"), "10 PRINT 1\n");
}

START_TEST(the_monitor_is_a_word_away)
{
    say("10 PRINT 5");
    assert_contains(say("@MONITOR"), "2003 4C");
    run("type G");
    hear();
    ck_assert_str_eq(say("RUN"), " 5 \n");
}

void add_tests(TCase *tests)
{
    talk_add_fixture(tests);
    tcase_add_loop_test(tests, a_break_key_stops_a_loop_and_other_keys_wait_for_input, 0,
                        COUNT_OF(bauds));
    tcase_add_loop_test(tests, text_that_is_pasted_while_a_loop_runs_is_not_lost, 0,
                        COUNT_OF(bauds));
    tcase_add_test(tests, escape_and_st_stop_whatever_runs);
    tcase_add_test(tests, a_break_key_ends_a_listing);
    tcase_add_test(tests, a_break_key_that_comes_at_any_moment_is_noticed);
    tcase_add_test(tests, get_takes_a_key_if_there_is_one);
    tcase_add_test(tests, the_panel_and_the_dac_obey);
    tcase_add_test(tests, points_and_lines_reach_the_k1008);
    tcase_add_test(tests, a_program_goes_to_tape_and_comes_back);
    tcase_add_test(tests, load_takes_the_record_asked_for_and_keeps_the_program_if_it_is_none);
    tcase_add_test(tests, the_monitor_is_a_word_away);
}
