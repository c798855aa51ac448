/* Typing on the Apple II: with the host's keyboard, by pasting, or on its drawn keys. */
#ifndef KIMLAB_BOARDS_APPLE2_UI_KEYS_H
#define KIMLAB_BOARDS_APPLE2_UI_KEYS_H

#include "boards/apple2/parts.h"
#include "ui/pane.h"

/* The drawn keyboard, in keys. */
#define KEYS_ACROSS 14.0F
#define KEYS_DOWN 5.0F

/* Starts zeroed. */
typedef struct {
    Buffer waiting; /* Characters that the machine has yet to be given. */
    size_t given;
    Cycle given_at;
    bool is_shifted, has_control; /* A click on SHIFT or CTRL counts for the next key. */
    uint64_t sunk_keys;
    double sunk_until_seconds;
} Keys;

/* Selects the partner, and gives it the host's keyboard. */
void keys_take_keyboard(Shell *shell);
bool keys_have_keyboard(Shell *shell);

void keys_follow_input(Keys *keys, Shell *shell);

/* Strikes the next key, once the program has taken the last. */
void keys_tick(Keys *keys, Shell *shell, const Apple2 *apple);

void keys_draw(Keys *keys, Shell *shell, Rect rect);

#endif
