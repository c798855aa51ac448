/* The tape from end to end: waveform, a label for each record, and the head. */
#ifndef KIMLAB_INSTRUMENTS_DECK_UI_STRIP_H
#define KIMLAB_INSTRUMENTS_DECK_UI_STRIP_H

#include "instruments/deck/ui/waveform_picture.h"

typedef struct {
    WaveformPicture picture;
    uint32_t serial;
    TapeView zoom;     /* A span of 0 shows all. */
    double followed_s; /* Where the head was, to notice that it has moved. */
} Strip;

/* The deck must hold a reel. */
void strip_show(Strip *strip, Shell *shell, Rect rect);

#endif
