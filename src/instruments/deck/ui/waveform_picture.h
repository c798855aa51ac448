/* The tape's loudness along its length, coloured by record. Painted only when it has changed. */
#ifndef KIMLAB_INSTRUMENTS_DECK_UI_WAVEFORM_PICTURE_H
#define KIMLAB_INSTRUMENTS_DECK_UI_WAVEFORM_PICTURE_H

#include "instruments/deck/deck.h"
#include "ui/pane.h"

/* The stretch of tape that is shown. */
typedef struct {
    double from_s, span_s;
} TapeView;

typedef struct {
    Pixmap pixels;
    uint64_t version;

    /* What the pixels show. */
    TapeView view;
    uint32_t serial;
    size_t envelope_size;
    bool is_live;
    Theme theme;

    /* A recording has no scan until it ends, so its edges are followed here. */
    Buffer live_envelope;
    TrackPlace followed;
} WaveformPicture;

void waveform_picture_draw(WaveformPicture *picture, Ui *ui, Rect rect, const Deck *deck,
                           TapeView view);
void waveform_picture_free(WaveformPicture *picture);

#endif
