/* Themes, Tab, Ctrl+P and the Programs menu, in the real window. */
#include <stdlib.h>

#include "base/text.h"
#include "ui/app.h"

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool holds_middle(Area area, Area of)
{
    const int x = of.x + of.width / 2;
    const int y = of.y + of.height / 2;
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/* The map also names these, for tests to look at. */
static bool is_control(const char *name)
{
    static const char *const others[] = {"/all", "/screen", "/picture", "/lamp ", "/TX",
                                         "/CD",  "/RX",     "/digit ",  "focus/", "faint/"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (strstr(name, others[i])) {
            return false;
        }
    }
    return true;
}

static bool has_stop(const char *map, const MapEntry *widget)
{
    MapEntry stop;
    while ((map = app_next_entry(map, &stop))) {
        if (strcmp(stop.name, "focus/stop") == 0 && holds_middle(stop.area, widget->area)) {
            return true;
        }
    }
    return false;
}

/* All text can be read, and Tab has a stop on every control. */
static void check_screen(const char *scene)
{
    app_keys("ctrl+F6");
    app_find("focus/ring");
    const char *map = app_map();
    Buffer faults = {0};
    MapEntry entry;
    for (const char *line = map; (line = app_next_entry(line, &entry));) {
        /* The arrows choose the finder's rows from its field, and F9 works the editor's margin. */
        const bool is_row = starts_with(entry.name, "finder/") ||
                            starts_with(entry.name, "menu/") ||
                            starts_with(entry.name, "editor/Break at");
        if (!entry.is_text && (starts_with(entry.name, "faint/") ||
                               (is_control(entry.name) && !is_row && !has_stop(map, &entry)))) {
            buffer_printf(&faults, "\n%s at %d, %d", entry.name, entry.area.x, entry.area.y);
        }
    }
    ck_assert_msg(faults.size == 0, "in %s, too faint or out of reach:%.1500s", scene,
                  buffer_text(&faults));
}

static void find(const char *text)
{
    app_keys("ctrl+p");
    app_find("finder/Search");
    app_type(text);
}

static void run(const char *line)
{
    find(line);
    app_keys("Return");
    app_wait_until_gone("finder/Search");
}

static void check_dialog(const char *opener, const char *widget)
{
    app_click(opener);
    app_find(widget);
    check_screen(widget);
    app_keys("Escape");
    app_wait_until_gone(widget);
}

static void start_busy_bench(const char *theme)
{
    write_text("a.s", "count = $10\n .org $0200\nstart: ldx #5 ; five\nloop: inc count\n"
                      " .byte \"text\"\n bne nowhere\n");
    write_text("bench.lab",
               "program funcgen\nwait 100ms\nsave a.wav 0200-020F\ntape insert a.wav\n"
               "attach lamps\nattach switches\nattach generator\nattach lowpass\nattach modem\n"
               "attach comparator\nattach teleprinter\nset scope cursors=on\nbreak 0200\n"
               "watch write 0001\nwait 20ms\nedit a.s\nshow teletype\n");
    setenv("KIMLAB_WINDOW_CONTRAST", "1", 1);
    char arguments[64];
    text_format(arguments, sizeof arguments, "-e 'theme %s; script bench.lab'", theme);
    app_start(arguments);
    app_find("deck/tape");
    app_wait_until_gone("bar/Cancel");
}

START_TEST(all_text_can_be_read_and_all_controls_can_be_reached)
{
    static const char *const scenes[][2] = {
        {"layout board", "board/all"},
        {"layout terminal", "teletype/all"},
        {"layout tape", "deck/all"},
        {"layout code", "editor/problem"},
        {"layout bench; set scope view=fft; show printers", "printers/all"},
        {"set scope view=logic; show wiring", "wiring/all"},
        {"pane wiring enlarge", "wiring/switch pa0"},
        {"pause; pane debugger enlarge", "debugger/all"},
        {"pane debugger restore; show teletype", "teletype/all"},
    };
    start_busy_bench(_i ? "light" : "dark");
    check_screen("the bench");
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        run(scenes[i][0]);
        app_find(scenes[i][1]);
        check_screen(scenes[i][0]);
    }
    check_dialog("bar/Help", "help/Close");
    check_dialog("bar/Save…", "chooser/Save");
    check_dialog("bar/Programs", "menu/Search");
    check_dialog("bar/Find", "finder/Search");
    run("upload");
    app_find("upload/Cancel");
    check_screen("the upload dialog");
    app_keys("Escape");
    run("poke 2000 11; program lesson-loops");
    app_find("dialog/Discard");
    check_screen("a question");
    app_click("dialog/Discard");
    app_find("guide/Next");
    check_screen("a lesson");
    app_stop();
}

