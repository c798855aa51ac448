/* The deck's pane, in the real window. */
#include "ui/app.h"

/* one.wav has C1 at 0300. three.wav has D2 at 0310, E3 at 0320, and F4... at 0330 with a dropout.
 */
static void make_tapes(void)
{
    const ShellResult result =
        shell("kimlab run -e 'poke 300 C1; poke 310 D2; poke 320 E3; poke 330 F4;"
              "save one.wav 300 300 tape=hyper; save d.wav 310 310 tape=hyper;"
              "save e.wav 320 320 tape=hyper; save f.wav 330 36F tape=hyper' &&"
              "dd if=/dev/zero of=f.wav bs=8820 seek=26 count=2 conv=notrunc &&"
              "sox d.wav e.wav f.wav three.wav");
    ck_assert_msg(result.status == 0, "%s", result.err);
}

static void click_tape(int percent, int times)
{
    const Area tape = app_find("deck/tape");
    app_click_at(tape.x + tape.width * percent / 100, tape.y + 15, times);
}

START_TEST(dropped_tapes_load_or_offer_their_records)
{
    make_tapes();
    app_start("");
    app_drop("one.wav");
    app_wait_for_leds("0300 C1");
    app_find_text("01  0300–0300  Hypertape ✓");

    app_drop("three.wav");
    app_find_text("a dropout");
    app_click("records/Load 2");
    app_wait_for_leds("0320 E3");
    app_choose("deck/Tape", "Load…");
    app_click("records/Load all");
    app_wait_for_leds("0310 D2");

    click_tape(80, 2);
    app_click("dialog/Load it");
    app_wait_for_leds("0330 F4");
    click_tape(45, 1);
    app_find_text("0:04 / 0:10");
    click_tape(15, 2);
    app_wait_for_leds("0310 D2");

    app_click("deck/Auto warp");
    app_wait_for_state("deck/Auto warp", true);
    app_click("deck/Read by 1873");
    app_find_text("the monitor has read record 1");
    app_click("deck/Enlarge");
    app_click("deck/Read 2");
    app_find_text("the monitor has read record 2");
    app_click("deck/Eject");
    app_click("deck/Demonstration tape");
    app_find("deck/Load 1");
    app_stop();
}

START_TEST(the_readable_part_of_a_record_without_its_start_asks_for_an_address)
{
    const ShellResult result =
        shell("head -c 64 /dev/zero | tr '\\0' Z > z.bin &&"
              "kimlab convert z.bin z.wav --address 0300 --tape hyper && sox z.wav a.wav trim 2.3");
    ck_assert_msg(result.status == 0, "%s", result.err);
    app_start("");
    app_drop("a.wav");
    app_click("records/Load 1");
    app_click("dialog/Load it");
    app_find_text("Load at which address?");
    app_click("dialog/OK");
    app_wait_for_leds("0200 5A");
    app_stop();
}

START_TEST(the_start_and_the_tail_of_a_spliced_record_are_both_offered)
{
    const ShellResult result =
        shell("{ head -c 32 /dev/zero | tr '\\0' Y; head -c 32 /dev/zero | tr '\\0' Z; } > z.bin &&"
              "kimlab convert z.bin z.wav --address 0300 --tape hyper &&"
              "sox z.wav a.wav trim 0 =2.45 =2.7545");
    ck_assert_msg(result.status == 0, "%s", result.err);
    app_start("");
    app_drop("a.wav");
    app_click("records/Load 1");
    app_click("dialog/Load it");
    app_wait_for_leds("0300 59");
    app_drop("a.wav");
    app_click("records/Load 1");
    app_click("dialog/Load the tail");
    app_find_text("Load at which address?");
    app_click("dialog/OK");
    app_wait_for_leds("0200 5A");
    app_stop();
}

START_TEST(stop_ends_a_read_and_a_recording_is_asked_about_until_saved)
{
    app_start("-e 'speed 0.02; tape demo'");
    app_click("deck/Read by 1873");
    app_wait_for_state("deck/Play", true);
    app_click("deck/Stop");
    app_find_text("Cancelled");
    app_wait_for_state("deck/Play", false);

    write_text("saving.lab", "speed 1; poke 17F5 00 02 00 FF; go 1800");
    app_drop("saving.lab");
    app_click("deck/Record");
    app_wait_for_state("deck/Record", true);
    app_find_text("not saved");
    app_click("deck/Stop");
    app_choose("deck/Tape", "Eject");
    app_click("dialog/Cancel");
    app_wait_until_gone("dialog/");
    app_close();
    app_click("dialog/Save…");
    app_choose_file("kept.wav");
    app_wait_for_file("kept.wav");
    app_wait_until_gone("not saved");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    require_tool("sox");
    tcase_add_test(tests, dropped_tapes_load_or_offer_their_records);
    tcase_add_test(tests, the_readable_part_of_a_record_without_its_start_asks_for_an_address);
    tcase_add_test(tests, the_start_and_the_tail_of_a_spliced_record_are_both_offered);
    tcase_add_test(tests, stop_ends_a_read_and_a_recording_is_asked_about_until_saved);
}
