/* The keypad and the LEDs, in the real window. */
#include "base/text.h"
#include "ui/app.h"

/* JMP 0200: never lights the display. */
#define DARK_LOOP "poke 0200 4C 00 02; go 0200"

static void click_keys(const char *const *keys)
{
    for (; *keys; keys++) {
        char name[32];
        text_format(name, sizeof name, "board/%s", *keys);
        app_click(name);
    }
}

START_TEST(the_briefest_clicks_give_one_digit_each)
{
    app_start("");
    app_wait_for_leds("0000 00");
    click_keys((const char *[]){"AD", "0", "2", "1", "F", "DA", "A", "9", NULL});
    app_wait_for_leds("021F A9");
    click_keys((const char *[]){"AD", NULL});
    const Area seven = app_find("board/7");
    app_click_at(seven.x + 10, seven.y + 10, 3);
    app_wait_for_leds("F777 00");
    app_stop();
}

START_TEST(quick_typing_loses_nothing)
{
    app_start("-e 'speed 4'");
    app_type(",0200.a9+42+85+10+00,0201");
    app_wait_for_leds("0201 42");
    app_type(",0200g,0010");
    app_wait_for_leds("0010 42");
    app_stop();
}

START_TEST(a_key_stays_down_and_looks_it_while_it_is_held)
{
    app_start("");
    const Area key = app_find("board/5");
    app_xdotool(_i ? "keydown 5" : "mousemove %d %d mousedown 1", key.x + 10, key.y + 10);
    app_wait_for_leds("0005 00");
    app_wait_for_state("board/5", true);
    ck_assert_int_gt(app_count_pixels(key, 0xF2B544, 30), 10);
    app_xdotool(_i ? "keyup 5" : "mouseup 1");
    app_wait_for_state("board/5", false);
    app_wait_for_leds("0005 00");
    ck_assert_int_eq(app_count_pixels(key, 0xF2B544, 30), 0);
    app_stop();
}

START_TEST(a_jam_is_reported_and_rs_recovers)
{
    app_start("-e 'poke 0200 02; go 0200'");
    app_find_text("Jammed at 0200");
    app_wait_for_leds("____ __");
    app_click("board/RS");
    app_wait_until_gone("Jammed");
    app_wait_for_leds("0*** **");
    app_stop();
}

START_TEST(st_stops_and_sst_steps)
{
    app_start("-e '" DARK_LOOP "'");
    app_find_text("Running at 0200");
    app_keys("F3");
    app_wait_for_leds("0200 4C");
    app_type(".ea+ea,0200");
    app_click("board/SST");
    app_wait_for_state("board/SST", true);
    app_click("board/GO");
    app_wait_for_leds("0201 EA");
    app_stop();
}

START_TEST(a_segment_glows_by_the_time_that_it_is_driven)
{
    /* Lights all of the first digit for about 2 % of the time, and of the second for the rest. */
    app_start("-e 'poke 0200 A9 7F 8D 41 17 8D 40 17 A9 09 8D 42 17 A9 0B 8D 42 17 "
              "A2 38 CA D0 FD F0 EF; go 0200'");
    app_wait_for_leds("_8__ __");
    const Area dim = app_find("board/digit 1");
    const Area dark = app_find("board/digit 3");
    const uint32_t dim_red = app_pixel(dim.x + dim.width / 2, dim.y + dim.height / 2) >> 16;
    const uint32_t dark_red = app_pixel(dark.x + dark.width / 2, dark.y + dark.height / 2) >> 16;
    ck_assert_uint_gt(dim_red, dark_red + 30);
    app_stop();
}

START_TEST(changing_the_ram_asks_before_it_discards_work)
{
    app_start("-e 'poke 0000 5A'");
    app_choose("board/RAM", "1K RAM");
    app_find_text("Clear the memory?");
    app_keys("Return"); /* It never discards. */
    app_wait_until_gone("dialog/");
    app_wait_for_leds("0000 5A");
    app_choose("board/RAM", "1K RAM");
    app_click("dialog/Discard");
    app_wait_for_leds("0000 00");
    app_find_text("· 1K RAM");
    app_stop();
}

START_TEST(the_rom_and_the_jumper_can_be_changed)
{
    /* A ROM of opcode 02 throughout jams at once. */
    shell("head -c 2042 /dev/zero | tr '\\0' '\\2' > jam.bin; "
          "printf '\\0\\34\\0\\34\\0\\34' >> jam.bin");
    app_start("");
    app_choose("board/RAM", "ROM dump…");
    app_choose_file("jam.bin");
    app_find_text("Jammed at 1C00");
    app_choose("board/RAM", "Built-in monitor");
    app_wait_for_leds("0000 00");
    shell("head -c 1024 jam.bin > low,1.bin; tail -c 1024 jam.bin > high,2.bin");
    app_choose("board/RAM", "ROM dump…");
    app_choose_file("high,2.bin");
    app_find_text("Choose the other");
    app_choose_file("low,1.bin");
    app_find_text("Jammed at 1C00");
    app_choose("board/RAM", "Built-in monitor");
    app_wait_for_leds("0000 00");
    app_click("board/Teletype");
    app_find_text("Waiting for the teletype");
    app_type("0345 ");
    app_find_text("0345 00");
    app_click("board/Keypad");
    app_wait_for_leds("0345 00");
    app_type("6");
    app_wait_for_leds("3456 00");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, the_briefest_clicks_give_one_digit_each);
    tcase_add_test(tests, quick_typing_loses_nothing);
    tcase_add_loop_test(tests, a_key_stays_down_and_looks_it_while_it_is_held, 0, 2);
    tcase_add_test(tests, a_jam_is_reported_and_rs_recovers);
    tcase_add_test(tests, st_stops_and_sst_steps);
    tcase_add_test(tests, a_segment_glows_by_the_time_that_it_is_driven);
    tcase_add_test(tests, the_rom_and_the_jumper_can_be_changed);
    tcase_add_test(tests, changing_the_ram_asks_before_it_discards_work);
}
