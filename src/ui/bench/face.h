/* The front of an instrument: what it shows, and the controls that no Setting describes. */
#ifndef KIMLAB_UI_BENCH_FACE_H
#define KIMLAB_UI_BENCH_FACE_H

#include "ui/bench/k1008_view.h"
#include "ui/bench/readings.h"

/* What the faces keep from one frame to the next. */
typedef struct {
    Readings readings;
    K1008View k1008;
    Field station_text;
} Faces;

typedef struct {
    Shell *shell;
    Ui *ui;
    Faces *faces;
    const Device *device;
} FaceCall;

typedef struct {
    const DeviceOps *ops;
    void (*draw)(FaceCall call, Rect rect);
    float least_height, best_height;
    bool replaces_knobs;
} FaceOps;

/* An instrument that has none of its own shows its summary. */
const FaceOps *face_of(const Device *device);

extern const FaceOps dac_face, lowpass_face, generator_face, comparator_face, modem_face,
    switches_face, lamps_face, sst_inhibit_face, partner_face;

/* A sunken ground for a face. Returns the room inside it. */
Rect face_well(Ui *ui, Rect rect, Color color);

/* `glow` is from 0 to 1. */
void face_lamp(Ui *ui, Point centre, float radius, Color color, float glow);

#define COLOR_LAMP_RED 0xFFFF5A45U

#endif
