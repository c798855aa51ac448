#include "ui/shell/top_bar.h"

#include "base/text.h"
#include "lab/library.h"
#include "lab/pace.h"
#include "ui/shell/activity.h"
#include "ui/shell/appearance.h"
#include "ui/shell/files.h"
#include "ui/shell/shortcuts.h"
#include "ui/shell/state.h"

#define PROGRAMS_WIDTH 232.0F
#define LEAST_PROGRAMS_WIDTH 180.0F
#define FILE_BUTTON_WIDTH 62.0F
#define UPLOAD_WIDTH 74.0F
#define LINK_WIDTH 92.0F
#define FOLDED_WIDTH 30.0F
#define ICON_WIDTH 28.0F

static bool button(Ui *ui, Rect rect, const char *label, bool on, const char *tip)
{
    return widget_button_with(ui, rect, (Button){.label = label, .on = on, .tip = tip});
}

static void show_programs(Shell *shell, Rect rect)
{
    char label[128] = "Programs";
    const LibraryProgram *program = library_find_program(shell->lab->program);
    if (program) {
        text_format(label, sizeof label, "Programs:  %s", program->title);
        if (shell->panes.narrow || menu_width(&shell->ui, label) - 4 > rect.width) {
            text_copy(label, sizeof label, program->title);
        }
    }
    if (menu_opener(&shell->ui, rect, &(Menu){.name = "Programs", .label = label})) {
        finder_open_programs(&shell->finder, shell, rect);
    }
}

static void show_find(Shell *shell, Rect rect)
{
    Ui *ui = &shell->ui;
    const Button find = {.name = "Find", .tip = "Find a program, a pane or a command (Ctrl+P)"};
    if (widget_button_with(ui, rect, find)) {
        shortcuts_find(shell);
    }
    const Rect icon = rect_centred(rect, 14, 14);
    canvas_outline(ui->canvas, (Rect){icon.x, icon.y, 11, 11}, 5.5F, 1, COLOR_TEXT);
    canvas_line(ui->canvas, (Point){icon.x + 9.5F, icon.y + 9.5F},
                (Point){icon.x + 13, icon.y + 13}, 1.8F, COLOR_TEXT);
}

static void show_sound(Shell *shell, Rect rect)
{
    const bool on = preferences_flag(&shell->preferences, "sound.on", false);
    if (button(&shell->ui, rect, "Sound", on, on ? "Mute the speaker" : "Hear the speaker")) {
        preferences_set_flag(&shell->preferences, "sound.on", !on);
    }
}

/* The measured speed, which is also the menu for slow motion. */
static void show_readout(Shell *shell, Rect rect)
{
    static const struct {
        const char *rate, *label, *detail;
    } speeds[] = {
        {"1MHz", "1 MHz", "as a real board"},
        {"20kHz", "20 kHz", "the digits flicker"},
        {"2kHz", "2 kHz", "the digits are lit in turn"},
        {"20Hz", "20 Hz", "instructions go by"},
        {"1Hz", "1 Hz", "one cycle a second"},
    };
    const Lab *lab = shell->lab;
    const double mhz = shell->pacer.measured_mhz;
    const bool is_slow = speed_is_slow(lab->speed);
    char chosen[24];
    char label[24] = "paused";
    speed_format(lab->speed, chosen, sizeof chosen);
    if (!lab->paused && (is_slow || mhz <= 0)) {
        text_copy(label, sizeof label, lab->speed == SPEED_MAX ? "warp" : chosen);
    } else if (!lab->paused) {
        text_format(label, sizeof label, "%.*f MHz", (mhz < 999) + (mhz < 99) + (mhz < 9.9), mhz);
    }
    MenuItem items[COUNT_OF(speeds)];
    for (size_t i = 0; i < COUNT_OF(speeds); i++) {
        items[i] = (MenuItem){speeds[i].label, speeds[i].detail, "Slow motion",
                              strcmp(chosen, speeds[i].label) == 0, false};
    }
    const Menu menu = {
        "Slow motion",    label,
        "Slow motion",    items,
        COUNT_OF(speeds), STYLE_MONO(lab->paused || is_slow ? COLOR_ACCENT : COLOR_DIM)};
    const int item = menu_button(&shell->ui, rect, &menu);
    if (item >= 0) {
        shell_command(shell, "speed %s; resume", speeds[item].rate);
    }
}

static void show_speed(Shell *shell, Rect *row)
{
    Ui *ui = &shell->ui;
    const Lab *lab = shell->lab;
    show_readout(shell, rect_cut_right(row, 88, 6));
    if (button(ui, rect_cut_right(row, 56, 4), "Warp", !lab->paused && lab->speed == SPEED_MAX,
               "Run as fast as this computer can (F7)")) {
        shell_command(shell, "speed max; resume");
    }
    if (button(ui, rect_cut_right(row, 62, 4), "1 MHz", !lab->paused && lab->speed == 1,
               "Run at the speed of the real board")) {
        shell_command(shell, "speed 1; resume");
    }
    if (button(ui, rect_cut_right(row, 62, 14), "Pause", lab->paused,
               "Stop the clock, or let it go on (F6)")) {
        shell_command(shell, lab->paused ? "resume" : "pause");
    }
}

