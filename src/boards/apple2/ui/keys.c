#include "boards/apple2/ui/keys.h"

#include <string.h>

#include "base/text.h"
#include "boards/apple2/keyboard.h"

#define SUNK_SECONDS 0.1
#define COLOR_CAP 0xFF54463CU
#define COLOR_CAP_FOOT 0xFF3C312AU
#define COLOR_LEGEND 0xFFF4EEE2U

/* A key that no program takes is replaced by the next. Pasted text is more patient. */
enum { TYPED_PATIENCE_CYCLES = 150000, PASTED_PATIENCE_CYCLES = 3000000, MOST_TYPED_AHEAD = 3 };

typedef struct {
    const char *legend; /* If NULL, `keys` is a run of keys that are named by their character. */
    const char *keys;
    float x, y, width;
} CapRun;

static const CapRun cap_runs[] = {
    {NULL, "1234567890:-", 0.5F, 0, 1},
    {"RESET", "RESET", 12.6F, 0, 1.4F},
    {"ESC", "ESC", 0, 1, 1},
    {NULL, "QWERTYUIOP", 1, 1, 1},
    {"RETURN", "RETURN", 11, 1, 2.5F},
    {"CTRL", "CTRL", 0, 2, 1.25F},
    {NULL, "ASDFGHJKL;", 1.25F, 2, 1},
    {"←", "LEFT", 11.25F, 2, 1},
    {"→", "RIGHT", 12.25F, 2, 1},
    {"SHIFT", "SHIFT", 0, 3, 1.75F},
    {NULL, "ZXCVBNM,./", 1.75F, 3, 1},
    {"SHIFT", "SHIFT", 11.75F, 3, 1.75F},
    {"", "SPACE", 2.75F, 4, 8},
};

void keys_take_keyboard(Shell *shell)
{
    shell_give_keyboard(shell, KEYBOARD_KEYPAD);
    if (!lab_partner_is_selected(shell_lab(shell))) {
        shell_command(shell, "select partner");
    }
}

bool keys_have_keyboard(Shell *shell)
{
    return lab_partner_is_selected(shell_lab(shell)) && shell_keyboard(shell) == KEYBOARD_KEYPAD;
}

static void type_text(Keys *keys, Shell *shell, const char *text)
{
    for (size_t i = 0; text[i]; i++) {
        if (text[i] != '\t' && !apple2_keys_for((uint8_t)text[i])) {
            shell_warning(shell, "The Apple II has no key for character %zu, so nothing was typed",
                          i + 1);
            return;
        }
    }
    for (size_t i = 0; text[i]; i++) {
        if (text[i] != '\r' || text[i + 1] != '\n') {
            buffer_append_byte(&keys->waiting, text[i] == '\t' ? ' ' : (uint8_t)text[i]);
        }
    }
}

static void press_reset(Keys *keys, Shell *shell)
{
    buffer_truncate(&keys->waiting, 0);
    keys->given = 0;
    shell_command(shell, "press RESET");
}

void keys_follow_input(Keys *keys, Shell *shell)
{
    static const struct {
        SDL_Keycode host_key;
        uint8_t code;
    } special[] = {{SDLK_RETURN, '\r'},
                   {SDLK_BACKSPACE, 0x08},
                   {SDLK_LEFT, 0x08},
                   {SDLK_RIGHT, 0x15},
                   {SDLK_ESCAPE, 0x1B}};
    Ui *ui = shell_ui(shell);
    if (lab_partner_is_selected(shell_lab(shell)) && ui_take_key(ui, SDLK_F4, 0)) {
        press_reset(keys, shell);
    }
    if (!keys_have_keyboard(shell)) {
        return;
    }
    Buffer pasted = {0};
    const char *text = ui_take_paste(ui, &pasted) ? buffer_text(&pasted) : ui_take_text(ui);
    type_text(keys, shell, text ? text : "");
    buffer_free(&pasted);
    for (size_t i = 0; i < COUNT_OF(special); i++) {
        if (ui_take_key(ui, special[i].host_key, 0)) {
            buffer_append_byte(&keys->waiting, special[i].code);
        }
    }
    const SDL_Keycode key = ui->input.key;
    if (key >= SDLK_a && key <= SDLK_z && ui_take_key(ui, key, INPUT_CTRL)) {
        buffer_append_byte(&keys->waiting, (uint8_t)(key - SDLK_a + 1));
    }
}

