/* The row under the scope's screen: each channel's figures, and the state of the sweep. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_READOUTS_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_READOUTS_H

#include "instruments/scope/reading.h"
#include "instruments/scope/ui/scope_screen.h"

/* Starts zeroed. */
typedef struct {
    MeterReading readings[SCOPE_CHANNELS];
    bool known[SCOPE_CHANNELS];
    double due_seconds;
    ScopeStatus status;
} Readouts;

void readouts_draw(Readouts *readouts, Ui *ui, const Sight *sight, Rect row);

#endif
