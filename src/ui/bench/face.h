/* The front of an instrument: what it shows, and the controls that no Setting describes. */
#ifndef KIMLAB_UI_BENCH_FACE_H
#define KIMLAB_UI_BENCH_FACE_H

#include "ui/bench/paper_view.h"
#include "ui/bench/readings.h"

typedef struct {
    Shell *shell;
    Ui *ui;
    const Device *device;
    void *state;              /* The face's own. */
    const Readings *readings; /* The signals as an eye follows them; NULL on a page. */
} FaceCall;

/* Only `draw` and the heights are needed. */
typedef struct FaceOps {
    /* On its card in the Wiring tab, above the knobs that its settings give it. */
    void (*draw)(FaceCall call, Rect rect);
    float least_height, best_height;
    bool replaces_knobs;
    bool comes_forward; /* A library program that attaches it brings its card into view. */

    size_t state_size; /* What it keeps from one frame to the next, which starts zeroed. */
    void (*tick)(void *state, const Device *device); /* After each slice of 1,000 cycles. */
    void (*update)(FaceCall call);                   /* Once a frame, seen or not. No drawing. */
    void (*close)(void *state);

    /* Either gives it a page in the Printers tab. The first needs `paper` in its DeviceOps. */
    const PaperStock *paper;
    void (*draw_page)(FaceCall call, PaneRoom room);
} FaceOps;

/* For an instrument that has none of its own: it shows the summary. */
extern const FaceOps plain_face;

const FaceOps *face_of(Shell *shell, const Device *device);

/* The states of all the faces in one pane, by the devices' places on the bench. */
typedef struct {
    void *states[BENCH_MAX_DEVICES];
} Faces;

void faces_open(Faces *faces, Shell *shell);
void faces_close(Faces *faces, Shell *shell);
FaceCall faces_call(const Faces *faces, Shell *shell, size_t index, const Readings *readings);

#endif
