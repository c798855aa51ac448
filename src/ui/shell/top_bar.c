#include "ui/shell/top_bar.h"

#include <string.h>

#include "base/text.h"
#include "lab/library.h"
#include "ui/shell/files.h"
#include "ui/shell/state.h"

/* A command that ends sooner is not worth showing. */
#define BUSY_AFTER_SECONDS 0.4

enum { MOST_PROGRAMS = 128 };

static bool button(Ui *ui, Rect rect, const char *label, bool on, const char *tip)
{
    return widget_button_with(ui, rect, (Button){.label = label, .on = on, .tip = tip});
}

static void show_programs(Shell *shell, Rect rect)
{
    MenuItem items[MOST_PROGRAMS];
    char label[128] = "Programs";
    size_t count = 0;
    for (; count < MOST_PROGRAMS && library_programs[count].name; count++) {
        const LibraryProgram *program = &library_programs[count];
        const bool chosen = strcmp(program->name, shell->lab->program) == 0;
        items[count] = (MenuItem){program->title, program->summary, program->group, chosen, false};
        if (chosen) {
            text_format(label, sizeof label, "%s%s",
                        shell->panes.narrow ? "" : "Programs:  ", program->title);
        }
    }
    const Menu menu = {.name = "Programs", .label = label, .items = items, .count = count};
    const int chosen = menu_button(&shell->ui, rect, &menu);
    if (chosen >= 0) {
        shell_cancel(shell);
        shell_command(shell, "program %s", library_programs[chosen].name);
        if (shell->panes.narrow && panes_need_width(&shell->panes)) {
            shell_show_pane(shell, "board");
        }
    }
}

static void show_sound(Shell *shell, Rect rect)
{
    const bool on = preferences_flag(&shell->preferences, "sound.on", false);
    if (button(&shell->ui, rect, "Sound", on, on ? "Mute the speaker" : "Hear the speaker")) {
        preferences_set_flag(&shell->preferences, "sound.on", !on);
    }
}

static void show_speed(Shell *shell, Rect *row)
{
    Ui *ui = &shell->ui;
    const Lab *lab = shell->lab;
    const Rect readout = rect_cut_right(row, 76, 10);
    const double mhz = shell->pacer.measured_mhz;
    if (lab->paused) {
        label_draw(ui, readout, ALIGN_LEFT, STYLE_MONO(COLOR_ACCENT), "paused");
    } else if (mhz > 0) {
        label_printf(ui, readout, ALIGN_LEFT, STYLE_MONO(COLOR_DIM), "%.*f MHz",
                     (mhz < 999) + (mhz < 99) + (mhz < 9.9), mhz);
    }
    if (button(ui, rect_cut_right(row, 56, 4), "Warp", !lab->paused && lab->speed == SPEED_MAX,
               "Run as fast as this computer can (F7)")) {
        shell_command(shell, "speed max; resume");
    }
    if (button(ui, rect_cut_right(row, 62, 4), "1 MHz", !lab->paused && lab->speed == 1,
               "Run at the speed of a real KIM-1")) {
        shell_command(shell, "speed 1; resume");
    }
    if (button(ui, rect_cut_right(row, 62, 14), "Pause", lab->paused,
               "Stop the clock, or let it go on (F6)")) {
        shell_command(shell, lab->paused ? "resume" : "pause");
    }
}

static void show_activity(Shell *shell, Rect rect)
{
    Ui *ui = &shell->ui;
    const Runner *runner = &shell->runner;
    rect.width = MIN(rect.width, 360);
    if (button(ui, rect_cut_right(&rect, 62, 8), "Cancel", false, "Give up this command (Esc)")) {
        shell_cancel(shell);
    }
    if (runner->fraction_done >= 0) {
        widget_progress(ui, rect_cut_bottom(&rect, 5, 3), runner->fraction_done);
    }
    if (runner->waiting.count > 0) {
        const float width =
            label_printf(ui, rect, ALIGN_RIGHT, STYLE_NOTE, "%zu waiting", runner->waiting.count);
        rect_cut_right(&rect, width, 8);
    }
    label_draw(ui, rect, ALIGN_LEFT, STYLE_SMALL(COLOR_TEXT), runner->activity);
}

