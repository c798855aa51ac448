/* The K-1008's monitor. All zeroes is a new one. */
#ifndef KIMLAB_CARDS_K1008_UI_K1008_VIEW_H
#define KIMLAB_CARDS_K1008_UI_K1008_VIEW_H

#include "cards/k1008/k1008.h"
#include "ui/pane.h"

typedef struct {
    uint8_t shown[K1008_HEIGHT * K1008_ROW_BYTES];
    Pixmap pixels;
    uint64_t version;
} K1008View;

/* As large as fits, in the middle of `rect`. */
void k1008_view_draw(K1008View *view, Ui *ui, Rect rect, const Device *k1008);
void k1008_view_free(K1008View *view);

#endif
