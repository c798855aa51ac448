/* The tape from end to end: waveform, a label for each record, and the head. */
#ifndef KIMLAB_UI_DECK_STRIP_H
#define KIMLAB_UI_DECK_STRIP_H

#include "ui/deck/waveform_picture.h"

typedef struct {
    WaveformPicture picture;
    uint32_t serial;
    TapeView zoom;     /* A span of 0 shows all. */
    double followed_s; /* Where the head was, to notice that it has moved. */
} Strip;

/* The deck must hold a reel. */
void strip_show(Strip *strip, Shell *shell, Rect rect);

#endif
