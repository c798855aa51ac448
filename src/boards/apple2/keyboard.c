#include "boards/apple2/keyboard.h"

#include "base/text.h"

enum { SHIFT_BIT = 0x10, CONTROL_BIT = 0x40 };
enum { SCAN_GAP_CYCLES = 2000, BUSY_PATIENCE_CYCLES = 500000, UNTAKEN_PATIENCE_CYCLES = 2000000 };

const char *const apple2_key_names[APPLE2_KEY_COUNT + 1] = {
    "0",    "1",         "2",     "3",    "4",     "5",       "6",       "7",       "8",
    "9",    "A",         "B",     "C",    "D",     "E",       "F",       "G",       "H",
    "I",    "J",         "K",     "L",    "M",     "N",       "O",       "P",       "Q",
    "R",    "S",         "T",     "U",    "V",     "W",       "X",       "Y",       "Z",
    ":",    "SEMICOLON", ",",     "-",    ".",     "/",       "SPACE",   "RETURN",  "ESC",
    "LEFT", "RIGHT",     "SHIFT", "CTRL", "RESET", "BUTTON0", "BUTTON1", "BUTTON2",
};

/* As on a Teletype, SHIFT flips one bit. Of the letters it changes only M, N and P. */
uint8_t apple2_key_code(unsigned key, bool shifted, bool with_control)
{
    static const char codes[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ:;,-./ \r\x1B\x08\x15";
    uint8_t code = (uint8_t)codes[key];
    const bool is_letter = code & CONTROL_BIT;
    if (shifted &&
        (is_letter ? code == 'M' || code == 'N' || code == 'P' : code > ' ' && code != '0')) {
        code ^= SHIFT_BIT;
    }
    return with_control && is_letter ? code ^ CONTROL_BIT : code;
}

uint64_t apple2_keys_for(uint8_t character)
{
    const uint8_t code = character == '\n' ? '\r' : (uint8_t)text_upper((char)character);
    for (unsigned modifiers = 0; modifiers < 4; modifiers++) {
        for (unsigned key = 0; key < APPLE2_KEY_SHIFT; key++) {
            if (apple2_key_code(key, modifiers & 1, modifiers & 2) == code) {
                return (uint64_t)1 << key | (uint64_t)modifiers << APPLE2_KEY_SHIFT;
            }
        }
    }
    return 0;
}

static bool stroke_for(char character, KeyStroke *stroke)
{
    const uint64_t keys = apple2_keys_for((uint8_t)character);
    if (keys) {
        *stroke = (KeyStroke){(unsigned)__builtin_ctzll(keys), keys & (keys - 1)};
    }
    return keys != 0;
}

/* The latch holds one key for a busy program, but the next would replace it. */
static bool is_ready(const Board *board, unsigned key, Cycle waiting_since)
{
    const Cycle now = board->sim->clock.now;
    const Cycle waited = now - MIN(now, waiting_since);
    if (key >= APPLE2_KEY_SHIFT) {
        return true;
    }
    if (((const Apple2 *)board)->key_latch & APPLE2_KEY_WAITS) {
        return waited >= UNTAKEN_PATIENCE_CYCLES;
    }
    return now - board->activity.read_keys_at <= SCAN_GAP_CYCLES || waited >= BUSY_PATIENCE_CYCLES;
}

const KeyboardOps apple2_keyboard = {.stroke_for = stroke_for, .is_ready = is_ready};

void apple2_key_changed(Board *board, unsigned key, bool down)
{
    if (key == APPLE2_KEY_RESET) {
        board_hold_in_reset(board, down);
    } else if (key < APPLE2_KEY_SHIFT && down) {
        ((Apple2 *)board)->key_latch =
            APPLE2_KEY_WAITS | apple2_key_code(key, board_key_is_down(board, APPLE2_KEY_SHIFT),
                                               board_key_is_down(board, APPLE2_KEY_CTRL));
    }
}
