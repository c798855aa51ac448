/* The picture of the board in its pane, with the keys that move and the digits that glow. */
#ifndef KIMLAB_UI_CIRCUIT_BOARD_FACE_H
#define KIMLAB_UI_CIRCUIT_BOARD_FACE_H

#include "ui/circuit/camera.h"
#include "ui/circuit/keypad_face.h"
#include "ui/circuit/status_line.h"
#include "ui/kit/led_display.h"

typedef struct {
    const BoardLook *look;
    View view;
    Panel panel;
    bool is_real; /* Or else the panel has been rearranged, and the rest is left out. */
    Rect status;  /* In the window: the room for the status line, clear of digits and keys. */
} Framing;

/* Starts zeroed. */
typedef struct {
    Picture picture;
    PaperFace paper;
    CapLook painted[LOOK_MAX_CAPS];
} BoardFace;

/* The corner with the display and the keypad, as large as `port` allows. */
Framing board_face_close_up(const BoardLook *look, const Canvas *canvas, Rect port);

/* Without a `keypad`, it is of the other machine, whose keys are only drawn. */
void board_face_show(BoardFace *face, Shell *shell, const Framing *framing, KeypadFace *keypad,
                     const LedDisplay *display, Color desk);

#endif
