#include "ui/shell/shortcuts.h"

#include "ui/shell/files.h"
#include "ui/shell/state.h"

#define ZOOM_STEP 0.25F

const Shortcut window_shortcuts[] = {
    {"F1", "this help"},
    {"Ctrl+P", "find a program, a pane or a command"},
    {"F2", "type on the keypad or on the teletype"},
    {"F6", "pause or go on"},
    {"F7", "warp or 1 MHz"},
    {"F8", "enlarge the pane under the pointer, or go back"},
    {"Esc", "cancel a command, or go back"},
    {"Ctrl+O, Ctrl+S", "open, save"},
    {"Ctrl+Q", "quit"},
    {"Ctrl +, Ctrl −", "larger, smaller"},
    {"", "For O, S, Q, + and −, add Shift while the teletype has the keyboard."},
    {0},
};

/* The teletype needs the plain control keys for itself. */
static bool take_control_key(Shell *shell, SDL_Keycode key)
{
    return ui_take_key(&shell->ui, key, INPUT_CTRL | INPUT_SHIFT) ||
           (shell_keyboard(shell) != KEYBOARD_TELETYPE && ui_take_key(&shell->ui, key, INPUT_CTRL));
}

static void zoom(Shell *shell, float step)
{
    screen_set_zoom(&shell->screen, shell->screen.zoom + step);
    preferences_set_number(&shell->preferences, "window.scale", shell->screen.zoom);
}

static void zoom_in(Shell *shell)
{
    zoom(shell, ZOOM_STEP);
}

static void zoom_out(Shell *shell)
{
    zoom(shell, -ZOOM_STEP);
}

static void upload(Shell *shell)
{
    shell_upload(shell, NULL);
}

static void open_help(Shell *shell)
{
    shell->help.open = true;
}

static void switch_sound(Shell *shell)
{
    Preferences *preferences = &shell->preferences;
    preferences_set_flag(preferences, "sound.on",
                         !preferences_flag(preferences, "sound.on", false));
}

static void switch_warp(Shell *shell)
{
    shell_command(shell, shell->lab->speed == SPEED_MAX ? "speed 1" : "speed max");
}

static void show_digits_in_turn(Shell *shell)
{
    shell_command(shell, "layout board; speed 2kHz; resume");
}

static void show_cycles(Shell *shell)
{
    shell_command(shell, "layout board; speed 2Hz; resume");
}

static void end_slow_motion(Shell *shell)
{
    shell_command(shell, "speed 1; resume");
}

static void reset_layout(Shell *shell)
{
    shell_command(shell, "layout reset");
}

static void copy_link(Shell *shell)
{
    shell_command(shell, "link");
}

static void quit(Shell *shell)
{
    shell->lab->quit |= panes_may_close(&shell->panes, shell);
}

void shortcuts_find(Shell *shell)
{
    static const FinderAction actions[] = {
        {"Open…", "A program file, a tape recording, a script or a snapshot (Ctrl+O)",
         files_choose_to_open},
        {"Save…", "Memory as a file or a tape recording, or a snapshot (Ctrl+S)",
         files_choose_to_save},
        {"Upload…", "Send a program to a real board", upload},
        {"Copy a link", "A web link that holds your program and set-up", copy_link},
        {"Sound on or off", "Hear or mute the speaker", switch_sound},
        {"Warp on or off", "Run as fast as this computer can, or at 1 MHz (F7)", switch_warp},
        {"Slow motion: 2 kHz", "See the digits being lit in turn", show_digits_in_turn},
        {"Slow motion: 2 Hz", "See each cycle, and the chip that answers it", show_cycles},
        {"Normal speed", "End slow motion, warp or a pause, and run at 1 MHz", end_slow_motion},
        {"Reset this layout", "Undo your changes to the panes", reset_layout},
        {"Zoom in", "Make all text and controls larger (Ctrl +)", zoom_in},
        {"Zoom out", "Make all text and controls smaller (Ctrl −)", zoom_out},
        {"Help", "First steps, and all keyboard shortcuts (F1)", open_help},
        {"Quit", "Close the window (Ctrl+Q)", quit},
        {0},
    };
    finder_open_all(&shell->finder, shell, actions);
}

void shortcuts_follow(Shell *shell)
{
    Ui *ui = &shell->ui;
    Panes *panes = &shell->panes;
    if (ui->input.kind != INPUT_KEY || ui->input.repeated) {
        return;
    }
    /* The editor opens and saves its own files. */
    const bool is_editing = panes_shows(panes, PANE_EDITOR);
    if (ui_take_key(ui, SDLK_F1, 0)) {
        open_help(shell);
    } else if (ui_take_key(ui, SDLK_p, INPUT_CTRL) || take_control_key(shell, SDLK_p)) {
        shortcuts_find(shell);
    } else if (ui_take_key(ui, SDLK_F2, 0)) {
        const bool to_teletype = shell_keyboard(shell) == KEYBOARD_KEYPAD;
        shell_give_keyboard(shell, to_teletype ? KEYBOARD_TELETYPE : KEYBOARD_KEYPAD);
        shell_show_pane(shell, to_teletype ? "teletype" : "board");
    } else if (ui_take_key(ui, SDLK_F6, 0) || ui_take_key(ui, SDLK_PAUSE, 0)) {
        shell_command(shell, shell->lab->paused ? "resume" : "pause");
    } else if (ui_take_key(ui, SDLK_F7, 0)) {
        switch_warp(shell);
    } else if (ui_take_key(ui, SDLK_F8, 0)) {
        panes->enlarged = panes->enlarged == PANE_COUNT ? panes->pointed_at : PANE_COUNT;
    } else if (!is_editing && take_control_key(shell, SDLK_o)) {
        files_choose_to_open(shell);
    } else if (!is_editing && take_control_key(shell, SDLK_s)) {
        files_choose_to_save(shell);
    } else if (take_control_key(shell, SDLK_q)) {
        quit(shell);
    } else if (take_control_key(shell, SDLK_EQUALS) || take_control_key(shell, SDLK_PLUS)) {
        zoom_in(shell);
    } else if (take_control_key(shell, SDLK_MINUS)) {
        zoom_out(shell);
    }
}

void shortcuts_follow_leftover(Shell *shell)
{
    if (!ui_take_key(&shell->ui, SDLK_ESCAPE, 0)) {
        return;
    }
    if (shell_is_busy(shell)) {
        shell_cancel(shell);
    } else {
        shell->panes.enlarged = PANE_COUNT;
    }
}
