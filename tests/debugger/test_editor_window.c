/* Debugging by source line, in the real window. */
#include "ui/app.h"

/* It should add 3 + 2 + 1, but line 9 lacks a CLC. */
static const char faulty_sum[] = "total = $10\n"
                                 "        .org $0200\n"
                                 "start:  ldx #3\n"
                                 "next:   jsr addx\n"
                                 "        dex\n"
                                 "        bne next\n"
                                 "done:   jmp done\n"
                                 "addx:   txa\n"
                                 "        sec\n"
                                 "        adc total\n"
                                 "        sta total\n"
                                 "        rts\n";

static void edit_sum(const char *before)
{
    write_text("sum.s", faulty_sum);
    Buffer arguments = {0};
    buffer_printf(&arguments, "-e '%s edit sum.s'", before);
    app_start(buffer_text(&arguments));
    buffer_free(&arguments);
}

static void wait_for_line(int line)
{
    Buffer text = {0};
    buffer_printf(&text, "Line %d, column", line);
    app_find_text(buffer_text(&text));
    buffer_free(&text);
}

START_TEST(a_bug_is_found_by_stepping_back)
{
    edit_sum("");
    app_click("editor/Break at line 7");
    app_wait_for_state("editor/Break at line 7", true);
    app_click("editor/Run");
    app_find_text("breakpoint 1");
    wait_for_line(7);

    app_click("editor/New variable");
    app_type("tot\t\n");
    app_find_text("09 (9)");
    app_click("editor/Variable total");
    app_click("menu/Go back to where it was last written");
    wait_for_line(11);
    app_find_text("07 (7)");
    app_find_text("sum.s:4");
    app_click("editor/◀ Back");
    wait_for_line(10);
    app_keys("F12");
    wait_for_line(9);
    app_keys("ctrl+F12");
    wait_for_line(4);
    app_keys("F10");
    wait_for_line(5);
    app_keys("F5");
    wait_for_line(7);
    app_stop();
}
END_TEST

START_TEST(breakpoints_keep_to_their_lines_while_the_text_is_edited)
{
    edit_sum("");
    app_click("editor/Break at line 5");
    app_keys("ctrl+Home Return");
    app_wait_for_state("editor/Break at line 6", true);
    app_keys("F5");
    wait_for_line(6);
    app_keys("ctrl+Home Return Return");
    app_wait_for_state("editor/Break at line 8", true);
    app_wait_for_state("editor/Break at line 6", false);
    app_find_text("Changed since it was loaded");
    app_keys("F5");
    wait_for_line(8);
    app_keys("F9");
    app_wait_for_state("editor/Break at line 8", false);
    app_click("editor/Profile");
    app_click("editor/Pause");
    app_find_text("100%");
    app_stop();
}
END_TEST

START_TEST(the_partner_is_stepped_in_the_editor)
{
    edit_sum("attach partner; select partner; load sum.s; break sum.s:10; go 200; select kim;");
    wait_for_line(10);
    app_wait_for_state("editor/Partner", true);
    app_keys("shift+F11");
    wait_for_line(5);
    app_keys("F12");
    wait_for_line(12);
    app_stop();
}
END_TEST

START_TEST(the_prompt_completes_and_the_tab_leads_to_the_source)
{
    write_text("sum.s", faulty_sum);
    app_start("sum.s -e 'go start; show debugger; step'");
    app_click("debugger/Prompt");
    app_type("ste\tto add\t\n");
    app_find_text("sum.s:8  addx:");
    app_click("debugger/Source line");
    wait_for_line(8);
    app_stop();
}
END_TEST

START_TEST(an_edge_on_the_scope_leads_to_its_line)
{
    write_text("flip.s",
               " .org $0200\n lda #$FF\n sta $1701\nloop: nop\n inc $1700\n nop\n jmp loop\n");
    app_start("-e 'load flip.s; go 200; wait 10ms; scope single'");
    app_find_text("Stopped");
    const Area screen = app_find("scope/screen");
    app_click_at(screen.x + screen.width / 2 + 5, screen.y + screen.height * 7 / 8, 1);
    app_click("menu/Go to the source line that made it");
    wait_for_line(5);
    app_stop();
}
END_TEST

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, a_bug_is_found_by_stepping_back);
    tcase_add_test(tests, breakpoints_keep_to_their_lines_while_the_text_is_edited);
    tcase_add_test(tests, the_partner_is_stepped_in_the_editor);
    tcase_add_test(tests, an_edge_on_the_scope_leads_to_its_line);
    tcase_add_test(tests, the_prompt_completes_and_the_tab_leads_to_the_source);
}
