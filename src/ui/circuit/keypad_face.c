#include "ui/circuit/keypad_face.h"

#include "board/memory.h"
#include "lab/pace.h"

/* A key looks pressed for at least this long, even in warp. */
#define SUNK_SECONDS 0.08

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
    const bool is_go = strokes->key == face->look->starting_key && strokes->waiting_count == 0;
    face->go_has_started =
        is_go &&
        (face->go_has_started || board_decode(lab->board, lab->board->cpu.pc).region != REGION_ROM);
    if (left > 0 && !face->go_has_started && !lab->paused && speed_is_slow(lab_pace(lab))) {
        shell_command(shell, "hurry %uus%s", (unsigned)left, is_go ? " rom" : "");
    }
}

/* Strokes that were meant for another kind of board are dropped. */
static void follow_board(KeypadFace *face, Shell *shell)
{
    const BoardLook *look = look_shown(shell);
    if (face->look != look) {
        *face = (KeypadFace){look, .strokes = {.down_cycles = look->ops->key_down_cycles,
                                               .up_cycles = look->ops->key_up_cycles}};
    }
}

void keypad_face_update(KeypadFace *face, Shell *shell)
{
    follow_board(face, shell);
    Strokes *strokes = &face->strokes;
    const Lab *lab = shell_lab(shell);
    face->pressed_in_pause &= lab->paused;
    if (!board_shown_is_selected(shell)) {
        return;
    }
    /* Letting go of an old key would change the past, and discard the future. */
    const bool must_wait = lab->sim.replaying && strokes->waiting_count == 0;
    if (face->look->console) {
        typist_update(&face->typist, shell);
        return;
    }
    if (speed_is_slow(lab->speed) && !must_wait) {
        hurry_stroke(face, shell);
    }
    if (must_wait || !strokes_advance(strokes, lab_now(lab))) {
        return;
    }
    if (strokes->down) {
        face->sunk_until_seconds[strokes->key] = shell_ui(shell)->seconds + SUNK_SECONDS;
    }
    shell_command(shell, "%s %s", strokes->down ? "hold" : "release",
                  face->look->ops->keys[strokes->key]);
}

static void select_shown(Shell *shell)
{
    if (!board_shown_is_selected(shell)) {
        shell_command(shell, "select kim");
    }
}

static void press(KeypadFace *face, Shell *shell, unsigned key, SDL_Keycode host_key)
{
    select_shown(shell);
    face->host_key = host_key;
    face->pressed_in_pause = true;
    face->go_has_started = false;
    face->sunk_until_seconds[key] = shell_ui(shell)->seconds + SUNK_SECONDS;
    if (face->look->console) {
        typist_press(&face->typist, shell, key);
    } else {
        strokes_press(&face->strokes, key);
    }
    keypad_face_update(face, shell);
}

static void let_go(KeypadFace *face)
{
    strokes_release(&face->strokes);
    face->typist.is_held = false;
}

static int take_host_key(const BoardLook *look, Ui *ui, bool from_anywhere)
{
    for (const HostKeyUse *use = look->host_keys; use->host_key; use++) {
        if (use->from_anywhere == from_anywhere && ui_take_key(ui, use->host_key, use->modifiers)) {
            return use->key;
        }
    }
    return NO_KEY;
}

static int take_key(const BoardLook *look, Ui *ui, bool has_keyboard)
{
    const int wired_key = take_host_key(look, ui, true);
    if (wired_key != NO_KEY || !has_keyboard) {
        return wired_key;
    }
    /* The keypad has no use for arrows, so NumLock does not matter to it. */
    const Input *input = &ui->input;
    if (input->on_numeric_pad) {
        return ui_take_key(ui, input->key, input->modifiers & INPUT_SHIFT)
                   ? look->typed_key(input->stands_for)
                   : NO_KEY;
    }
    const char *typed = ui_take_text(ui);
    if (typed) {
        const int key = look->typed_key(typed[0]);
        return key != NO_KEY ? key : look->typed_key(input->stands_for);
    }
    return take_host_key(look, ui, false);
}

void keypad_face_follow_input(KeypadFace *face, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    const Input input = ui->input;
    follow_board(face, shell);
    if (input.kind == INPUT_BLUR || (input.kind == INPUT_KEY_UP && input.key == face->host_key) ||
        (input.kind == INPUT_RELEASE && face->host_key == SDLK_UNKNOWN)) {
        let_go(face);
    }
    const int key = board_shown_is_selected(shell)
                        ? take_key(face->look, ui, shell_keyboard(shell) == KEYBOARD_KEYPAD)
                        : NO_KEY;
    if (key != NO_KEY && !input.repeated) {
        if (key & AFTER_SHIFT && face->look->console) {
            face->typist.latched |= (uint64_t)1 << face->look->shift_key;
        } else if (key & AFTER_SHIFT) {
            press(face, shell, face->look->shift_key, input.key);
        }
        press(face, shell, (unsigned)key % AFTER_SHIFT, input.key);
        if (input.key == SDLK_UNKNOWN) {
            let_go(face); /* Text from an input method has no key to let go. */
        }
    }
}

static CapLook touch_switch(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const bool on = board_shown(shell)->single_step;
    ui_name(ui, rect_inset(rect, 1, 1), "SST", on);
    ui_tooltip(ui, rect, "Single step: while it is on, GO runs one instruction");
    const Touch touch = ui_touch(ui, rect, NULL);
    if (touch.clicked) {
        shell_command(shell, "%ssst %s", board_shown_is_selected(shell) ? "" : "select kim; ",
                      on ? "off" : "on");
    }
    return on ? CAP_DOWN : touch.hovered ? CAP_POINTED_AT : CAP_UP;
}

CapLook keypad_face_touch(KeypadFace *face, Shell *shell, unsigned cap, Rect rect)
{
    follow_board(face, shell);
    if (!face->look->ops->keys[cap]) {
        return touch_switch(shell, rect);
    }
    Ui *ui = shell_ui(shell);
    const unsigned key = cap;
    const Touch touch = ui_touch(ui, rect, NULL);
    if (touch.pressed) {
        if (key < face->look->matrix_keys) {
            shell_give_keyboard(shell, KEYBOARD_KEYPAD);
        }
        press(face, shell, key, SDLK_UNKNOWN);
    }
    const bool sunk = board_key_is_down(board_shown(shell), key) || touch.held ||
                      face->typist.latched >> key & 1 ||
                      ui->seconds < face->sunk_until_seconds[key];
    ui_name(ui, rect_inset(rect, 1, 1), face->look->ops->keys[key], sunk);
    ui_tooltip(ui, rect, face->look->key_tips[key]);
    return sunk ? CAP_DOWN : touch.hovered ? CAP_POINTED_AT : CAP_UP;
}
