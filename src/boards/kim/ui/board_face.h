/* The picture of the KIM-1 in its pane, with the keys that move and the digits that glow. */
#ifndef KIMLAB_BOARDS_KIM_UI_BOARD_FACE_H
#define KIMLAB_BOARDS_KIM_UI_BOARD_FACE_H

#include "boards/kim/ui/artwork.h"
#include "boards/kim/ui/keypad_face.h"
#include "ui/circuit/camera.h"
#include "ui/kit/led_display.h"

typedef struct {
    View view;
    Panel panel;
    bool is_real; /* Or else the panel has been rearranged, and the rest is left out. */
} Framing;

/* Starts zeroed. */
typedef struct {
    Picture picture;
    CapLook painted[CAP_COUNT];
} BoardFace;

/* The corner with the display and the keypad, as large as `port` allows. */
Framing board_face_close_up(const Canvas *canvas, Rect port);

void board_face_show(BoardFace *face, Shell *shell, const Framing *framing, KeypadFace *keypad,
                     const LedDisplay *display, Color desk);

#endif
