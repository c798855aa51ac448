/* The keypad as it is seen and worked, by the mouse and by the host's keyboard. */
#ifndef KIMLAB_BOARDS_KIM_UI_KEYPAD_FACE_H
#define KIMLAB_BOARDS_KIM_UI_KEYPAD_FACE_H

#include "boards/kim/board.h"
#include "boards/kim/ui/strokes.h"
#include "ui/pane.h"

/* Its width over its height. */
#define KEYPAD_ASPECT 0.7F

typedef struct {
    Strokes strokes;
    SDL_Keycode host_key;  /* That holds the latest key; SDLK_UNKNOWN if the mouse does. */
    bool pressed_in_pause; /* Since the machine last ran. */
    double sunk_until_seconds[KIM_KEY_COUNT];
} KeypadFace;

extern const Shortcut keypad_shortcuts[];

/* Passes the waiting strokes on to the machine. */
void keypad_face_update(KeypadFace *face, Shell *shell);

void keypad_face_draw(KeypadFace *face, Shell *shell, Rect rect);

/* Call in every pass, also while the keypad is hidden. */
void keypad_face_follow_input(KeypadFace *face, Shell *shell);

#endif
