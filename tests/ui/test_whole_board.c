/* The whole board in the real window: pointing, probing, wiring and slow motion. */
#include "ui/app.h"

static Area middle_of(const char *widget)
{
    const Area area = app_find(widget);
    return (Area){area.x + area.width / 2, area.y + area.height / 2, 0, 0};
}

static void drag(const char *from, const char *to)
{
    const Area start = middle_of(from);
    const Area end = middle_of(to);
    app_drag(start.x, start.y, end.x, end.y);
}

START_TEST(parts_tell_pins_probe_and_wires_are_dragged)
{
    app_start("-e 'poke 1701 FF; poke 1700 01; attach teleprinter in=none'");
    app_click("board/Whole board");
    app_wait_for_state("board/P2 pa0", true);
    app_wait_for_state("board/P2 pa1", false);
    app_click("board/U3 pa1");
    app_find_text("A data=01 dir=FF");
    app_click("board/U4 k3");
    app_find_text("Channel 1 of the scope is on k3");

    drag("board/P2 pb2", "board/teleprinter in");
    app_wait_for_state("board/teleprinter in", true);
    app_find_text("pb2");
    drag("board/scope ch2", "board/U24 digit1");
    app_find_text("digit1");
    drag("board/scope ch2", "board/Speed");
    app_wait_for_state("board/scope ch2", false);
    drag("board/P2 pa1", "board/P2 pb4");
    app_wait_for_state("board/P2 pb4", false);
    /* By its plug, which is just outside the finger. */
    const Area from = middle_of("board/P2 pb4");
    const Area to = middle_of("board/P2 pb3");
    app_drag(from.x - (from.y - to.y) * 11 / 4, from.y, to.x, to.y);
    app_wait_for_state("board/P2 pb3", false);
    app_wait_for_state("board/P2 pb4", true);
    app_stop();
}

START_TEST(slow_motion_lights_digits_in_turn_and_go_starts_a_program_slowly)
{
    /* Ten times CLV, then a loop that would fill the scope if the program were hurried too. */
    app_start("-e 'poke 0200 B8 B8 B8 B8 B8 B8 B8 B8 B8 B8 4C 0A 02; wait 100ms; speed 5kHz; "
              "set scope view=logic pins=bus time=2us'");
    app_wait_for_leds("_0__ __");
    app_wait_for_leds("__0_ __");
    app_choose("bar/Slow motion", "1 Hz");
    app_type(",0200g");
    app_find_text("CLV");
    app_find_text("B8");
    app_stop();
}

START_TEST(a_paused_board_goes_on_cycle_by_cycle)
{
    static const char *const cycles[] = {"0201 → 5A read", "0202 → 8D read", "0203 → 00 read",
                                         "0204 → 17 read", "1700 ← 5A write"};
    /* LDA #5A; STA 1700; JMP 0205 */
    app_start("-e 'poke 0200 A9 5A 8D 00 17 4C 05 02; go 0200; pause'");
    app_click("board/Whole board");
    app_find_text("0200 → A9 read");
    for (size_t i = 0; i < COUNT_OF(cycles); i++) {
        app_click("board/Next cycle");
        app_find_text(cycles[i]);
    }
    app_find_text("U3 ports");
    app_wait_for_state("board/U1 rw", false);
    app_wait_for_state("board/U4 k5", false);
    app_click("board/Next cycle");
    app_find_text("JMP $0205");
    app_wait_for_state("board/U1 sync", true);
    app_stop();
}

START_TEST(notes_that_are_kept_over_the_board_can_be_put_away)
{
    app_start("-e 'layout board'");
    app_resize(1024, 640);
    app_find_text("Point at a part");
    for (int by_key = 0; by_key < 2; by_key++) {
        const Area pin = middle_of("board/U1 a2");
        app_click_at(pin.x, pin.y + 12, 1);
        app_xdotool("mousemove --window $W 700 20");
        const Area cross = app_find_text("×");
        app_find_text("U1 · 6502");
        if (by_key) {
            app_keys("Escape");
        } else {
            app_click_at(cross.x + cross.width / 2, cross.y + cross.height / 2, 1);
        }
        app_wait_until_gone("U1 · 6502");
    }
    app_stop();
}

START_TEST(the_bus_can_be_read_at_once_in_the_smallest_window)
{
    app_start("-e 'layout board; poke 0200 4C 00 02; go 0200; set scope view=logic'");
    app_resize(1024, 640);
    app_click("scope/Bus");
    app_find_text("JMP");
    app_stop();
}

START_TEST(slow_motion_is_found_by_its_name)
{
    app_start("");
    app_keys("ctrl+p");
    app_find("finder/Search");
    app_type("slow");
    app_keys("Return");
    app_wait_for_state("layout/Board", true);
    app_find_text("2 kHz");
    app_stop();
}

START_TEST(a_lesson_keeps_its_large_leds_in_a_large_window)
{
    app_start("-e 'layout lesson; pane board wider; pane board wider; pane board taller; "
              "pane board taller'");
    while (app_find("board/all").height < 460) {
        app_keep_waiting("a pane that has room for the whole board");
    }
    app_click("board/Whole board");
    app_find("board/U1 sync");
    app_keys("Escape");
    app_click("board/Close-up");
    app_find("board/Whole board");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, a_lesson_keeps_its_large_leds_in_a_large_window);
    tcase_add_test(tests, notes_that_are_kept_over_the_board_can_be_put_away);
    tcase_add_test(tests, the_bus_can_be_read_at_once_in_the_smallest_window);
    tcase_add_test(tests, slow_motion_is_found_by_its_name);
    tcase_add_test(tests, parts_tell_pins_probe_and_wires_are_dragged);
    tcase_add_test(tests, slow_motion_lights_digits_in_turn_and_go_starts_a_program_slowly);
    tcase_add_test(tests, a_paused_board_goes_on_cycle_by_cycle);
}
