/* What the desktop brings: keyboard layouts, dropped text, the clipboard, scale and sound. */
#include <stdlib.h>

#include "host/file.h"
#include "ui/app.h"
#include "ui/xserver.h"

/* X11's numbers for places on the keyboard, which xdotool takes whatever the layout. */
#define ROW_1 "10"
#define ROW_2 "11"
#define ROW_6 "15"
#define ROW_0 "19"
#define US_Q "24"
#define US_O "32"
#define US_A "38"
#define US_F "41"
#define US_M "58"
#define US_COMMA "59"
#define US_PERIOD "60"
#define CTRL "37"
#define SHIFT "50"
#define NUM_LOCK "77"
#define PAD_7 "79"
#define PAD_MINUS "82"
#define PAD_4 "83"
#define PAD_PLUS "86"
#define PAD_2 "88"
#define PAD_0 "90"
#define PAD_POINT "91"
#define PAD_ENTER "104"

static void start_after(const char *set_up, const char *arguments)
{
    xserver_start();
    /* The server takes over the layout of xdotool's keyboard at its first key. */
    app_keys(SHIFT);
    ck_assert_int_eq(shell("%s", set_up).status, 0);
    app_start(arguments);
}

static void wait_for_setting(const char *line)
{
    while (shell("grep -qx '%s' \"$XDG_CONFIG_HOME/kimlab/settings\"", line).status != 0) {
        app_keep_waiting(line);
    }
}

static void click_prompt(void)
{
    app_click("tabs/Debugger");
    app_click("debugger/Prompt");
    app_wait_for_state("debugger/Prompt", true);
}

START_TEST(cyrillic_keys_go_by_their_place)
{
    start_after("setxkbmap ru", "");
    app_keys(US_COMMA " " ROW_0 " " ROW_2 " " US_A " " US_F " " US_PERIOD " " US_F " " ROW_1);
    app_wait_for_leds("02AF F1");
    app_keys(CTRL "+" US_O);
    app_find("chooser/Open");
    app_keys(US_A);
    app_find_text("ф");
    app_stop();
}

START_TEST(the_layout_may_change_while_the_window_is_open)
{
    start_after("true", "");
    shell("setxkbmap gr");
    app_keys(US_A " " US_F);
    app_wait_for_leds("00AF 00");
    app_keys(CTRL "+" US_O);
    app_find("chooser/Open");
    app_stop();
}

START_TEST(azerty_digits_need_no_shift_and_letters_go_by_their_label)
{
    start_after("setxkbmap fr", "");
    app_keys(US_M " " ROW_0 " " SHIFT "+" ROW_2 " " US_Q " " ROW_6);
    app_keys(SHIFT "+" US_COMMA " " ROW_1 " " ROW_2);
    app_wait_for_leds("02A6 12");
    app_keys(CTRL "+" ROW_6);
    wait_for_setting("window.scale = 0.75");
    app_keys(CTRL "+" US_A);
    ck_assert_int_eq(app_wait_for_exit(), 0);
}

START_TEST(the_numeric_pad_works_with_and_without_num_lock)
{
    /* This layout has a comma on the pad. */
    start_after("setxkbmap de", "-e 'poke 0248 A9 5A 85 00 4C 22 1C'");
    app_keys(PAD_0 " " PAD_2 " " PAD_4 " " PAD_7 " " PAD_POINT " " PAD_7 " " PAD_0);
    app_wait_for_leds("0247 70");
    app_keys(NUM_LOCK " " PAD_POINT " " PAD_4 " " PAD_2);
    app_wait_for_leds("0247 42");
    app_keys(PAD_PLUS " " PAD_ENTER " comma " PAD_0 " " PAD_0 " " PAD_0 " " PAD_0);
    app_wait_for_leds("0000 5A");

    app_keys("ctrl+o");
    app_wait_for_state("chooser/Name", true);
    app_keys("a " PAD_4 " " PAD_7 " b shift+BackSpace " NUM_LOCK " " PAD_4 " c " PAD_7 " d");
    app_find_text("da4c7");
    app_keys("Escape");
    app_wait_until_gone("chooser/");
    app_keys(CTRL "+" PAD_MINUS);
    wait_for_setting("window.scale = 0.75");
    app_stop();
}

