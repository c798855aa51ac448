/* The six digits. Nothing is latched: a segment is lit only while it is driven, and the eye
 * averages. So the board counts lit cycles, and a viewer compares two readings of the counters. */
#ifndef KIMLAB_BOARD_LEDS_H
#define KIMLAB_BOARD_LEDS_H

#include "sim/cycle.h"
#include "sim/state.h"

enum { LED_DIGITS = 6, LED_SEGMENTS = 7, LED_TEXT_SIZE = 8 };
enum { LED_POINT = 0x80 }; /* The decimal point, beside the bits of segments a to g. */

/* How long the eye takes for one look. */
enum { LED_LOOK_CYCLES = 40000 };

typedef struct {
    Cycle at;
    Cycle lit_cycles[LED_DIGITS][LED_SEGMENTS]; /* Digits from the left, segments a to g. */
    Cycle point_cycles[LED_DIGITS];
} LedReading;

typedef struct {
    LedReading counted;
    uint8_t digit;
    uint8_t segments; /* 0 while no digit is selected. */
    Cycle last_lit;
} Leds;

/* From `now` on these segments of this digit are driven; a digit of 6 or more is none. */
void leds_drive(Leds *leds, unsigned digit, uint8_t segments, Cycle now);

LedReading leds_read(const Leds *leds, Cycle now);

/* The segments that a person would call lit between two readings, segment a in bit 0. */
void leds_seen(const LedReading *from, const LedReading *to, uint8_t masks[LED_DIGITS]);

/* "0200 A9", with '_' for a dark digit and '?' for a pattern that is no hex digit. */
void leds_text(const uint8_t masks[LED_DIGITS], char text[LED_TEXT_SIZE]);

/* A board that uses the points adds `point_cycles` itself. */
void leds_state(Leds *leds, State *state);

#endif
