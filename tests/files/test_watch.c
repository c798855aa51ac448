/* --watch */
#include "boards/kim/board.h"
#include "files/checks.h"
#include "lab/watched_files.h"
#include "support/watching.h"

START_TEST(a_watched_file_is_loaded_again_when_it_changes)
{
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    watched_files_start(lab);
    write_text("in", "01\n");
    result_of(lab, "load in 300; poke 300 77");
    follow_watched_files(lab);
    ck_assert_str_eq(result_of(lab, "peek 300"), "0300: 77\n");

    write_text("in", "02 0G 04 05\n");
    follow_watched_files(lab);
    assert_contains(buffer_text(&attendant.shown), "in:1: \"0G");
    ck_assert_str_eq(result_of(lab, "peek 300"), "0300: 77\n");

    shell("rm in");
    follow_watched_files(lab);
    write_text("in", "02 03\n");
    follow_watched_files(lab);
    ck_assert_str_eq(result_of(lab, "peek 300 2"), "0300: 02 03\n");
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(the_watch_option_reloads_while_commands_wait)
{
    write_text("in", "0200: 01\n");
    const ShellResult result =
        shell("kimlab run --watch --speed 1 in -e 'until display \"0200 02\" within 300s' 2>log & "
              "while ! grep -qs loaded log && kill -0 $!; do sleep 0.05; done; "
              "echo '0200: 02 03' >in; wait $!");
    ck_assert_int_eq(result.status, 0);
}
END_TEST

START_TEST(a_file_goes_to_the_machine_that_it_was_loaded_into)
{
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    watched_files_start(lab);
    write_text("first", "0300: 01\n");
    write_text("second", "0310: 01\n");
    write_text("both", "0320: 01\n");
    result_of(lab, "attach partner; load first; load both; select partner; load second; load both");
    write_text("first", "0300: 02 02\n");
    follow_watched_files(lab);
    ck_assert_str_eq(result_of(lab, "peek 300"), "0300: 00\n");
    ck_assert_str_eq(result_of(lab, "select kim; peek 300"), "0300: 02\n");

    write_text("second", "0310: 03 03\n");
    write_text("both", "0320: 04 04\n");
    follow_watched_files(lab);
    ck_assert_str_eq(result_of(lab, "peek 310"), "0310: 00\n");
    ck_assert_str_eq(result_of(lab, "peek 320"), "0320: 04\n");
    ck_assert_str_eq(result_of(lab, "select partner; peek 310"), "0310: 03\n");
    ck_assert_str_eq(result_of(lab, "peek 320"), "0320: 04\n");

    result_of(lab, "detach partner");
    write_text("second", "0310: 05 05 05\n");
    follow_watched_files(lab);
    assert_contains(buffer_text(&attendant.shown), "the partner is not attached");
    ck_assert_str_eq(result_of(lab, "peek 310"), "0310: 00\n");
    attended_lab_destroy(lab);
}
END_TEST

static Lab *pumped_lab;

static bool pump(void *context)
{
    (void)context;
    follow_watched_files(pumped_lab);
    return true;
}

START_TEST(a_change_waits_for_the_punch)
{
    Attendant attendant = {0};
    Lab *lab = pumped_lab = attended_lab(&attendant, KIM_RAM_FULL);
    watched_files_start(lab);
    write_text("in", "0300: 01\n");
    result_of(lab, "load in; tty 9600; punch before.ptp 0300 031F");
    write_text("in", "0300: 02 03\n");
    lab->frontend.pump = pump;
    result_of(lab, "punch during.ptp 0300 031F");
    ck_assert_int_eq(shell("cmp before.ptp during.ptp").status, 0);
    ck_assert_str_eq(result_of(lab, "wait 2ms; peek 300"), "0300: 02\n");
    attended_lab_destroy(lab);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_watched_file_is_loaded_again_when_it_changes);
    tcase_add_test(tests, the_watch_option_reloads_while_commands_wait);
    tcase_add_test(tests, a_file_goes_to_the_machine_that_it_was_loaded_into);
    tcase_add_test(tests, a_change_waits_for_the_punch);
}
