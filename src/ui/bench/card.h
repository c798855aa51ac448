/* One instrument: its name and signals, its face, and its knobs. */
#ifndef KIMLAB_UI_BENCH_CARD_H
#define KIMLAB_UI_BENCH_CARD_H

#include "ui/bench/face.h"
#include "ui/bench/knobs.h"

/* The face gives up height, as far as it can, to bring the card within `room_height`. */
float card_height(Shell *shell, const Device *device, float width, float room_height);

void card_draw(FaceCall call, Knobs *knobs, Rect rect);

/* A socket for one of its signals, cut from the right of `row`, with a menu of its uses. */
void card_draw_jack(FaceCall call, Rect *row, SignalId signal, const char *label);

/* Asks first, if paper or memory would go with it. */
void card_detach(Shell *shell, const Device *device);

#endif
