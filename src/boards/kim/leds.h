/* The six digits. Nothing is latched: a segment is lit only while it is driven, and the eye
 * averages. So the board counts lit cycles, and a viewer compares two readings of the counters. */
#ifndef KIMLAB_BOARDS_KIM_LEDS_H
#define KIMLAB_BOARDS_KIM_LEDS_H

#include "sim/cycle.h"
#include "sim/state.h"

enum { KIM_DIGITS = 6, KIM_SEGMENTS = 7, KIM_DISPLAY_TEXT_SIZE = 8 };

/* How long the eye takes for one look. */
enum { KIM_LOOK_CYCLES = 40000 };

typedef struct {
    Cycle at;
    Cycle lit_cycles[KIM_DIGITS][KIM_SEGMENTS]; /* Digits from the left, segments a to g. */
} KimLedReading;

typedef struct {
    KimLedReading counted;
    uint8_t digit;
    uint8_t segments; /* 0 while no digit is selected. */
    Cycle last_lit;
} KimLeds;

/* From `now` on these segments of this digit are driven; a digit of 6 or more is none. */
void kim_leds_drive(KimLeds *leds, unsigned digit, uint8_t segments, Cycle now);

KimLedReading kim_leds_read(const KimLeds *leds, Cycle now);

/* The segments that a person would call lit between two readings, segment a in bit 0. */
void kim_leds_seen(const KimLedReading *from, const KimLedReading *to, uint8_t masks[KIM_DIGITS]);

/* "0200 A9", with '_' for a dark digit and '?' for a pattern that is no hex digit. */
void kim_leds_text(const uint8_t masks[KIM_DIGITS], char text[KIM_DISPLAY_TEXT_SIZE]);

void kim_leds_state(KimLeds *leds, State *state);

#endif
