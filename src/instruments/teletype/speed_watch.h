/* Notices that a program sends at another speed than the terminal's, from the widths of its
 * pulses: each is a whole number of bits, and a space lasts nine at most. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_SPEED_WATCH_H
#define KIMLAB_INSTRUMENTS_TELETYPE_SPEED_WATCH_H

#include "sim/cycle.h"
#include "sim/state.h"

enum { TELETYPE_LOWEST_BAUD = 110, TELETYPE_HIGHEST_BAUD = 9600, SPEED_WATCH_SPACES = 12 };

/* Ends with 0. */
extern const uint16_t teletype_usual_bauds[];

typedef struct {
    uint32_t space_cycles[SPEED_WATCH_SPACES];
    uint8_t space_count;
    Cycle shortest_cycles; /* Of marks and spaces alike; 0 for none yet. */
    uint16_t other_baud;   /* The program's speed if it is not the terminal's, or 0. */
} SpeedWatch;

void speed_watch_note_pulse(SpeedWatch *watch, bool is_space, Cycle cycles, unsigned baud);
void speed_watch_state(SpeedWatch *watch, State *state);

#endif
