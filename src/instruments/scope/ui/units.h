/* How the scope writes figures and names. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_UNITS_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_UNITS_H

#include "bench/bench.h"

typedef struct {
    char text[24];
} Quantity;

/* To so many digits, with a prefix from µ to M: "1.000 kHz". With 0, as few as it takes: "5 ms". */
Quantity quantity(double value, int digits, const char *unit);

typedef struct {
    char text[24];
} SignalName;

/* In capitals, as on the board; "off" for NO_SIGNAL. */
SignalName signal_name(const Bench *bench, SignalId signal);

#endif
