/* The row under the scope's screen: each channel's figures, and the state of the sweep. */
#ifndef KIMLAB_UI_SCOPE_READOUTS_H
#define KIMLAB_UI_SCOPE_READOUTS_H

#include "bench/scope/reading.h"
#include "ui/scope/tube.h"

/* Starts zeroed. */
typedef struct {
    MeterReading readings[SCOPE_CHANNELS];
    bool known[SCOPE_CHANNELS];
    double due_seconds;
    ScopeStatus status;
} Readouts;

void readouts_draw(Readouts *readouts, Ui *ui, const Sight *sight, Rect row);

#endif