START_TEST(keys_with_super_belong_to_the_desktop)
{
    app_start("");
    app_keys("super+o super+a 1");
    app_wait_for_leds("0001 00");
    ck_assert(!app_has("chooser/Open"));
    app_stop();
}

START_TEST(the_window_scales_by_xft_dpi)
{
    start_after("echo 'Xft.dpi: 144' | xrdb -nocpp -merge", "");
    ck_assert_int_eq(app_find("window/all").width, 1920);
    app_stop();
}

START_TEST(dropped_text_is_loaded_opened_or_pasted)
{
    write_text("a b.txt", "0320: 33 44\n");
    app_start("");
    app_drop_text("0300: 11 22\r\n0302: 33\r\n");
    app_find_text("dropped text: loaded 0300-0302");
    app_drop_text(";020200A94200EF\n;0000010001\n");
    app_wait_for_leds("0200 A9");
    app_drop_text(";020200A94300EF\n;0000010001\n");
    app_find_text("checksum");
    app_drop_text(shell("printf 'file://%%s/a%%%%20b.txt' \"$PWD\"").out);
    app_wait_for_leds("0320 33");

    app_drop_text("SOME WORDS");
    app_click("dialog/Type it");
    app_find_text("SOME");
    app_wait_until_gone("Cancel");
    app_drop_text("10 PRINT \"HI\"\n20 STOP\n");
    app_find_text("STOP");
    app_wait_until_gone("Cancel");

    click_prompt();
    app_drop_text("peek 0321");
    app_keys("Return");
    app_find_text("0321: 44");
    app_stop();
}

START_TEST(an_oversize_paste_is_called_so)
{
    app_start("--tty");
    shell("head -c 3000000 /dev/zero | tr '\\0' X | xclip -selection clipboard >/dev/null 2>&1");
    app_click("teletype/paper");
    app_keys("ctrl+v");
    app_find_text("too long");
    app_click("notice/failure");
    shell("head -c 2000 /dev/zero | tr '\\0' X | xclip -selection clipboard >/dev/null 2>&1");
    click_prompt();
    app_keys("ctrl+v");
    app_find_text("too long for this field");
    app_stop();
}

START_TEST(a_sound_device_that_goes_away_is_opened_again)
{
    /* This driver writes the sound to a file, and takes a failed write for a lost device. */
    setenv("SDL_AUDIODRIVER", "disk", 1);
    setenv("SDL_DISKAUDIOFILE", "device", 1);
    shell("ln -s /dev/full device");
    app_start("");
    app_click("bar/Sound");
    app_find_text("The sound device has gone");
    shell("ln -sf heard.raw device");
    app_find_text("The sound is back");
    app_stop();
    ck_assert_uint_gt(read_whole("heard.raw")->size, 0);
}

void add_tests(TCase *tests)
{
    app_require();
    require_tool("setxkbmap");
    require_tool("xrdb");
    require_tool("xclip");
    tcase_add_test(tests, cyrillic_keys_go_by_their_place);
    tcase_add_test(tests, the_layout_may_change_while_the_window_is_open);
    tcase_add_test(tests, azerty_digits_need_no_shift_and_letters_go_by_their_label);
    tcase_add_test(tests, the_numeric_pad_works_with_and_without_num_lock);
    tcase_add_test(tests, keys_with_super_belong_to_the_desktop);
    tcase_add_test(tests, the_window_scales_by_xft_dpi);
    tcase_add_test(tests, dropped_text_is_loaded_opened_or_pasted);
    tcase_add_test(tests, an_oversize_paste_is_called_so);
    tcase_add_test(tests, a_sound_device_that_goes_away_is_opened_again);
}
