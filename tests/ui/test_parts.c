/* The window's parts that need no display: pace, key strokes, LED glow and preferences. */
#include <math.h>

#include "base/random.h"
#include "support/support.h"
#include "ui/circuit/strokes.h"
#include "ui/kit/led_display.h"
#include "ui/preferences.h"
#include "ui/shell/notices.h"
#include "ui/shell/pacer.h"

static Cycle catch_up(Pacer *pacer, Cycle now, Random *random)
{
    while (pacer_is_behind(pacer)) {
        now += 1000 + random_below(random, 7); /* A slice ends with a whole instruction. */
        pacer_count(pacer, now);
    }
    return now;
}

START_TEST(the_pace_holds_over_a_minute_of_uneven_frames)
{
    const double mhz = (double[]){1, 0.01, 20}[_i];
    Random random = {1};
    Pacer pacer;
    Cycle now = 0;
    double seconds = 0;
    pacer_start(&pacer, now, 500);
    while (seconds < 60) {
        seconds += random_below(&random, 100) == 0 ? 0.2 : 0.03 * random_unit(&random);
        pacer_refill(&pacer, 500 + seconds, mhz);
        now = catch_up(&pacer, now, &random);
    }
    ck_assert_double_eq_tol((double)now, seconds * mhz * 1e6, 1010);
    ck_assert_double_eq_tol(pacer.measured_mhz, mhz, mhz / 5000);
}

START_TEST(a_stall_a_pause_or_a_jump_leaves_no_debt)
{
    Random random = {1};
    Pacer pacer;
    pacer_start(&pacer, 0, 0);
    pacer_refill(&pacer, 5, 1);
    const Cycle now = catch_up(&pacer, 0, &random);
    ck_assert_uint_lt(now, 20000);
    pacer_refill(&pacer, 5.2, 0);
    ck_assert(!pacer_is_behind(&pacer));
    pacer_count(&pacer, 900000000);
    pacer_count(&pacer, 7000);
    pacer_refill(&pacer, 5.21, 1);
    ck_assert_double_eq_tol((double)catch_up(&pacer, 7000, &random), 17000, 1010);
}

START_TEST(each_stroke_gets_its_time_down_and_up)
{
    Strokes strokes = {.down_cycles = 50 * CYCLES_PER_MS, .up_cycles = 50 * CYCLES_PER_MS};
    Buffer log = {0};
    strokes_press(&strokes, 1);
    strokes_release(&strokes);
    strokes_press(&strokes, 1);
    strokes_press(&strokes, 2);
    for (unsigned ms = 100; ms < 2000; ms++) {
        if (ms == 1000) {
            strokes_release(&strokes);
        }
        if (strokes_advance(&strokes, ms * CYCLES_PER_MS)) {
            buffer_printf(&log, "%c%d@%u ", strokes.down ? '+' : '-', strokes.key, ms);
        }
    }
    ck_assert_str_eq(buffer_text(&log), "+1@100 -1@150 +1@200 -1@250 +2@300 -2@1000 ");
    buffer_free(&log);
}

/* Scans as the monitor does, with the ghost of a wrong pattern before each digit. */
static Cycle scan(Leds *leds, LedDisplay *display, Cycle now, uint8_t segments)
{
    for (unsigned digit = 0; digit < LED_DIGITS; digit++) {
        leds_drive(leds, digit, 0x7F, now);
        leds_drive(leds, digit, segments, now + 4);
        leds_drive(leds, digit, 0, now + 684);
        now += 710;
        led_display_update(display, leds, now);
    }
    return now;
}

START_TEST(the_monitors_scan_is_steady_and_changes_show_at_once)
{
    Leds leds = {0};
    LedDisplay display = {0};
    Cycle now = 0;
    while (now < 50000) {
        now = scan(&leds, &display, now, 0x01);
    }
    const LedDisplay steady = display;
    ck_assert_uint_gt(steady.glow[5][0], 0);
    ck_assert_uint_eq(steady.glow[5][1], 0);
    while (now < 1000000) {
        now = scan(&leds, &display, now, 0x01);
        ck_assert_mem_eq(display.glow, steady.glow, sizeof steady.glow);
    }
    while (now < 1040000) {
        now = scan(&leds, &display, now, 0x02);
    }
    ck_assert_uint_eq(display.glow[5][0], 0);
    ck_assert_uint_eq(display.glow[5][1], steady.glow[5][0]);

    /* Another machine, whose counters are lower, must not flash every segment. */
    leds = (Leds){0};
    led_display_update(&display, &leds, 2000000);
    led_display_update(&display, &leds, 2010000);
    ck_assert(led_display_is_dark(&display));
}

