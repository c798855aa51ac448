/* Turns clicks and typing, however brief and quick, into key strokes that a program can see: each
 * key stays down, and then up, for at least the time that `press` gives it. */
#ifndef KIMLAB_UI_CIRCUIT_STROKES_H
#define KIMLAB_UI_CIRCUIT_STROKES_H

#include <stdbool.h>
#include <stddef.h>

#include "sim/cycle.h"

enum { STROKES_WAITING_LIMIT = 256 };

/* With the rest zeroed, it is a keypad at rest. */
typedef struct {
    Cycle down_cycles, up_cycles;
    unsigned waiting[STROKES_WAITING_LIMIT];
    size_t waiting_count;
    bool held; /* The user still holds the latest key. */
    bool down;
    unsigned key; /* The one that is down. */
    Cycle changed_at;
} Strokes;

/* Pressing a key lets go of the one before. */
void strokes_press(Strokes *strokes, unsigned key);
void strokes_release(Strokes *strokes);

/* How long the stroke under way still needs; 0 while the user holds the key, and at rest. */
Cycle strokes_cycles_left(const Strokes *strokes, Cycle now);

/* True if `down` has changed. */
bool strokes_advance(Strokes *strokes, Cycle now);

#endif
