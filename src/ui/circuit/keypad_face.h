/* The keypad as it is worked, by the mouse and by the host's keyboard. */
#ifndef KIMLAB_UI_CIRCUIT_KEYPAD_FACE_H
#define KIMLAB_UI_CIRCUIT_KEYPAD_FACE_H

#include "ui/circuit/look.h"
#include "ui/circuit/strokes.h"
#include "ui/circuit/typist.h"
#include "ui/pane.h"

typedef struct {
    const BoardLook *look; /* Of the board that the strokes are for. */
    Strokes strokes;
    Typist typist;         /* In their place, on a full keyboard. */
    SDL_Keycode host_key;  /* That holds the latest key; SDLK_UNKNOWN if the mouse does. */
    bool pressed_in_pause; /* Since the machine last ran. */
    bool go_has_started; /* The latest key starts a program, and the processor has left the ROM. */
    double sunk_until_seconds[LOOK_MAX_CAPS];
} KeypadFace;

extern const Shortcut keypad_shortcuts[];

/* Passes the waiting strokes on to the machine. */
void keypad_face_update(KeypadFace *face, Shell *shell);

/* Lets the pointer work a key or the switch, which is at `rect`. Returns how it should look. */
CapLook keypad_face_touch(KeypadFace *face, Shell *shell, unsigned cap, Rect rect);

/* Call in every pass, also while the keypad is hidden. */
void keypad_face_follow_input(KeypadFace *face, Shell *shell);

#endif
