/* kimlab among other programs: closed streams, pipes, logs and signals. */
#include "support/support.h"

START_TEST(nothing_printed_lands_in_a_file_when_a_stream_is_closed)
{
    static const char *const closed[] = {">&-", "2>&-", "<&- >&- 2>&-"};
    static const char commands[] = "'record pa1 r.csv; peek 0300 2; wait 2ms; snapshot save s'";
    shell("kimlab run -e %s; mv r.csv whole.csv", commands);
    for (size_t i = 0; i < COUNT_OF(closed); i++) {
        ck_assert_int_eq(
            shell("kimlab run -e %s %s; cmp whole.csv r.csv && rm r.csv", commands, closed[i])
                .status,
            0);
    }
}
END_TEST

START_TEST(a_hangup_is_ignored_under_nohup_and_cancels_otherwise)
{
    for (int with_nohup = 0; with_nohup < 2; with_nohup++) {
        const ShellResult result =
            shell("echo '0200: 01' >in; rm -f log; env --default-signal=HUP %s kimlab run --watch "
                  "--speed 1 in -e 'until display \"0200 02\" within 200s' 2>log & "
                  "while ! grep -qs loaded log && kill -0 $!; do sleep 0.05; done; "
                  "kill -HUP $!; echo '0200: 02 03' >in; wait $!",
                  with_nohup ? "nohup" : "");
        ck_assert_int_eq(result.status, with_nohup ? 0 : 1);
    }
}
END_TEST

START_TEST(a_run_ends_when_its_reader_has_gone)
{
    /* LDA #'*'; JSR OUTCH; JMP 0200, for a year. */
    ck_assert_str_eq(shell("kimlab run --tty=9600 -e 'poke 0200 A9 2A 20 A0 1E 4C 00 02; go 0200; "
                           "wait 30000000s; snapshot save reached' | head -c 4000 | tail -c 3; ls")
                         .out,
                     "***");
}
END_TEST

START_TEST(a_file_that_is_a_standard_stream_is_continued)
{
    shell("echo before >log; ln -s /dev/stdout out.txt");
    shell("kimlab run -e 'poke 300 5A; peek 300; save out.txt 300 300; peek 301' >>log");
    ck_assert_str_eq(buffer_text(read_whole("log")), "before\n0300: 5A\n0300: 5A\n0301: 00\n");
    shell("echo before >log; kimlab run -e 'poke 300 5A; save /dev/stdout 300 300' >>log");
    assert_contains(buffer_text(read_whole("log")), "before\n;0103005A005E");
    shell("echo before >log; kimlab run --tty -e 'wait 1s; transcript /dev/fd/5' 5>>log");
    assert_contains(buffer_text(read_whole("log")), "before\n\nKIM");
    ck_assert_str_eq(shell("kimlab run -e 'save out.txt 300 300' | cat").out, "0300: 00\n");
}
END_TEST

START_TEST(control_characters_in_results_are_not_printed)
{
    write_text("a\x1B\xC2\x9D.lbl", "al 0300 .x\xC2\x9By\n");
    const ShellResult result = shell(
        "kimlab convert clock 't\x1B]0;.wav'; kimlab run t*.wav a*.lbl -e 'title \"a\\e[2Jb\"; "
        "card; set deck; symbols; break 0300; disasm 0300 1; poke 300 EA; go 300; wait 1ms'");
    assert_contains(result.out, "a?[2Jb\n");
    assert_contains(result.out, "t?]0;.wav");
    assert_contains(result.out, "x?y");
    ck_assert(!strpbrk(result.out, "\x1B\x9B\x9D") && !strpbrk(result.err, "\x1B\x9B\x9D"));
}
END_TEST

/* Seven scripts that each call the next a hundred times would run for years. */
START_TEST(a_script_in_which_no_time_passes_can_be_interrupted)
{
    shell("for i in 1 2 3 4 5 6; do yes \"script $((i + 1)).lab\" | head -100 >$i.lab; done");
    write_text("7.lab", "peek 0200\n");
    const ShellResult result =
        shell("kimlab run 1.lab >log & while ! test -s log; do sleep 0.01; done; kill $!; wait $!");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "cancelled");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_script_in_which_no_time_passes_can_be_interrupted);
    tcase_add_test(tests, nothing_printed_lands_in_a_file_when_a_stream_is_closed);
    tcase_add_test(tests, a_hangup_is_ignored_under_nohup_and_cancels_otherwise);
    tcase_add_test(tests, a_run_ends_when_its_reader_has_gone);
    tcase_add_test(tests, a_file_that_is_a_standard_stream_is_continued);
    tcase_add_test(tests, control_characters_in_results_are_not_printed);
}
