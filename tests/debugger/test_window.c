/* The Debugger tab, in the real window. */
#include "debugger/desk.h"
#include "ui/app.h"

#define STOPPED_AT_0200 "-e '" COUNTING_PROGRAM "break 200; go 200; wait 1s; break clear'"

static void enter(const char *text)
{
    app_type(text);
    app_keys("Return");
}

static void check_at_prompt(const char *command, const char *expected)
{
    app_click("debugger/Prompt");
    enter(command);
    app_find_text(expected);
}

static void right_click(const char *widget)
{
    const Area area = app_find(widget);
    app_xdotool("mousemove --window $W %d %d click 3", area.x + area.width / 2, area.y + 8);
}

START_TEST(the_small_tab_breaks_steps_and_goes_back)
{
    app_start(STOPPED_AT_0200);
    app_find_text("breakpoint 1");
    app_click("debugger/Break 0206");
    app_wait_for_state("debugger/Break 0206", true);
    app_click("debugger/Run");
    app_find_text("breakpoint 2");
    app_keys("F11");
    app_click("debugger/Stack");
    app_find_text("JSR $0210 at 0206");
    app_keys("shift+F11");
    app_find_text("The stack is empty.");
    app_keys("F12");
    app_find_text("6 cycles back");
    check_at_prompt("help", "> help");
    app_keys("shift+F5");
    app_find_text("breakpoint 2 · 20 cycles back");

    app_click("debugger/Breaks");
    app_click("debugger/Clear 2");
    app_click("debugger/New point");
    enter("write 300 if value=5");
    app_find_text("3  write 0300 if value=5");
    app_keys("Escape F5");
    app_find_text("watchpoint 3, 0203 writes 05 to 0300");
    right_click("debugger/Line 0209");
    app_click("menu/Run to here");
    app_wait_until_gone("watchpoint 3, 0203");
    check_at_prompt("regs", "PC=0209 A=05");
    app_keys("Up Return");
    app_click("debugger/Chips");
    app_find_text("05       05     FF");
    app_stop();
}
END_TEST

START_TEST(the_enlarged_tab_edits_registers_code_and_memory)
{
    app_start(STOPPED_AT_0200);
    const Area code = app_find("debugger/Code");
    app_xdotool("mousemove --window $W %d %d key F8", code.x + 50, code.y + 5);
    app_click("debugger/Trace on");
    app_click("debugger/Profile on");
    app_click("debugger/Y");
    enter("7f");
    app_click("debugger/C");
    app_wait_for_state("debugger/C", true);

    const Area line = app_find("debugger/Line 0200");
    app_click_at(line.x + line.width - 40, line.y + 8, 2);
    enter("ldx #zz");
    app_find_text("'zz' is neither");
    app_keys("ctrl+a");
    enter("ldx #41");
    enter("dex");
    app_keys("Escape");
    app_click("notice/failure");
    app_click("debugger/Memory address");
    enter("0301");
    app_type("c0de");
    app_find_text("00 C0 DE 00");
    app_click("debugger/Zero");
    check_at_prompt("step 3; regs", "PC=0206 A=00 X=40 Y=7F S=FF P=21");
    app_find_text("8 cy");
    app_find_text("100.0%");

    const Area bytes = app_find_text("40 C0 DE 00");
    const uint32_t mark = 0x3A3121;
    do {
        app_look();
    } while (app_count_pixels((Area){bytes.x, bytes.y, 14, bytes.height}, mark, 8) < 20 &&
             (app_keep_waiting("the mark on 0300"), true));
    ck_assert_int_lt(app_count_pixels((Area){bytes.x + 90, bytes.y, 100, bytes.height}, mark, 8),
                     20);

    const Area traced = app_find_text("A=00 X=41 Y=7F");
    app_click_at(traced.x + 4, traced.y + 4, 1);
    app_find_text("6 cycles back");
    app_stop();
}
END_TEST

START_TEST(the_key_that_led_to_a_stop_does_not_change_the_past)
{
    app_start("-e '" COUNTING_PROGRAM "break 206; press AD 0 2 0 0; save pressed.bin 0 0'");
    app_wait_for_file("pressed.bin"); /* The monitor misses a key that overlaps the one before. */
    app_wait_for_leds("0200 A2");
    app_click("board/GO");
    app_find_text("breakpoint 1");
    check_at_prompt("back 9999999", "the start of history");
    check_at_prompt("break clear; speed max; wait 60s; regs", "PC=02");
    app_wait_for_state("board/GO", false);
    app_stop();
}
END_TEST

START_TEST(the_reason_for_a_stop_goes_when_a_load_moves_the_pc)
{
    write_text("p.ptp", ";020200A94200EF\r\n;0000010001\r\n");
    app_start(STOPPED_AT_0200);
    app_find_text("breakpoint 1");
    app_click("debugger/Prompt");
    enter("load p.ptp");
    app_click("debugger/Stack");
    app_wait_until_gone("breakpoint 1");
    app_stop();
}
END_TEST

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, the_small_tab_breaks_steps_and_goes_back);
    tcase_add_test(tests, the_key_that_led_to_a_stop_does_not_change_the_past);
    tcase_add_test(tests, the_enlarged_tab_edits_registers_code_and_memory);
    tcase_add_test(tests, the_reason_for_a_stop_goes_when_a_load_moves_the_pc);
}
