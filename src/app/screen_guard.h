/* Stands between a KIM program and the user's real terminal, which obeys far more than a teletype:
 * it would let the program set its title, write the clipboard or switch screens. Only text,
 * colours, cursor movement and erasing get through. */
#ifndef KIMLAB_APP_SCREEN_GUARD_H
#define KIMLAB_APP_SCREEN_GUARD_H

#include "base/buffer.h"
#include "instruments/teletype/escape.h"

/* Start it zeroed. */
typedef struct {
    EscapeParser parser;
    bool set_colors, hid_cursor;
} ScreenGuard;

/* Whether the code is text that may be shown. If it ends a harmless sequence, that is appended to
 * `output` whole, so the terminal is never left in the middle of one. */
bool screen_guard_pass(ScreenGuard *guard, uint8_t code, Buffer *output);

/* Appends what gives the terminal its usual colours and its cursor back. */
void screen_guard_undo(ScreenGuard *guard, Buffer *output);

#endif
