#include "boards/kim/ui/keypad_face.h"

#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "boards/kim/board.h"
#include "lab/pace.h"

/* A key looks pressed for at least this long, even in warp. */
#define SUNK_SECONDS 0.08

enum { NO_KEY = -1 };

static const char *const tips[KIM_KEY_COUNT] = {
    [KIM_KEY_AD] = "Address: the next digits choose an address.  Key: comma or Ctrl+A",
    [KIM_KEY_DA] = "Data: the next digits change the byte there.  Key: full stop or Ctrl+D",
    [KIM_KEY_PLUS] = "Go on to the next address.  Key: + or Space",
    [KIM_KEY_GO] = "Run from the address shown.  Key: G or Enter",
    [KIM_KEY_PC] = "Show the address at which the program was stopped.  Key: P",
    [KIM_KEY_ST] = "Stop the program, by a non-maskable interrupt.  Key: F3",
    [KIM_KEY_RS] = "Reset: back to the monitor, with memory kept.  Key: F4",
};

const Shortcut keypad_shortcuts[] = {
    {"0–9  A–F", "the hex keys"}, {",  or Ctrl+A", "AD"},      {".  or Ctrl+D", "DA"},
    {"+  or Space", "+"},         {"G  or Enter", "GO"},       {"P", "PC"},
    {"F3", "ST, from anywhere"},  {"F4", "RS, from anywhere"}, {0},
};

/* In slow motion a stroke would take hours. A key is seen slowly while it is held; once it is let
 * go, the rest passes at full speed. After GO that ends where the user's program begins. */
static void hurry_stroke(KeypadFace *face, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    const Strokes *strokes = &face->strokes;
    const Cycle left = strokes_cycles_left(strokes, lab_now(lab));
    const bool is_go = strokes->key == KIM_KEY_GO && strokes->waiting_count == 0;
    face->go_has_started =
        is_go &&
        (face->go_has_started || board_decode(lab->board, lab->board->cpu.pc).region != REGION_ROM);
    if (left > 0 && !face->go_has_started && !lab->paused && speed_is_slow(lab_pace(lab))) {
        shell_command(shell, "hurry %uus%s", (unsigned)left, is_go ? " rom" : "");
    }
}

void keypad_face_update(KeypadFace *face, Shell *shell)
{
    Strokes *strokes = &face->strokes;
    const Lab *lab = shell_lab(shell);
    face->pressed_in_pause &= lab->paused;
    /* Letting go of an old key would change the past, and discard the future. */
    const bool must_wait = lab->sim.replaying && strokes->waiting_count == 0;
    if (speed_is_slow(lab->speed) && !must_wait) {
        hurry_stroke(face, shell);
    }
    if (must_wait || !strokes_advance(strokes, lab_now(lab))) {
        return;
    }
    if (strokes->down) {
        face->sunk_until_seconds[strokes->key] = shell_ui(shell)->seconds + SUNK_SECONDS;
    }
    shell_command(shell, "%s %s", strokes->down ? "hold" : "release", kim_key_names[strokes->key]);
}

static void press(KeypadFace *face, Shell *shell, KimKey key, SDL_Keycode host_key)
{
    face->host_key = host_key;
    face->pressed_in_pause = true;
    face->go_has_started = false;
    face->sunk_until_seconds[key] = shell_ui(shell)->seconds + SUNK_SECONDS;
    strokes_press(&face->strokes, key);
    keypad_face_update(face, shell);
}

static int typed_key(char typed)
{
    static const char symbols[] = ",.+= GP";
    static const int keys[] = {KIM_KEY_AD,   KIM_KEY_DA, KIM_KEY_PLUS, KIM_KEY_PLUS,
                               KIM_KEY_PLUS, KIM_KEY_GO, KIM_KEY_PC};
    const char *found = typed ? strchr(symbols, text_upper(typed)) : NULL;
    return found ? keys[found - symbols] : text_hex_value(typed);
}

static int take_key(Ui *ui, bool has_keyboard)
{
    if (ui_take_key(ui, SDLK_F3, 0)) {
        return KIM_KEY_ST;
    }
    if (ui_take_key(ui, SDLK_F4, 0)) {
        return KIM_KEY_RS;
    }
    if (!has_keyboard) {
        return NO_KEY;
    }
    /* The keypad has no use for arrows, so NumLock does not matter to it. */
    const Input *input = &ui->input;
    if (input->on_numeric_pad) {
        return ui_take_key(ui, input->key, input->modifiers & INPUT_SHIFT)
                   ? typed_key(input->stands_for)
                   : NO_KEY;
    }
    const char *typed = ui_take_text(ui);
    if (typed) {
        const int key = typed_key(typed[0]);
        return key != NO_KEY ? key : typed_key(input->stands_for);
    }
    return ui_take_key(ui, SDLK_a, INPUT_CTRL)   ? KIM_KEY_AD
           : ui_take_key(ui, SDLK_d, INPUT_CTRL) ? KIM_KEY_DA
           : ui_take_key(ui, SDLK_RETURN, 0)     ? KIM_KEY_GO
                                                 : NO_KEY;
}

void keypad_face_follow_input(KeypadFace *face, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    const Input input = ui->input;
    if (input.kind == INPUT_BLUR || (input.kind == INPUT_KEY_UP && input.key == face->host_key) ||
        (input.kind == INPUT_RELEASE && face->host_key == SDLK_UNKNOWN)) {
        strokes_release(&face->strokes);
    }
    const int key = take_key(ui, shell_keyboard(shell) == KEYBOARD_KEYPAD);
    if (key != NO_KEY && !input.repeated) {
        press(face, shell, (KimKey)key, input.key);
        if (input.key == SDLK_UNKNOWN) {
            strokes_release(&face->strokes); /* Text from an input method has no key to let go. */
        }
    }
}

static CapLook touch_switch(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const bool on = lab_board(shell_lab(shell))->single_step;
    ui_name(ui, rect_inset(rect, 1, 1), "SST", on);
    ui_tooltip(ui, rect, "Single step: while it is on, GO runs one instruction");
    const Touch touch = ui_touch(ui, rect, NULL);
    if (touch.clicked) {
        shell_command(shell, "sst %s", on ? "off" : "on");
    }
    return on ? CAP_DOWN : touch.hovered ? CAP_POINTED_AT : CAP_UP;
}

CapLook keypad_face_touch(KeypadFace *face, Shell *shell, unsigned cap, Rect rect)
{
    if (cap == CAP_SST) {
        return touch_switch(shell, rect);
    }
    Ui *ui = shell_ui(shell);
    const KimKey key = (KimKey)cap;
    const Touch touch = ui_touch(ui, rect, NULL);
    if (touch.pressed) {
        if (key < KIM_KEY_ST) {
            shell_give_keyboard(shell, KEYBOARD_KEYPAD);
        }
        press(face, shell, key, SDLK_UNKNOWN);
    }
    const bool sunk = board_key_is_down(lab_board(shell_lab(shell)), key) || touch.held ||
                      ui->seconds < face->sunk_until_seconds[key];
    ui_name(ui, rect_inset(rect, 1, 1), kim_key_names[key], sunk);
    ui_tooltip(ui, rect, tips[key]);
    return sunk ? CAP_DOWN : touch.hovered ? CAP_POINTED_AT : CAP_UP;
}
