/* The top bar, the guide card, the layout and the window's life. */
#include <signal.h>
#include <stdlib.h>

#include "base/text.h"
#include "host/file.h"
#include "ui/app.h"

START_TEST(the_welcome_card_leads_to_basic)
{
    app_start("");
    app_click("guide/BASIC");
    app_find_text("Programs:  BASIC");
    app_stop();
}

START_TEST(the_spectrum_comes_out_from_behind_a_tune)
{
    app_start("music");
    app_click("guide/Edit 1");
    app_wait_until_gone("Autoset");
    app_click("guide/Spectrum");
    app_wait_for_state("scope/FFT", true);
    app_stop();
}

START_TEST(a_newcomer_starts_a_program_and_is_asked_before_work_is_lost)
{
    app_start("");
    app_find_text("Welcome");
    app_click("guide/Function generator");
    app_find_text("Programs:  Function generator");
    app_wait_for_leds("____ __");
    app_find_text("440.0 Hz");
    const char *const keys[] = {"board/ST", "board/1", "board/0", "board/0", "board/0"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        app_click(keys[i]);
    }
    app_wait_for_leds("__10 00");
    app_click("board/A");
    app_find_text("1.000 kHz");
    Area crests = app_find("scope/all");
    crests = (Area){crests.x + 40, crests.y + 16, crests.width / 2, crests.height / 5};
    app_look();
    ck_assert_int_gt(app_count_pixels(crests, 0x7DFCB0, 50), 100);
    app_click("board/RS");
    app_wait_for_leds("0*** **");
    app_type(",2000.77");
    app_wait_for_leds("2000 77");
    app_choose("bar/Programs", "Function generator");
    app_click("dialog/Discard");
    app_wait_for_leds("____ __");
    app_stop();
}

START_TEST(a_long_guide_scrolls_and_its_buttons_work)
{
    shell("(echo 'title Lesson'; for n in $(seq 40); do echo \"guide \\\"Step $n.\\\"\"; done;"
          " echo 'button \"Do it\" \"poke 0000 6B\"') > lesson.lab");
    app_start("-e 'script lesson.lab'");
    app_find_text("Step 1.");
    ck_assert(!app_shows("Step 40."));
    app_click("guide/Do it");
    app_wait_for_leds("0000 6B");
    app_wheel("guide/scroll bar", -30);
    app_find_text("Step 40.");
    app_stop();
}

START_TEST(pause_warp_and_cancel_work_during_a_command)
{
    app_start("-e 'wait 100000s; poke 0000 11'");
    app_find("bar/Cancel");
    app_click("bar/Warp");
    app_wait_for_state("bar/Warp", true);
    app_type("1234");
    app_wait_for_leds("1234 00");
    app_click("bar/Pause");
    app_find_text("Paused at");
    app_type("0000");
    app_find_text("keys wait");
    app_wait_for_leds("1234 00");
    app_click("bar/1 MHz");
    app_wait_for_leds("0000 00");
    write_text("dropped.lab", "poke 0000 22\n");
    app_drop("dropped.lab");
    app_find_text("1 waiting");
    app_click("bar/Cancel");
    app_wait_until_gone("bar/Cancel");
    app_find_text("Also cancelled: 1 waiting");
    app_find("notice/warning");
    app_wait_for_leds("0000 00");
    app_stop();
}

START_TEST(help_and_enlarged_panes_come_and_go)
{
    app_start("");
    app_keys("F1");
    app_find_text("ST, from anywhere");
    app_type("5");
    app_resize(1300, 700);
    app_click("help/Close");
    app_click("board/Enlarge");
    app_wait_for_state("board/all", true);
    ck_assert_int_gt(app_find("board/all").width, 1200);
    ck_assert(!app_has("scope/all"));
    app_click("board/A");
    app_wait_for_leds("000A 00");
    app_keys("Escape");
    app_click("scope/Enlarge");
    app_wait_until_gone("board/all");
    app_keys("F8");
    const Area divider = app_find("window/above teletype");
    app_drag(divider.x + 50, divider.y + 4, divider.x + 50, divider.y - 46);
    while (app_find("window/above teletype").y > divider.y - 48) {
        app_keep_waiting("the divider to move");
    }
    app_keys("ctrl+equal");
    while (app_find("bar/Help").height < 32) {
        app_keep_waiting("larger controls");
    }
    app_stop();
}

