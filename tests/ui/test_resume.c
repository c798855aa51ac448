/* Closing the window, and carrying on at the next start. */
#include <signal.h>
#include <stdlib.h>

#include "host/file.h"
#include "ui/app.h"
#include "ui/xserver.h"

START_TEST(keyed_in_hex_is_there_at_the_next_start)
{
    app_start("");
    ck_assert(!app_has("bar/Resume"));
    app_type(",0200.a9");
    app_wait_for_leds("0200 A9");
    app_stop();

    app_start("");
    app_find_text("where you left off");
    app_wait_for_leds("0000 00");
    app_click("bar/Resume");
    const Area entry = app_find_text("with your changes");
    app_click_at(entry.x + 5, entry.y + 5, 1);
    app_find_text("back as it was saved");
    app_wait_for_leds("0200 A9");
    app_stop();
}

START_TEST(older_saves_are_in_a_chooser)
{
    app_start("-e 'poke 0000 5A'");
    app_wait_for_leds("0000 5A");
    app_stop();
    shell("cd \"$XDG_DATA_HOME/kimlab\"; mv *.snapshot '2001-01-01 00.00.00 edited.snapshot'; "
          "for s in $(seq 10 19); do touch \"2002-01-01 00.00.$s edited.snapshot\"; done");
    app_start("");
    app_choose("bar/Resume", "Older…");
    app_choose_file("2001-01-01 00.00.00 edited.snapshot");
    app_wait_for_leds("0000 5A");
    app_stop();
}

/* A line for each snapshot that the shell pattern matches, sorted. */
static const char *peek_in(const char *pattern, const char *address)
{
    return shell("for f in %s; do kimlab run \"$f\" -e 'peek %s'; done | sort", pattern, address)
        .out;
}

#define EDITED_SAVES "\"$XDG_DATA_HOME\"/kimlab/*edited.snapshot"

START_TEST(a_keyed_program_stays_on_offer_after_a_start_with_a_file)
{
    write_text("other.txt", "01E0: 11\n");
    app_start("");
    app_type(",01e0.a9");
    app_wait_for_leds("01E0 A9");
    app_stop();
    app_start("other.txt");
    app_wait_for_leds("01E0 11");
    app_stop();
    app_start("");
    app_click("bar/Resume");
    app_find_text("01E0-01E0, with your changes");
    app_find_text("other.txt, 01E0-01E0");
    app_stop();
    ck_assert_str_eq(peek_in(EDITED_SAVES, "01E0"), "01E0: A9\n");
}

START_TEST(windows_that_close_together_each_keep_their_work)
{
    app_start("");
    shell("for b in 1 2 3 4; do kimlab -e \"poke 0300 0$b; quit\" & done; wait");
    app_stop();
    ck_assert_str_eq(peek_in(EDITED_SAVES, "0300"), "0300: 01\n0300: 02\n0300: 03\n0300: 04\n");
}

START_TEST(work_and_recordings_outlive_the_x_server)
{
    app_start("-e 'record pa0 pin.csv; tape record take.wav; wait 10ms; poke 0000 5A'");
    app_wait_for_leds("0000 5A");
    xserver_stop();
    ck_assert_int_eq(app_wait_for_exit(), EXIT_FAILURE);
    ck_assert_str_eq(peek_in(EDITED_SAVES, "0000"), "0000: 5A\n");
    ck_assert(file_exists("pin.csv") && file_exists("take.wav"));
}

static void start_with_work_that_cannot_be_saved(void)
{
    shell("mkdir home; touch \"$XDG_DATA_HOME/kimlab.file\"");
    setenv("HOME", shell("printf %%s \"$PWD/home\"").out, 1);
    setenv("XDG_DATA_HOME", shell("printf %%s \"$XDG_DATA_HOME/kimlab.file\"").out, 1);
    app_start("-e 'poke 0000 5A'");
    app_wait_for_leds("0000 5A");
}

START_TEST(a_closing_save_that_fails_asks_the_user)
{
    start_with_work_that_cannot_be_saved();
    app_close();
    app_find_text("Your work could not be saved");
    app_click("dialog/Cancel");
    app_wait_until_gone("dialog/");
    app_keys("ctrl+q");
    app_click("dialog/Save elsewhere…");
    app_choose_file("kept.snapshot");
    ck_assert_int_eq(app_wait_for_exit(), 0);
    ck_assert_str_eq(peek_in("kept.snapshot", "0000"), "0000: 5A\n");
}

START_TEST(with_nobody_to_ask_it_is_saved_in_the_home_folder)
{
    start_with_work_that_cannot_be_saved();
    app_signal(SIGTERM);
    app_wait_for_exit();
    assert_contains(buffer_text(read_whole("app.err")), "your work is saved in");
    ck_assert_str_eq(peek_in("home/*.snapshot", "0000"), "0000: 5A\n");
}

START_TEST(a_recording_that_cannot_be_completed_keeps_the_window_open)
{
    const bool is_tape = _i == 0;
    shell("mkdir gone");
    app_start(is_tape ? "-e 'tape record gone/take.wav; wait 10ms; poke 0000 5A'"
                      : "-e 'record pa0 gone/pin.csv; wait 10ms; poke 0000 5A'");
    app_wait_for_leds("0000 5A");
    shell("rm -r gone");
    app_close();
    app_find_text("A recording could not be saved");
    ck_assert(app_has("dialog/Save elsewhere…") == is_tape);
    app_click("dialog/Close anyway");
    ck_assert_int_eq(app_wait_for_exit(), EXIT_FAILURE);
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, keyed_in_hex_is_there_at_the_next_start);
    tcase_add_test(tests, older_saves_are_in_a_chooser);
    tcase_add_test(tests, a_keyed_program_stays_on_offer_after_a_start_with_a_file);
    tcase_add_test(tests, windows_that_close_together_each_keep_their_work);
    tcase_add_test(tests, work_and_recordings_outlive_the_x_server);
    tcase_add_test(tests, a_closing_save_that_fails_asks_the_user);
    tcase_add_test(tests, with_nobody_to_ask_it_is_saved_in_the_home_folder);
    tcase_add_loop_test(tests, a_recording_that_cannot_be_completed_keeps_the_window_open, 0, 2);
}