static void show_link(Shell *shell, Rect *row)
{
    const bool roomy = row->width > 340;
    const Button link = {roomy ? "Copy a link" : "Link", "Copy a link",
                         .tip = "Copy a web link that holds your program and set-up"};
    if (widget_button_with(&shell->ui, rect_cut_left(row, roomy ? 92 : 46, 12), link)) {
        shell_command(shell, "link");
    }
}

static bool is_busy(const Shell *shell)
{
    return shell->runner.running &&
           shell->ui.seconds - shell->runner.started_seconds > BUSY_AFTER_SECONDS;
}

static void show_more(Shell *shell, Rect rect)
{
    enum { OPEN, SAVE, UPLOAD, LINK, PAUSE, REAL_SPEED, WARP, HELP, ITEM_COUNT };
    const Lab *lab = shell->lab;
    const MenuItem items[ITEM_COUNT] = {
        [OPEN] = {.label = "Open…"},
        [SAVE] = {.label = "Save…"},
        [UPLOAD] = {.label = "Upload…"},
        [LINK] = {.label = "Copy a link"},
        [PAUSE] = {"Pause", .checked = lab->paused},
        [REAL_SPEED] = {"1 MHz", .checked = !lab->paused && lab->speed == 1},
        [WARP] = {"Warp", .checked = !lab->paused && lab->speed == SPEED_MAX},
        [HELP] = {.label = "Help"},
    };
    const char *const commands[ITEM_COUNT] = {[LINK] = "link",
                                              [PAUSE] = lab->paused ? "resume" : "pause",
                                              [REAL_SPEED] = "speed 1; resume",
                                              [WARP] = "speed max; resume"};
    const Menu menu = {.name = "More", .label = "More", .items = items, .count = ITEM_COUNT};
    const int chosen = menu_button(&shell->ui, rect, &menu);
    if (chosen == OPEN) {
        files_choose_to_open(shell);
    } else if (chosen == SAVE) {
        files_choose_to_save(shell);
    } else if (chosen == UPLOAD) {
        shell_upload(shell, NULL);
    } else if (chosen == HELP) {
        shell->help.open = true;
    } else if (chosen >= 0) {
        shell_command(shell, "%s", commands[chosen]);
    }
}

static void show_narrow(Shell *shell, Rect row)
{
    show_more(shell, rect_cut_right(&row, 66, 4));
    show_sound(shell, rect_cut_right(&row, 56, 4));
    if (is_busy(shell)) {
        show_activity(shell, row);
    } else {
        resume_show(&shell->resume, shell, &row);
        show_programs(shell, row);
    }
}

Rect top_bar_show(Shell *shell, Rect bar)
{
    Ui *ui = &shell->ui;
    ui->group = "bar";
    canvas_fill(ui->canvas, bar, 0, COLOR_CARD);
    Rect row = rect_centred(bar, bar.width - 2 * THEME_PADDING, THEME_CONTROL_HEIGHT);
    if (shell->panes.narrow) {
        show_narrow(shell, rect_inset(row, -6, -2));
        return (Rect){0};
    }
    show_programs(shell, rect_cut_left(&row, 232, THEME_GAP));
    if (button(ui, rect_cut_left(&row, 68, THEME_GAP), "Open…", false,
               "A program, a tape recording, a script or a snapshot; or drop it on the window")) {
        files_choose_to_open(shell);
    }
    if (button(ui, rect_cut_left(&row, 68, THEME_GAP), "Save…", false,
               "Memory as a file or a tape recording, or the whole lab as a snapshot")) {
        files_choose_to_save(shell);
    }
    if (button(ui, rect_cut_right(&row, 54, THEME_GAP), "Help", shell->help.open,
               "First steps and shortcuts (F1)")) {
        shell->help.open = true;
    }
    show_sound(shell, rect_cut_right(&row, 66, 14));
    show_speed(shell, &row);
    if (is_busy(shell)) {
        show_activity(shell, row);
        row.width = 0;
    } else {
        if (button(ui, rect_cut_left(&row, 76, THEME_GAP), "Upload…", false,
                   "Send a program to a real board, by a serial port or as tape audio")) {
            shell_upload(shell, NULL);
        }
        show_link(shell, &row);
        resume_show(&shell->resume, shell, &row);
    }
    return row;
}
