/* The editor, in the real window. */
#include <signal.h>

#include "host/file.h"
#include "ui/app.h"

static const char shows_1234[] = "        .include \"kim.inc\"\r\n"
                                 "        .org $0200\r\n"
                                 "start:  lda #$12\r\n"
                                 "        sta POINTH\r\n"
                                 "        lda #$34\r\n"
                                 "        sta POINTL\r\n"
                                 "        sta INH\r\n"
                                 "again:  jsr SCANDS\r\n"
                                 "        jmp again\r\n";

static void wait_for_content(const char *path, const char *part)
{
    while (shell("grep -rqF '%s' %s", part, path).status != 0) {
        app_keep_waiting(part);
    }
}

static void point_at(const char *text)
{
    const Area area = app_find_text(text);
    app_xdotool("mousemove --window $W %d %d", area.x + area.width / 2, area.y + area.height / 2);
}

START_TEST(a_new_user_writes_mends_runs_and_saves_a_program)
{
    app_start("");
    app_resize(1024, 640);
    app_click("guide/Write a program");
    app_click("editor/Empty");
    app_wait_for_state("editor/text", true);
    app_type("lda #$C5\nsta POINTH\nsta POINTL\nsta INH\nloop:\tjsr SCANDZ\njmp loop");
    app_find_text("untitled.s:9: 'SCANDZ' is not defined");
    app_find_text("0200 A9 C5");
    app_keys("F5");
    app_find_text("Line 9, column 13");
    app_keys("End BackSpace");
    app_type("S");
    app_wait_until_gone("editor/problem");
    app_click("editor/Run");
    app_wait_for_leds("C5C5 C5");
    point_at("SCANDS");
    app_find_text("$1F1F");
    point_at("jmp");
    app_find_text("JMP: jump");

    app_keys("ctrl+s");
    app_choose_file("mine");
    app_wait_for_file("mine.s");
    assert_contains(buffer_text(read_whole("mine.s")), "INH\nloop:   jsr SCANDS\n        jmp loop");
    app_wait_for_state("editor/text", true);
    app_keys("ctrl+w");
    app_click("editor/mine.s");
    app_find("editor/tab mine.s");
    app_stop();
}

START_TEST(a_dropped_source_is_searched_changed_and_saved_as_it_was)
{
    write_text("a.s", shows_1234);
    app_start("");
    app_drop("a.s");
    app_wait_for_state("editor/text", true);
    app_find_text("CR LF");
    app_keys("ctrl+f");
    app_type("again\tforever");
    app_find_text("1 of 2");
    app_click("editor/All");
    app_click("editor/Close find");
    app_keys("ctrl+g");
    app_type("sta\n");
    app_find_text("Line 3, column 1");

    const Area first = app_find_text("$12");
    const Area second = app_find_text("$34");
    app_click_at(first.x + first.width - 5, first.y + first.height / 2, 2);
    app_keys("ctrl+c");
    /* The drag and the Ctrl after it reach a busy window together. */
    app_signal(SIGSTOP);
    app_drag(second.x + second.width / 3, second.y + 4, second.x + second.width + 30, second.y + 4);
    app_xdotool("keydown ctrl");
    app_signal(SIGCONT);
    app_map();
    app_xdotool("key v keyup ctrl key Return");
    app_type("nop brk");
    app_keys("ctrl+z F5");
    app_wait_for_leds("1212 12");
    app_click("editor/Save");
    wait_for_content("a.s", "forever");
    assert_contains(buffer_text(read_whole("a.s")),
                    "#$12\r\n        nop \r\n        sta POINTL\r\n");
    app_stop();
}

START_TEST(unsaved_text_survives_a_kill_and_a_close)
{
    app_start("-e 'edit new.s'");
    app_wait_for_state("editor/text", true);
    app_type("; precious");
    wait_for_content("kimlab/unsaved/*.txt", "precious");
    app_signal(SIGKILL);
    app_wait_for_exit();
    app_start("");
    app_find_text("; precious");
    app_type(" words");
    app_stop();
    app_start("");
    app_find_text("; precious words");
    app_click("editor/close new.s");
    app_click("dialog/Discard");
    app_find("editor/LEDs");
    app_stop();
    ck_assert_str_eq(shell("ls kimlab/unsaved").out, "");
    ck_assert(!file_exists("new.s"));
}

START_TEST(outside_changes_are_followed_or_asked_about)
{
    write_text("a.s", "; first\n");
    app_start("-e 'edit a.s'");
    app_find_text("; first");
    write_text("a.s", "; second\n");
    app_find_text("; second");
    app_type("; mine ");
    app_find_text("; mine ; second");
    write_text("a.s", "; third\n");
    app_find("editor/Keep mine");
    app_keys("ctrl+s");
    app_click("dialog/Cancel");
    ck_assert_str_eq(buffer_text(read_whole("a.s")), "; third\n");
    app_click("editor/Load that version");
    app_find_text("; third");
    app_keys("ctrl+z ctrl+s");
    wait_for_content("a.s", "; mine ; second");
    app_stop();
}

START_TEST(a_library_program_is_changed_and_run_as_a_copy)
{
    app_start("clock");
    app_wait_for_leds("1200 **");
    app_click("guide/Show the source");
    app_wait_for_state("editor/text", true);
    app_keys("ctrl+f");
    app_type("$12");
    app_keys("Escape");
    app_type("$07");
    app_keys("F5");
    app_wait_for_leds("0700 **");
    app_choose("bar/Programs", "Interrupt clock");
    app_wait_for_leds("1200 **");
    app_stop();
}

START_TEST(templates_bring_forward_what_they_use)
{
    app_start("-e 'show editor'");
    app_click("editor/Keys");
    app_keys("F5");
    app_find_text("keys.s: loaded");
    app_keys("7");
    app_wait_for_leds("0007 07");
    app_choose("editor/New", "DAC");
    app_keys("F5");
    app_find("scope/all");
    app_click("tabs/Editor");
    app_choose("editor/New", "Teletype");
    app_keys("F5");
    app_find_text("HELLO! TYPE");
    app_find("teletype/all");
    app_stop();
}

START_TEST(a_long_source_is_shown_to_its_end)
{
    shell("(echo '  .org $2000'; seq 10000 | sed 's/.*/l&: lda l&/') > long.s");
    app_start("-e 'edit long.s 10001'");
    app_find_text("952D AD 2D 95");
    app_keys("ctrl+g");
    app_type("l5000\n");
    app_find_text("Line 5001,");
    app_type("nop\n");
    app_find_text("30001 bytes");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, a_new_user_writes_mends_runs_and_saves_a_program);
    tcase_add_test(tests, a_dropped_source_is_searched_changed_and_saved_as_it_was);
    tcase_add_test(tests, unsaved_text_survives_a_kill_and_a_close);
    tcase_add_test(tests, outside_changes_are_followed_or_asked_about);
    tcase_add_test(tests, a_library_program_is_changed_and_run_as_a_copy);
    tcase_add_test(tests, templates_bring_forward_what_they_use);
    tcase_add_test(tests, a_long_source_is_shown_to_its_end);
}