START_TEST(preferences_keep_what_they_do_not_know)
{
    Error error;
    Preferences preferences;
    shell("mkdir kimlab");
    write_text("kimlab/settings",
               "version = 9\r\n# a = b\nodd line\n size=12 \nflag = maybe\nn = 1e9");
    assert_ok(preferences_load(&preferences, &error));
    ck_assert_double_eq(preferences_number(&preferences, "size", 0, 1, 100), 12);
    ck_assert_double_eq(preferences_number(&preferences, "n", 5, 1, 100), 5);
    ck_assert(preferences_flag(&preferences, "flag", true));
    preferences_set_text(&preferences, "folder", "/a=b\nsize = 1");
    assert_ok(preferences_save(&preferences, &error));
    preferences_free(&preferences);
    ck_assert_str_eq(buffer_text(read_whole("kimlab/settings")),
                     "version = 9\n# a = b\nodd line\nsize = 12\nflag = maybe\nn = 1e9\n"
                     "folder = /a=b?size = 1\n");
}

START_TEST(a_settings_file_that_cannot_be_read_is_left_alone)
{
    Error error;
    Preferences preferences;
    shell("mkdir kimlab; head -c 70000 /dev/zero > kimlab/settings");
    ck_assert(!preferences_load(&preferences, &error));
    assert_contains(error.message, "too large");
    preferences_set_flag(&preferences, "sound.on", true);
    ck_assert(preferences_flag(&preferences, "sound.on", false));
    assert_ok(preferences_save(&preferences, &error));
    preferences_free(&preferences);
    ck_assert_uint_eq(read_whole("kimlab/settings")->size, 70000);
}

START_TEST(settings_may_have_a_mark_any_line_ends_and_comments)
{
    Error error;
    Preferences preferences;
    shell("mkdir kimlab 'box #2'");
    write_text("kimlab/settings", "\xEF\xBB\xBFsize = 12 # wide\rflag = on# loud\r\n"
                                  "folder = box #2\rother = box #2  # tapes\r");
    assert_ok(preferences_load(&preferences, &error));
    ck_assert_double_eq(preferences_number(&preferences, "size", 0, 1, 100), 12);
    ck_assert(preferences_flag(&preferences, "flag", false));
    ck_assert_str_eq(preferences_text(&preferences, "folder", ""), "box #2");
    ck_assert_str_eq(preferences_text(&preferences, "other", ""), "box #2");
    preferences_set_number(&preferences, "size", 14);
    assert_ok(preferences_save(&preferences, &error));
    preferences_free(&preferences);
    ck_assert_str_eq(buffer_text(read_whole("kimlab/settings")),
                     "size = 14 # wide\nflag = on# loud\nfolder = box #2\n"
                     "other = box #2  # tapes\nversion = 1\n");
}

START_TEST(two_windows_merge_their_settings_by_key)
{
    Error error;
    Preferences first;
    Preferences second;
    shell("mkdir kimlab");
    write_text("kimlab/settings", "version = 1\na = 0\nb = 0\n");
    assert_ok(preferences_load(&first, &error));
    assert_ok(preferences_load(&second, &error));
    preferences_set_number(&second, "a", 1);
    assert_ok(preferences_save(&second, &error));
    preferences_set_number(&first, "a", 2);
    preferences_set_number(&first, "c", 3);
    assert_ok(preferences_save(&first, &error));
    preferences_set_number(&second, "b", 4);
    assert_ok(preferences_save(&second, &error));
    preferences_free(&first);
    preferences_free(&second);
    ck_assert_str_eq(buffer_text(read_whole("kimlab/settings")),
                     "version = 1\na = 2\nb = 4\nc = 3\n");
}

START_TEST(the_answer_to_a_later_command_is_not_hidden_by_a_warning_however_quick)
{
    static Notices notices;
    notices_add(&notices, "damaged", TONE_WARNING);
    notices_add(&notices, "loaded", TONE_NEWS);
    notices_expire(&notices, 1);
    ck_assert_str_eq(notices_most_urgent(&notices, NULL)->text, "damaged");
    notices.commands_sent++;
    notices_add(&notices, "read", TONE_NEWS);
    notices_expire(&notices, 1.1);
    ck_assert_str_eq(notices_most_urgent(&notices, NULL)->text, "read");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_answer_to_a_later_command_is_not_hidden_by_a_warning_however_quick);
    tcase_add_loop_test(tests, the_pace_holds_over_a_minute_of_uneven_frames, 0, 3);
    tcase_add_test(tests, a_stall_a_pause_or_a_jump_leaves_no_debt);
    tcase_add_test(tests, each_stroke_gets_its_time_down_and_up);
    tcase_add_test(tests, the_monitors_scan_is_steady_and_changes_show_at_once);
    tcase_add_test(tests, preferences_keep_what_they_do_not_know);
    tcase_add_test(tests, a_settings_file_that_cannot_be_read_is_left_alone);
    tcase_add_test(tests, settings_may_have_a_mark_any_line_ends_and_comments);
    tcase_add_test(tests, two_windows_merge_their_settings_by_key);
}
