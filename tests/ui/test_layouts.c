/* Choosing and changing layouts in the real window. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"
#include "lab/library.h"
#include "ui/app.h"
#include "ui/tidiness.h"

/* The debugger shortens a long label by design, so it is given code that has none. */
#define IN_PLAIN_CODE "poke 8000 4C 00 80; go 8000"

static void start_small(const char *arguments)
{
    shell("mkdir -p kimlab; printf 'window.width = 1024\\nwindow.height = 640\\n' >> "
          "kimlab/settings");
    app_start(arguments);
}

static void choose_layout(const char *title)
{
    char name[32];
    text_format(name, sizeof name, "layout/%s", title);
    app_click(name);
    app_wait_for_state(name, true);
}

static bool is_same(Area a, Area b)
{
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

static void show_tab(const char *label, const char *pane)
{
    char name[32];
    text_format(name, sizeof name, "tabs/%s", label);
    if (app_has(name)) {
        app_click(name);
    } else {
        app_choose("tabs/Tabs", label);
    }
    text_format(name, sizeof name, "%s/all", pane);
    app_find(name);
}

static void survey_tabs(const char *scene, Buffer *faults)
{
    static const char *const tabs[][2] = {{"Printers", "printers"},
                                          {"Wiring", "wiring"},
                                          {"Debugger", "debugger"},
                                          {"Editor", "editor"},
                                          {"Teletype", "teletype"}};
    for (size_t i = 0; i < COUNT_OF(tabs); i++) {
        show_tab(tabs[i][0], tabs[i][1]);
        tidiness_list_faults(app_map(), scene, faults);
    }
}

static void require_none(Buffer *faults)
{
    fputs(buffer_text(faults), stderr);
    ck_assert_msg(faults->size == 0, "%.900s", buffer_text(faults));
    buffer_free(faults);
}

START_TEST(the_survey_finds_each_kind_of_fault)
{
    Buffer faults = {0};
    tidiness_list_faults("off 0 0 60 26 a/One\noff 50 0 60 26 a/Two\noff 200 0 9 26 bar/Resume\n"
                         "text 0 100 80 21 Long\ntext 40 102 80 21 Other\n"
                         "text 0 200 80 21 Shor\ntext 74 200 20 21 …\n"
                         "off 0 300 60 26 a/Three\ntext 30 302 90 21 Readout\n",
                         "made up", &faults);
    assert_contains(buffer_text(&faults), "'a/Two' lies on 'a/One'");
    assert_contains(buffer_text(&faults), "bar/Resume is squeezed");
    assert_contains(buffer_text(&faults), "'Other' lies on 'Long'");
    assert_contains(buffer_text(&faults), "'Shor' is cut short");
    assert_contains(buffer_text(&faults), "'Readout' lies on 'a/Three'");
    buffer_free(&faults);
}

START_TEST(nothing_is_cut_or_covered_in_any_layout_of_the_smallest_window)
{
    static const char *const titles[] = {"Board", "Terminal", "Code", "Tape", "Lesson", "Bench"};
    Buffer faults = {0};
    start_small("-e 'poke 0200 01'");
    app_stop();
    app_start("-e 'program funcgen; set scope cursors=on; tape demo; attach ke100; " IN_PLAIN_CODE
              "; load missing.ptp'");
    app_find("notice/failure");
    app_find_text("Δt");
    ck_assert_int_ge(app_find("bar/Resume").width, 80);
    for (size_t i = 0; i < COUNT_OF(titles); i++) {
        choose_layout(titles[i]);
        tidiness_list_faults(app_map(), titles[i], &faults);
    }
    survey_tabs("Bench", &faults);
    app_close();
    app_wait_for_exit();
    require_none(&faults);
}

START_TEST(nothing_is_cut_or_covered_in_panes_of_the_least_size)
{
    static const char *const trees[] = {
        "row 1 column 0 board column 0 guide deck column 1 scope "
        "teletype+printers+wiring+debugger+editor",
        "row 0 column 0 scope guide column 0 wiring+debugger -teletype+deck",
    };
    Buffer faults = {0};
    for (size_t i = 0; i < COUNT_OF(trees); i++) {
        shell("mkdir -p kimlab; echo 'layout.bench = %s' > kimlab/settings", trees[i]);
        start_small(i == 0 ? "-e 'program printer; tape demo; " IN_PLAIN_CODE "'"
                           : "-e 'program funcgen; tape demo; " IN_PLAIN_CODE "'");
        app_find("deck/Read by 1873");
        tidiness_list_faults(app_map(), "least", &faults);
        if (i == 0) {
            survey_tabs("least", &faults);
        } else {
            show_tab("Debugger", "debugger");
            tidiness_list_faults(app_map(), "least", &faults);
        }
        app_stop();
    }
    require_none(&faults);
}

START_TEST(the_terminal_layout_shows_80_by_24_characters)
{
    /* 24 lines, each of a letter and 78 more of it; the screen's last cell gets a Z. */
    write_text("fill.s",
               "        .include \"kim.inc\"\n        .org $0200\n"
               "        lda #'A'\n        sta 0\n"
               "line:   lda #79\n        sta 1\n"
               "cell:   lda 0\n        jsr OUTCH\n        dec 1\n        bne cell\n"
               "        lda #'Z'\n        jsr OUTCH\n        inc 0\n        lda 0\n"
               "        cmp #'Y'\nstop:   beq stop\n        jsr CRLF\n        jmp line\n");
    start_small("-e 'layout terminal; speed max; set teletype mode=ansi; tty on; load fill.s;"
                " wait 1s; tty clear; go 200'");
    app_find_text("XXXZ");
    const Area pane = app_find("teletype/all");
    int full_lines = 0;
    MapEntry entry;
    for (const char *line = app_map(); (line = app_next_entry(line, &entry));) {
        const Area at = entry.area;
        ck_assert_str_ne(entry.name, "[cut]");
        full_lines += entry.is_text && strlen(entry.name) == 80 && entry.name[79] == 'Z' &&
                      at.height >= 18 && at.x + at.width < pane.x + pane.width;
    }
    ck_assert_int_eq(full_lines, 24);
    app_stop();
}

START_TEST(panes_are_moved_closed_and_resized_and_that_is_remembered_until_a_reset)
{
    app_start("");
    const Area scope = app_find("scope/all");
    const Area tab = app_find("tabs/Debugger");
    app_xdotool("mousemove %d %d mousedown 1 mousemove %d %d", tab.x + 9, tab.y + 9,
                scope.x + scope.width / 2, scope.y + 20);
    const Area preview = app_find("window/drop preview");
    app_find_text("Debugger: Above Scope");
    app_xdotool("mouseup 1");
    ck_assert(is_same(app_find("debugger/all"), preview));

    app_choose("guide/Pane", "Teletype…");
    app_click("menu/As a tab beside Teletype");
    app_find("tabs/Guide");
    app_choose("deck/Pane", "Close");
    app_wait_until_gone("deck/all");
    const Area gap = app_find("window/left of debugger");
    app_drag(gap.x + 5, gap.y + 200, gap.x + 105, gap.y + 200);
    while (app_find("window/left of debugger").x != gap.x + 100) {
        app_keep_waiting("the gap to move");
    }
    const Area board = app_find("board/all");
    choose_layout("Tape");
    app_find("deck/all");
    app_stop();

    app_start("");
    app_wait_for_state("layout/Tape", true);
    choose_layout("Bench");
    ck_assert(is_same(app_find("board/all"), board));
    ck_assert(app_has("tabs/Guide") && app_has("debugger/all") && !app_has("deck/all"));
    app_choose("layout/Panes", "Tape deck");
    app_find("deck/all");
    app_choose("layout/Panes", "Reset this layout");
    app_wait_until_gone("debugger/all");
    ck_assert(is_same(app_find("scope/all"), scope));
    app_stop();
}

START_TEST(a_layout_from_a_larger_window_stays_whole_and_a_move_needs_room)
{
    shell("mkdir kimlab; echo 'layout.bench = row 0.3 board row 0.5 scope teletype' > "
          "kimlab/settings");
    start_small("-e 'pane debugger right teletype'");
    app_find_text("no room there for debugger");
    const Area last = app_find("teletype/all");
    ck_assert_int_le(last.x + last.width, 1024);
    Buffer faults = {0};
    tidiness_list_faults(app_map(), "shrunk", &faults);
    require_none(&faults);
    app_close();
    ck_assert_int_eq(app_wait_for_exit(), 1);
}

START_TEST(a_new_guide_card_moves_no_control_and_a_large_one_has_large_text)
{
    write_text("cards.lab", "title One\nguide \"Short words\"\nbutton Next \"script two.lab\"\n");
    shell("(echo 'title Two'; for n in $(seq 30); do echo \"guide \\\"Step $n.\\\"\"; done;"
          " echo 'button Next \"script cards.lab\"') > two.lab");
    start_small("-e 'script cards.lab'");
    const Area text = app_find_text("Short words");
    const Area key = app_find("board/GO");
    const Area next = app_find("guide/Next");
    app_click("guide/Next");
    app_find_text("Step 1.");
    ck_assert(is_same(app_find("board/GO"), key) && is_same(app_find("guide/Next"), next));
    app_click("guide/Enlarge");
    app_wait_until_gone("board/all");
    app_click("guide/Next");
    ck_assert_int_gt(app_find_text("Short words").width, text.width * 17 / 10);
    /* The keys find the magnified button where the pointer left it. */
    app_keys("Tab shift+Tab Return");
    app_find_text("Step 1.");
    app_stop();
}

START_TEST(a_long_message_covers_nothing_until_it_is_unfolded)
{
    start_small("-e 'load a-file-whose-name-is-so-long-that-the-message-about-it-cannot-fit-on-the-"
                "two-lines-that-the-foot-of-the-smallest-window-has-for-messages.ptp'");
    const Area deck = app_find("deck/all");
    ck_assert_int_ge(app_find("notice/failure").y, deck.y + deck.height);
    app_click("notice/More");
    app_wait_for_state("notice/More", true);
    app_find_text("messages.ptp");
    app_click("notice/failure");
    app_wait_until_gone("notice/");
    app_close();
    ck_assert_int_eq(app_wait_for_exit(), 1);
}

START_TEST(running_a_copy_of_a_keypad_program_leaves_the_editor_in_view)
{
    start_small("-e 'edit clock'");
    app_wait_for_state("editor/text", true);
    app_keys("F5");
    app_wait_for_leds("1200 **");
    app_find_text("clock.s: loaded");
    ck_assert(app_has("editor/all") && app_has("board/GO"));
    app_stop();
}

START_TEST(a_programs_layout_lasts_until_the_next_program)
{
    app_start("-e 'layout tape; pane scope close; program lander'");
    app_wait_for_state("layout/Board", true);
    app_choose("bar/Programs", "Interrupt clock");
    app_wait_for_state("layout/Tape", true);
    ck_assert(app_has("deck/all") && !app_has("scope/all"));
    app_stop();
    assert_contains(buffer_text(read_whole("kimlab/settings")), "window.layout = tape");
}

START_TEST(a_snapshot_brings_back_its_programs_layout_but_not_for_good)
{
    app_start("-e 'program bricks; snapshot save bricks.snap; program clock; layout tape; "
              "snapshot load bricks.snap'");
    app_find_text("the lab is back");
    app_wait_for_state("layout/Terminal", true);
    ck_assert(app_has("printers/all"));
    app_stop();
    assert_contains(buffer_text(read_whole("kimlab/settings")), "window.layout = tape");
}

START_TEST(a_guides_buttons_that_do_not_fit_are_in_a_menu)
{
    start_small("basic");
    app_find_text("BYTES FREE");
    app_find("guide/Reversi");
    app_choose("guide/More", "List");
    while (!strstr(app_map(), " LIST\n")) {
        app_keep_waiting("the echo of LIST");
    }
    app_stop();
}

/* Too slow for every run: each program's guide and instruments, in the smallest window. */
START_TEST(nothing_is_cut_or_covered_with_any_library_program)
{
    Buffer faults = {0};
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        char arguments[96];
        text_format(arguments, sizeof arguments, "%s -e 'save ready.ptp 0 0'", program->name);
        remove("ready.ptp");
        start_small(arguments);
        app_wait_for_file("ready.ptp");
        app_wait_until_gone("bar/Cancel");
        tidiness_list_faults(app_map(), program->name, &faults);
        if (app_has("tabs/Wiring")) {
            show_tab("Wiring", "wiring");
            tidiness_list_faults(app_map(), program->name, &faults);
        }
        app_signal(SIGTERM);
        app_wait_for_exit();
    }
    require_none(&faults);
}