/* In a small window these two fold into a menu. */
static void show_sending(Shell *shell, Rect *row, bool folded)
{
    enum { UPLOAD, LINK, ITEM_COUNT };
    static const MenuItem items[ITEM_COUNT] = {
        [UPLOAD] = {"Upload…",
                    .detail = "Send a program to a real board, by a serial port or as tape audio"},
        [LINK] = {"Copy a link", .detail = "Copy a web link that holds your program and set-up"},
    };
    Ui *ui = &shell->ui;
    int chosen = -1;
    if (folded) {
        const Rect rect = rect_cut_left(row, FOLDED_WIDTH, THEME_GAP);
        const bool open =
            widget_button_with(ui, rect, (Button){"⋯", "More", .tip = "Upload, or copy a link"});
        chosen = menu_popup(ui, rect, open, &(Menu){"More", .items = items, .count = ITEM_COUNT});
    }
    for (int i = 0; !folded && i < ITEM_COUNT; i++) {
        const Rect rect = rect_cut_left(row, i == UPLOAD ? UPLOAD_WIDTH : LINK_WIDTH, THEME_GAP);
        chosen = button(ui, rect, items[i].label, false, items[i].detail) ? i : chosen;
    }
    if (chosen == UPLOAD) {
        shell_upload(shell, NULL);
    } else if (chosen == LINK) {
        shell_command(shell, "link");
    }
}

/* These make do with what the right end of the bar has left. */
static void show_left_end(Shell *shell, Rect row)
{
    Ui *ui = &shell->ui;
    const float resume_width = shell->resume.earlier.count > 0 ? RESUME_WIDTH + THEME_GAP : 0;
    const float spare = row.width - 2 * FILE_BUTTON_WIDTH - 3 * THEME_GAP - resume_width;
    const float unfolded = UPLOAD_WIDTH + THEME_GAP + LINK_WIDTH;
    const bool folded = spare - unfolded < LEAST_PROGRAMS_WIDTH;
    const float programs = MIN(spare - (folded ? FOLDED_WIDTH : unfolded), PROGRAMS_WIDTH);
    show_programs(shell, rect_cut_left(&row, programs, THEME_GAP));
    if (button(ui, rect_cut_left(&row, FILE_BUTTON_WIDTH, THEME_GAP), "Open…", false,
               "A program, a tape recording, a script or a snapshot; or drop it on the window")) {
        files_choose_to_open(shell);
    }
    if (button(ui, rect_cut_left(&row, FILE_BUTTON_WIDTH, THEME_GAP), "Save…", false,
               "Memory as a file or a tape recording, or the whole lab as a snapshot")) {
        files_choose_to_save(shell);
    }
    show_sending(shell, &row, folded);
    resume_show(&shell->resume, shell, &row);
}

static void show_more(Shell *shell, Rect rect)
{
    enum { OPEN, SAVE, UPLOAD, LINK, PAUSE, REAL_SPEED, WARP, FIND, THEME, HELP, ITEM_COUNT };
    const Lab *lab = shell->lab;
    const MenuItem items[ITEM_COUNT] = {
        [OPEN] = {.label = "Open…"},
        [SAVE] = {.label = "Save…"},
        [UPLOAD] = {.label = "Upload…"},
        [LINK] = {.label = "Copy a link"},
        [PAUSE] = {"Pause", .checked = lab->paused},
        [REAL_SPEED] = {"1 MHz", .checked = !lab->paused && lab->speed == 1},
        [WARP] = {"Warp", .checked = !lab->paused && lab->speed == SPEED_MAX},
        [FIND] = {.label = "Find…"},
        [THEME] = {"Light theme", .checked = theme_in_use() == THEME_LIGHT},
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
    } else if (chosen == FIND) {
        shortcuts_find(shell);
    } else if (chosen == THEME) {
        appearance_switch_theme(shell);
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
    if (activity_is_shown(shell)) {
        activity_show(shell, row);
    } else {
        resume_show(&shell->resume, shell, &row);
        show_programs(shell, row);
    }
}

void top_bar_show(Shell *shell, Rect bar)
{
    Ui *ui = &shell->ui;
    ui->group = "bar";
    canvas_fill(ui->canvas, bar, 0, COLOR_CARD);
    Rect row = rect_centred(bar, bar.width - 2 * THEME_PADDING, THEME_CONTROL_HEIGHT);
    if (shell->panes.narrow) {
        show_narrow(shell, rect_inset(row, -6, -2));
        return;
    }
    if (button(ui, rect_cut_right(&row, 48, 4), "Help", shell->help.open,
               "First steps and shortcuts (F1)")) {
        shell->help.open = true;
    }
    show_find(shell, rect_cut_right(&row, ICON_WIDTH, 4));
    appearance_show_switch(shell, rect_cut_right(&row, ICON_WIDTH, 4));
    show_sound(shell, rect_cut_right(&row, 58, 8));
    show_speed(shell, &row);
    show_left_end(shell, row);
}