/* Presses Tab until the ring is on that widget. */
static void tab_to(const char *widget, const char *key)
{
    const Area wanted = app_find(widget);
    for (int tabs = 0; !app_has("focus/ring") || !holds_middle(app_find("focus/ring"), wanted);
         tabs++) {
        ck_assert_msg(tabs < 40, "%s does not lead to %s", key, widget);
        const Area before = app_has("focus/ring") ? app_find("focus/ring") : (Area){0};
        app_keys(key);
        for (Area now; now = app_find("focus/ring"), memcmp(&now, &before, sizeof now) == 0;) {
            app_keep_waiting("the ring to move");
        }
    }
}

START_TEST(keys_alone_work_the_bar_the_keypad_and_a_dialog)
{
    app_start("");
    tab_to("bar/Save…", "Tab");
    app_keys("Return");
    tab_to("chooser/Cancel", "Tab");
    app_keys("space");
    app_wait_until_gone("chooser/");
    app_keys("ctrl+F6");
    tab_to("board/AD", "Tab");
    app_keys("Return Down space Right Return");
    app_wait_for_leds("00CD **");
    app_type("12");
    app_wait_for_leds("CD12 **");
    ck_assert(!app_has("focus/ring"));
    app_stop();
}

START_TEST(tab_indents_in_the_editor_and_leaves_it_after_esc)
{
    write_text("a.s", "nop\n");
    app_start("-e 'edit a.s'");
    app_wait_for_state("editor/text", true);
    app_keys("Tab ctrl+s Escape Tab");
    app_wait_for_state("editor/text", false);
    app_keys("shift+Tab");
    app_wait_for_state("editor/text", true);
    app_stop();
    const char *saved = buffer_text(read_whole("a.s"));
    ck_assert_msg(strspn(saved, " \t") > 0 && strstr(saved, "nop"), "%s", saved);
}

static uint32_t bar_color(void)
{
    app_look();
    return app_pixel(2, 2);
}

START_TEST(ctrl_p_finds_things_and_runs_commands_and_the_theme_is_remembered)
{
    app_start("--tty");
    run("ligth");
    while (bar_color() < 0xE00000) {
        app_keep_waiting("the light theme");
    }
    find("pok\n");
    app_find_text("poke ADDR");
    app_type("0200 5A C3\n");
    app_wait_until_gone("finder/");
    find("peek 0200 2\n");
    app_find_text("5A C3");
    app_type("func gen\n");
    app_click("dialog/Discard");
    app_find_text("440.0 Hz");
    app_stop();

    app_start("");
    ck_assert_uint_gt(bar_color(), 0xE00000);
    app_click("bar/Theme");
    while (bar_color() > 0x400000) {
        app_keep_waiting("the dark theme");
    }
    app_click("bar/Programs");
    app_click("menu/Group Tape and links");
    app_find_text("Saves six times as fast");
    ck_assert(!app_has("menu/First steps"));
    app_type("volt\n");
    app_wait_until_gone("menu/");
    app_find_text("Voltmeter");
    app_stop();
    ck_assert_int_eq(shell("kimlab run -e 'theme light'").status, 0);
    assert_contains(shell("kimlab run -e 'theme pink'").err, "dark");
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_loop_test(tests, all_text_can_be_read_and_all_controls_can_be_reached, 0, 2);
    tcase_add_test(tests, keys_alone_work_the_bar_the_keypad_and_a_dialog);
    tcase_add_test(tests, tab_indents_in_the_editor_and_leaves_it_after_esc);
    tcase_add_test(tests, ctrl_p_finds_things_and_runs_commands_and_the_theme_is_remembered);
}