void add_tests(TCase *tests)
{
    app_require();
    if (getenv("KIMLAB_SURVEY_LIBRARY")) {
        tcase_add_test(tests, nothing_is_cut_or_covered_with_any_library_program);
    }
    tcase_add_test(tests, running_a_copy_of_a_keypad_program_leaves_the_editor_in_view);
    tcase_add_test(tests, a_programs_layout_lasts_until_the_next_program);
    tcase_add_test(tests, a_snapshot_brings_back_its_programs_layout_but_not_for_good);
    tcase_add_test(tests, a_guides_buttons_that_do_not_fit_are_in_a_menu);
    tcase_add_test(tests, the_survey_finds_each_kind_of_fault);
    tcase_add_test(tests, nothing_is_cut_or_covered_in_any_layout_of_the_smallest_window);
    tcase_add_test(tests, nothing_is_cut_or_covered_in_panes_of_the_least_size);
    tcase_add_test(tests, the_terminal_layout_shows_80_by_24_characters);
    tcase_add_test(tests, panes_are_moved_closed_and_resized_and_that_is_remembered_until_a_reset);
    tcase_add_test(tests, a_layout_from_a_larger_window_stays_whole_and_a_move_needs_room);
    tcase_add_test(tests, a_new_guide_card_moves_no_control_and_a_large_one_has_large_text);
    tcase_add_test(tests, a_long_message_covers_nothing_until_it_is_unfolded);
}
