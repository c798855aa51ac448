#include "boards/kim/ui/keypad_face.h"

#include <string.h>

#include "base/text.h"
#include "boards/kim/board.h"

/* A key looks pressed for at least this long, even in warp. */
#define SUNK_SECONDS 0.08

enum { ROWS = 6, COLUMNS = 4, NO_KEY = -1 };

static const int layout[ROWS][COLUMNS] = {
    {KIM_KEY_GO, KIM_KEY_ST, KIM_KEY_RS, NO_KEY},
    {KIM_KEY_AD, KIM_KEY_DA, KIM_KEY_PC, KIM_KEY_PLUS},
    {0xC, 0xD, 0xE, 0xF},
    {0x8, 0x9, 0xA, 0xB},
    {0x4, 0x5, 0x6, 0x7},
    {0x0, 0x1, 0x2, 0x3},
};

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

void keypad_face_update(KeypadFace *face, Shell *shell)
{
    Strokes *strokes = &face->strokes;
    const Lab *lab = shell_lab(shell);
    face->pressed_in_pause &= lab->paused;
    /* Letting go of an old key would change the past, and discard the future. */
    const bool must_wait = lab->sim.replaying && strokes->waiting_count == 0;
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

static void draw_cap(Ui *ui, Rect rect, const char *label, bool sunk, bool hovered)
{
    Canvas *canvas = ui->canvas;
    const float unit = rect.height / 54;
    const float travel = MAX(3 * unit, 2);
    canvas_fill(canvas, rect, 7 * unit, 0xFF030304U);
    rect.height -= travel;
    rect.y += sunk ? travel : 0;
    const Color top = sunk ? 0xFF242528U : hovered ? 0xFF4C4E53U : 0xFF3E3F43U;
    canvas_gradient(canvas, rect, 7 * unit, top, sunk ? 0xFF1C1D1FU : 0xFF232427U);
    canvas_outline(canvas, rect, 7 * unit, 1, sunk ? color_fade(COLOR_ACCENT, 0.7F) : 0x1EFFFFFFU);
    const TextStyle style = {FACE_BOLD, (label[1] ? 17.0F : 19.0F) * MAX(unit, 0.8F),
                             sunk ? COLOR_ACCENT : COLOR_BRIGHT};
    label_draw(ui, rect, ALIGN_CENTRE, style, label);
}

static void show_key(KeypadFace *face, Shell *shell, Rect rect, KimKey key)
{
    Ui *ui = shell_ui(shell);
    const Touch touch = ui_touch(ui, rect_inset(rect, -2, -2), NULL);
    if (touch.pressed) {
        if (key < KIM_KEY_ST) {
            shell_give_keyboard(shell, KEYBOARD_KEYPAD);
        }
        press(face, shell, key, SDLK_UNKNOWN);
    }
    const bool sunk = (lab_board(shell_lab(shell))->keys_down >> key & 1) || touch.held ||
                      ui->seconds < face->sunk_until_seconds[key];
    ui_name(ui, rect, kim_key_names[key], sunk);
    draw_cap(ui, rect, kim_key_names[key], sunk, touch.hovered);
    ui_tooltip(ui, rect, tips[key]);
}

static void show_single_step(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const bool on = lab_board(shell_lab(shell))->single_step;
    const float unit = rect.height / 54;
    ui_name(ui, rect, "SST", on);
    ui_tooltip(ui, rect, "Single step: while it is on, GO runs one instruction");
    if (ui_touch(ui, rect, NULL).clicked) {
        shell_command(shell, "sst %s", on ? "off" : "on");
    }
    label_draw(ui, rect_cut_top(&rect, 18 * unit, 2 * unit), ALIGN_CENTRE,
               (TextStyle){FACE_SANS, MAX(10.5F * unit, 9), on ? COLOR_ACCENT : COLOR_DIM}, "SST");
    const Rect slot = rect_inset(rect_cut_top(&rect, 22 * unit, 0), 3 * unit, 0);
    canvas_fill(ui->canvas, slot, 4 * unit, 0xFF000000U);
    canvas_outline(ui->canvas, slot, 4 * unit, 1, 0xFF2A2B2EU);
    const Color knob = on ? COLOR_ACCENT : 0xFFC4C6CAU;
    canvas_gradient(ui->canvas, rect_column(rect_inset(slot, 3 * unit, 3 * unit), on, 2, 0),
                    3 * unit, knob, color_mix(knob, 0xFF000000U, 0.2F));
}

void keypad_face_draw(KeypadFace *face, Shell *shell, Rect rect)
{
    Canvas *canvas = shell_ui(shell)->canvas;
    const float unit = rect.height / 380;
    const bool has_keyboard = shell_keyboard(shell) == KEYBOARD_KEYPAD;
    canvas_glow(canvas, (Rect){rect.x, rect.y + 3 * unit, rect.width, rect.height}, 12 * unit,
                7 * unit, 0x70000000U);
    canvas_fill(canvas, rect, 12 * unit, 0xFF101113U);
    canvas_outline(canvas, rect, 12 * unit, 1.4F,
                   has_keyboard ? color_fade(COLOR_ACCENT, 0.8F) : 0xFF050506U);
    const Rect keys = rect_inset(rect, 14 * unit, 13 * unit);
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++) {
            const Rect place =
                rect_column(rect_row(keys, row, ROWS, 6 * unit), column, COLUMNS, 7 * unit);
            if (layout[row][column] == NO_KEY) {
                show_single_step(shell, place);
            } else {
                show_key(face, shell, place, (KimKey)layout[row][column]);
            }
        }
    }
}
