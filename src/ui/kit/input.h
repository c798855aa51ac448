/* What the user does, one event at a time. */
#ifndef KIMLAB_UI_KIT_INPUT_H
#define KIMLAB_UI_KIT_INPUT_H

#include <SDL_keycode.h>

#include "ui/kit/geometry.h"

typedef enum {
    INPUT_NONE,
    INPUT_MOVE,
    INPUT_PRESS, /* The left button. */
    INPUT_RELEASE,
    INPUT_CONTEXT, /* The right button was pressed. */
    INPUT_WHEEL,
    INPUT_KEY,
    INPUT_KEY_UP,
    INPUT_TEXT,  /* Follows the INPUT_KEY of a key that types something. */
    INPUT_DROP,  /* Text was dropped on the window, to be taken as a paste. */
    INPUT_LEAVE, /* The pointer has left the window. */
    INPUT_BLUR,  /* The window has lost the keyboard. */
} InputKind;

enum { INPUT_SHIFT = 1, INPUT_CTRL = 2, INPUT_ALT = 4, INPUT_SUPER = 8 };
enum { INPUT_TEXT_SIZE = 32 };

typedef struct {
    InputKind kind;
    Point pointer;
    bool by_finger;  /* Of INPUT_MOVE. */
    int clicks;      /* 2 for the second half of a double click. */
    Point wheel;     /* In notches; positive is up, or to the right. */
    SDL_Keycode key; /* Also for the text that it types. Both Enter keys are SDLK_RETURN. */
    unsigned modifiers;
    bool repeated; /* Sent because the key is still held. */
    char text[INPUT_TEXT_SIZE];
    char stands_for; /* The digit or Latin letter on a key that may type something else; or 0. */
    bool on_numeric_pad;
    const char *dropped;
} Input;

#endif
