/* The scope's readouts, and its autoset. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_READING_H
#define KIMLAB_INSTRUMENTS_SCOPE_READING_H

#include "bench/meter.h"
#include "instruments/scope/scope.h"

/* Measures what is on the screen. A few periods give a coarse figure, so a longer stretch is used
 * where it agrees, or where the screen shows less than a period. Of a long screen
 * on which the frequency changes, it gives the latest. False if nothing is there. */
bool scope_read(const ScopePicture *picture, size_t channel, MeterReading *reading);

/* Chooses scales, positions, time and trigger that suit the latest signals, and runs. */
void scope_autoset(Scope *scope);

#endif
