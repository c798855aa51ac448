/* `launch`, and the templates, each by running it. */
#include "lesson/course.h"
#include "support/support.h"

static ShellResult run(const char *commands)
{
    shell("cp '%s'/*.s .", source_path("programs/templates"));
    write_text("test.lab", commands);
    const ShellResult result = shell("kimlab run test.lab");
    ck_assert_msg(result.status == 0, "%s%s", result.out, result.err);
    return result;
}

START_TEST(the_leds_blink)
{
    ck_assert_str_eq(
        run("launch leds.s; wait 200ms; display; wait 450ms; display; wait 400ms; display").out,
        "6502 ?1\n____ __\n6502 ?1\n");
}

START_TEST(the_keys_are_shown)
{
    run("tty on; launch keys.s; press 1 2 A F; display; expect \"12AF 0F\"\n"
        "press GO; display; expect \"12AF 13\"; press 7; display; expect \"2AF7 07\"");
}

START_TEST(the_teletype_answers)
{
    run("launch teletype.s; until tty \"HELLO! TYPE SOMETHING.\"; wait 200ms\n"
        "type \"K\"; until tty \"K = 4B\"");
    shell("grep -v Needs teletype.s > plain.s");
    assert_contains(run("launch plain.s").err, "Needs: teletype");
}

START_TEST(a_program_that_listens_at_once_receives_only_what_is_typed)
{
    write_text("hex.s", "  .org $0200\nnext: jsr $1E5A\n  jsr $1E3B\n  jmp next\n");
    shell("(echo '; Needs: teletype'; cat hex.s) > needs.s");
    const char *out = run(_i ? "tty on; launch hex.s; wait 1s; type \"K\"; wait 1s"
                             : "launch needs.s; wait 1s; type \"K\"; wait 1s")
                          .out;
    assert_contains(out, "0000 00 K4B");
}

START_TEST(the_dac_gives_the_frequency_that_the_comment_works_out)
{
    /* 1 MHz / (102 x 13 + 1 cycles) */
    assert_contains(run("launch dac.s; measure dac 1s").out, "753.");
}

START_TEST(the_interrupt_counts_seconds_and_leaves_nothing_behind)
{
    write_text("next.s", "  .org $0200\n  cli\n  ldx #0\nloop: dey\n  bne loop\n  dex\n  bne loop\n"
                         "  brk\n  .res 100, $02\n");
    run("launch interrupt.s; wait 12500ms; display; expect \"0000 12\"\n"
        "launch interrupt.s; wait 1500ms; display; expect \"0000 01\"\n"
        "launch next.s; wait 1s; display; expect \"020B 02\"");
}

START_TEST(a_source_with_errors_changes_nothing)
{
    write_text("bad.s", "; Needs: dac\n  .org $0200\n  lda #1\n  jmp nowhere\n");
    const ShellResult result = shell("kimlab run -e 'launch bad.s'");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "bad.s:4:");
    assert_contains(shell("kimlab run -e 'edit bad.s'").err, "part of the window");
    assert_contains(shell("kimlab run -e 'launch none.s'").err, "none.s");
}

START_TEST(a_changed_copy_runs_on_the_library_s_bench)
{
    shell("sed 's/= .0440/= $1200/' '%s' > mine.s; echo '; Needs: library funcgen' >> mine.s; cp "
          "'%s' mine.cfg",
          source_path("programs/funcgen/funcgen.s"), source_path("programs/funcgen/funcgen.cfg"));
    const char *out = run("launch mine.s; wait 100ms; measure dac 1s").out;
    ck_assert_msg(strstr(out, "1200.0") || strstr(out, "1199.9"), "%s", out);
}

START_TEST(every_library_program_starts_as_a_copy)
{
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        if (course_has(program) && !library_find_binary(program->name)) {
            continue; /* The learner writes the program. */
        }
        const ShellResult result = shell("kimlab run -e 'launch %s; wait 50ms'", program->name);
        ck_assert_msg(result.status == 0 && strstr(result.err, ".s: loaded"), "%s: %s",
                      program->name, result.err);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_leds_blink);
    tcase_add_test(tests, the_keys_are_shown);
    tcase_add_test(tests, the_teletype_answers);
    tcase_add_loop_test(tests, a_program_that_listens_at_once_receives_only_what_is_typed, 0, 2);
    tcase_add_test(tests, the_dac_gives_the_frequency_that_the_comment_works_out);
    tcase_add_test(tests, the_interrupt_counts_seconds_and_leaves_nothing_behind);
    tcase_add_test(tests, a_source_with_errors_changes_nothing);
    tcase_add_test(tests, a_changed_copy_runs_on_the_library_s_bench);
    tcase_add_test(tests, every_library_program_starts_as_a_copy);
}
