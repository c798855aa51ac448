/* The keyboard, whose encoder latches a code at each stroke, and the game buttons. */
#ifndef KIMLAB_BOARDS_APPLE2_KEYBOARD_H
#define KIMLAB_BOARDS_APPLE2_KEYBOARD_H

#include "board/keyboard.h"
#include "boards/apple2/parts.h"

/* The digits and the letters come first, in that order. */
typedef enum {
    APPLE2_KEY_0,
    APPLE2_KEY_A = 10,
    APPLE2_KEY_COLON = 36,
    APPLE2_KEY_SEMICOLON,
    APPLE2_KEY_COMMA,
    APPLE2_KEY_MINUS,
    APPLE2_KEY_PERIOD,
    APPLE2_KEY_SLASH,
    APPLE2_KEY_SPACE,
    APPLE2_KEY_RETURN,
    APPLE2_KEY_ESC,
    APPLE2_KEY_LEFT,
    APPLE2_KEY_RIGHT,
    APPLE2_KEY_SHIFT, /* From here on they give no code. */
    APPLE2_KEY_CTRL,
    APPLE2_KEY_RESET,
    APPLE2_KEY_BUTTON_0,
    APPLE2_KEY_COUNT = APPLE2_KEY_BUTTON_0 + APPLE2_BUTTONS,
} Apple2Key;

extern const char *const apple2_key_names[APPLE2_KEY_COUNT + 1];
extern const KeyboardOps apple2_keyboard;

/* What a key before SHIFT gives. */
uint8_t apple2_key_code(unsigned key, bool shifted, bool with_control);

/* The keys that type a character, a bit for each; 0 if none do. Small letters count as capitals. */
uint64_t apple2_keys_for(uint8_t character);

void apple2_key_changed(Board *board, unsigned key, bool down);

#endif
