/* What the video circuit makes of the RAM. It only observes. */
#ifndef KIMLAB_BOARDS_APPLE2_VIDEO_H
#define KIMLAB_BOARDS_APPLE2_VIDEO_H

#include "boards/apple2/parts.h"

enum {
    APPLE2_COLUMNS = 40,
    APPLE2_ROWS = 24,
    APPLE2_CELL_WIDTH = 7,
    APPLE2_CELL_HEIGHT = 8,
    APPLE2_WIDTH = APPLE2_COLUMNS * APPLE2_CELL_WIDTH,
    APPLE2_HEIGHT = APPLE2_ROWS * APPLE2_CELL_HEIGHT,
};

/* A dot is one of the 16 colours of low resolution, or else the light of text. */
enum { APPLE2_BLACK = 0, APPLE2_WHITE = 15, APPLE2_TEXT_LIGHT, APPLE2_INKS };

typedef enum { APPLE2_INVERSE, APPLE2_FLASHING, APPLE2_NORMAL } Apple2Style;

bool apple2_row_is_text(const Apple2 *apple, unsigned row);

/* The 40 bytes of a row of the text page that is shown. */
const uint8_t *apple2_row_bytes(const Apple2 *apple, unsigned row);

static inline Apple2Style apple2_style(uint8_t byte)
{
    return byte & 0x80 ? APPLE2_NORMAL : byte & 0x40 ? APPLE2_FLASHING : APPLE2_INVERSE;
}

/* In ASCII, without blanks at its end. A row of graphics is empty. */
void apple2_row_text(const Apple2 *apple, unsigned row, char text[APPLE2_COLUMNS + 1]);

/* All rows, each with an LF, down to the last that holds anything. */
void apple2_screen_text(const Apple2 *apple, Buffer *text);

void apple2_scan_line(const Apple2 *apple, unsigned y, uint8_t dots[APPLE2_WIDTH]);

extern const DisplayOps apple2_display;

#endif
