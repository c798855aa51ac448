/* The picture tube of the Apple II's monitor. */
#ifndef KIMLAB_BOARDS_APPLE2_UI_TUBE_H
#define KIMLAB_BOARDS_APPLE2_UI_TUBE_H

#include "boards/apple2/video.h"
#include "ui/kit/kit.h"

/* Starts zeroed. */
typedef struct {
    Pixmap pixels;
    uint8_t dots[APPLE2_HEIGHT][APPLE2_WIDTH]; /* What `pixels` shows. */
    uint64_t version;
} Tube;

/* The picture is as large as `room` allows. Returns its place. */
Rect tube_draw(Tube *tube, Ui *ui, Rect room, const Apple2 *apple);
void tube_free(Tube *tube);

#endif
