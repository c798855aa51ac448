/* A lamp on each port pin. As with the digits, lit cycles are counted, and a viewer compares two
 * readings; so a pin that is switched quickly gives a dim lamp. */
#ifndef KIMLAB_INSTRUMENTS_LAMPS_LAMPS_H
#define KIMLAB_INSTRUMENTS_LAMPS_LAMPS_H

#include "bench/device.h"

enum { LAMP_COUNT = SIGNAL_PB7 + 1 };

typedef struct {
    Cycle at;
    Cycle lit_cycles[LAMP_COUNT]; /* By the pin's signal. */
    SignalMask lit;               /* At that moment. */
} LampReading;

extern const DeviceOps lamps_ops;

LampReading lamps_read(const Device *lamps);

/* From 0 to 1. If no time lies between the readings, the lamp as it is at the second. */
double lamps_brightness(const LampReading *from, const LampReading *to, SignalId pin);

#endif