static void check_widgets_are_apart(void)
{
    char *map = strdup(app_map());
    MapEntry one;
    MapEntry other;
    for (const char *rest = map; (rest = app_next_entry(rest, &one));) {
        const bool ours = !strncmp(one.name, "bar/", 4) || !strncmp(one.name, "board/", 6) ||
                          !strncmp(one.name, "guide/", 6) || !strncmp(one.name, "tabs/", 5);
        if (one.is_text || !ours || strstr(one.name, "/all")) {
            continue;
        }
        ck_assert_msg(one.area.height >= 20, "%s is cut off", one.name);
        for (const char *next = rest; (next = app_next_entry(next, &other));) {
            const Area a = one.area;
            const Area b = other.area;
            if (!other.is_text && !strstr(other.name, "/all") && a.x < b.x + b.width &&
                b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height) {
                ck_abort_msg("%s overlaps %s", one.name, other.name);
            }
        }
    }
    free(map);
}

START_TEST(the_smallest_window_holds_everything_and_is_remembered)
{
    shell("mkdir kimlab; printf '# mine\\nfrom.the.future = 7\\nwindow.width = wide\\n' "
          "> kimlab/settings");
    app_start("");
    ck_assert_int_eq(app_find("window/all").width, 1280);
    app_resize(1024, 640);
    check_widgets_are_apart();
    app_click("board/3");
    app_wait_for_leds("0003 00");
    app_click("bar/Sound");
    app_wait_for_state("bar/Sound", true);
    app_stop();
    assert_contains(buffer_text(read_whole("kimlab/settings")), "# mine\nfrom.the.future = 7\n");

    setenv("KIMLAB_SCALE", "2", 1);
    app_start("");
    ck_assert_int_eq(app_find("window/all").width, 2048);
    ck_assert_int_eq(app_find("window/all").height, 1280);
    app_wait_for_state("bar/Sound", true);
    app_click("board/E");
    app_wait_for_leds("000E 00");
    app_stop();
}

START_TEST(a_hidden_window_draws_nothing_and_runs_on)
{
    write_text("later.lab", "until display \"0001\" within 1000s; save done.ptp 0 0; wait 1000s\n");
    app_start("-e 'script later.lab'");
    app_xdotool("key 0 0 0 0 0 0 0 0 1 windowunmap --sync $W");
    app_wait_for_file("done.ptp");
    remove("app.map");
    app_close();
    ck_assert_int_eq(app_wait_for_exit(), 0);
    ck_assert(!file_exists("app.map"));
}

START_TEST(commands_take_a_picture_and_quit)
{
    app_launch("-e 'press 1 2; display; screenshot shot.png; quit; poke nonsense 00'");
    ck_assert_int_eq(app_wait_for_exit(), 0);
    ck_assert_str_eq(buffer_text(read_whole("app.out")), "0012 00\n");
    ck_assert_mem_eq(read_whole("shot.png")->bytes + 12, "IHDR\0\0\x05\0\0\0\x03\x20", 12);

    app_launch("-e 'load missing.ptp; quit'");
    ck_assert_int_eq(app_wait_for_exit(), 1);
    assert_contains(buffer_text(read_whole("app.err")), "kimlab: missing.ptp");
}

START_TEST(a_signal_ends_it_tidily_even_in_a_command)
{
    app_start("-e 'wait 100000s'");
    app_signal(SIGTERM);
    ck_assert_int_eq(app_wait_for_exit(), 0);
    assert_contains(buffer_text(read_whole("kimlab/settings")), "window.width = 1280");
}

START_TEST(without_a_display_it_points_to_run)
{
    const ShellResult result =
        shell("env -u DISPLAY -u WAYLAND_DISPLAY -u XDG_RUNTIME_DIR -u SDL_VIDEODRIVER "
              "DBUS_SESSION_BUS_ADDRESS=disabled: kimlab -e quit");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "kimlab run");
    ck_assert_msg(text_starts_nocase(result.err, "kimlab: "), "%s", result.err);
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, the_welcome_card_leads_to_basic);
    tcase_add_test(tests, the_spectrum_comes_out_from_behind_a_tune);
    tcase_add_test(tests, a_newcomer_starts_a_program_and_is_asked_before_work_is_lost);
    tcase_add_test(tests, a_long_guide_scrolls_and_its_buttons_work);
    tcase_add_test(tests, pause_warp_and_cancel_work_during_a_command);
    tcase_add_test(tests, help_and_enlarged_panes_come_and_go);
    tcase_add_test(tests, the_smallest_window_holds_everything_and_is_remembered);
    tcase_add_test(tests, a_hidden_window_draws_nothing_and_runs_on);
    tcase_add_test(tests, commands_take_a_picture_and_quit);
    tcase_add_test(tests, a_signal_ends_it_tidily_even_in_a_command);
    tcase_add_test(tests, without_a_display_it_points_to_run);
}