/* The encoder latches at the stroke, so the keys need not stay down. */
static void strike(Keys *keys, Shell *shell, uint64_t chord)
{
    Buffer names = {0};
    for (unsigned key = APPLE2_KEY_COUNT; key-- > 0;) {
        if (chord >> key & 1) {
            buffer_printf(&names, " %s", apple2_key_names[key]);
        }
    }
    shell_command(shell, "hold%s", buffer_text(&names));
    shell_command(shell, "release%s", buffer_text(&names));
    buffer_free(&names);
    keys->sunk_keys = chord;
    keys->sunk_until_seconds = shell_ui(shell)->seconds + SUNK_SECONDS;
}

void keys_tick(Keys *keys, Shell *shell, const Apple2 *apple)
{
    const size_t left = keys->waiting.size - keys->given;
    if (left == 0 || !lab_partner_is_selected(shell_lab(shell))) {
        return;
    }
    const Cycle now = apple->board.cpu.cycle;
    const Cycle patience = left > MOST_TYPED_AHEAD ? PASTED_PATIENCE_CYCLES : TYPED_PATIENCE_CYCLES;
    if (apple->key_latch & APPLE2_KEY_WAITS && now - keys->given_at < patience) {
        return;
    }
    const uint8_t character = keys->waiting.bytes[keys->given++];
    keys->given_at = now;
    if (left == 1) {
        buffer_truncate(&keys->waiting, 0);
        keys->given = 0;
    }
    strike(keys, shell, apple2_keys_for(character));
}

static void click(Keys *keys, Shell *shell, unsigned key)
{
    keys_take_keyboard(shell);
    if (key == APPLE2_KEY_RESET) {
        press_reset(keys, shell);
    } else if (key == APPLE2_KEY_SHIFT) {
        keys->is_shifted = !keys->is_shifted;
    } else if (key == APPLE2_KEY_CTRL) {
        keys->has_control = !keys->has_control;
    } else {
        buffer_append_byte(&keys->waiting,
                           apple2_key_code(key, keys->is_shifted, keys->has_control));
        keys->is_shifted = keys->has_control = false;
    }
}

static void draw_cap(Keys *keys, Shell *shell, Rect place, unsigned key, const char *legend)
{
    Ui *ui = shell_ui(shell);
    const Rect cap = rect_inset(place, 1, 1);
    const Touch touch = ui_touch(ui, cap, NULL);
    if (touch.pressed) {
        click(keys, shell, key);
    }
    const bool sunk = touch.held || (key == APPLE2_KEY_SHIFT && keys->is_shifted) ||
                      (key == APPLE2_KEY_CTRL && keys->has_control) ||
                      (keys->sunk_keys >> key & 1 && ui->seconds < keys->sunk_until_seconds);
    ui_name(ui, cap, apple2_key_names[key], sunk);
    const Color top = color_mix(COLOR_CAP, COLOR_LEGEND, touch.hovered ? 0.1F : 0);
    canvas_gradient(ui->canvas, cap, place.height / 7, sunk ? 0xFF1C1612U : top, COLOR_CAP_FOOT);
    TextStyle style = {FACE_BOLD, MIN(place.height * 0.46F, 15), COLOR_LEGEND};
    style.size *= MIN(1, (cap.width - 5) / MAX(label_width(ui, style, legend), 1));
    style.size = (float)(int)style.size;
    label_draw(ui, rect_inset(cap, -4, 0), ALIGN_CENTRE, style, legend);
}

void keys_draw(Keys *keys, Shell *shell, Rect rect)
{
    const float unit = MIN(rect.width / KEYS_ACROSS, rect.height / KEYS_DOWN);
    const Rect area = rect_centred(rect, unit * KEYS_ACROSS, unit * KEYS_DOWN);
    for (const CapRun *run = cap_runs; run < cap_runs + COUNT_OF(cap_runs); run++) {
        Rect place = {area.x + run->x * unit, area.y + run->y * unit, run->width * unit, unit};
        if (run->legend) {
            draw_cap(keys, shell, place, (unsigned)text_find_nocase(apple2_key_names, run->keys),
                     run->legend);
        }
        for (size_t i = 0; !run->legend && run->keys[i]; i++) {
            const unsigned key = (unsigned)__builtin_ctzll(apple2_keys_for((uint8_t)run->keys[i]));
            const char legend[] = {(char)apple2_key_code(key, keys->is_shifted, false), '\0'};
            draw_cap(keys, shell, place, key, legend);
            place.x += unit;
        }
    }
}
