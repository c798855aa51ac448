#include "board/leds.h"

/* Programs leave wrong patterns on for a few cycles while they change digits. A segment counts as
 * lit if it is not far dimmer than the rest, and bright enough to be seen at all. */
enum { DIMMEST_OF_TIME = 250, DIMMEST_OF_DISPLAY = 8, DIMMEST_OF_DIGIT = 3 };

static void count_until(LedReading *reading, const Leds *leds, Cycle now)
{
    if (leds->segments & LED_POINT) {
        reading->point_cycles[leds->digit] += now - reading->at;
    }
    for (unsigned lit = leds->segments & (LED_POINT - 1U); lit; lit &= lit - 1) {
        reading->lit_cycles[leds->digit][__builtin_ctz(lit)] += now - reading->at;
    }
    reading->at = now;
}

void leds_drive(Leds *leds, unsigned digit, uint8_t segments, Cycle now)
{
    if (leds->segments) {
        leds->last_lit = now;
    }
    count_until(&leds->counted, leds, now);
    leds->digit = digit < LED_DIGITS ? (uint8_t)digit : 0;
    leds->segments = digit < LED_DIGITS ? segments : 0;
}

LedReading leds_read(const Leds *leds, Cycle now)
{
    LedReading reading = leds->counted;
    count_until(&reading, leds, now);
    return reading;
}

void leds_seen(const LedReading *from, const LedReading *to, uint8_t masks[LED_DIGITS])
{
    Cycle lit[LED_DIGITS][LED_SEGMENTS + 1];
    Cycle brightest_of_digit[LED_DIGITS] = {0};
    Cycle brightest = 0;
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        lit[digit][LED_SEGMENTS] = to->point_cycles[digit] - from->point_cycles[digit];
        brightest_of_digit[digit] = lit[digit][LED_SEGMENTS];
        for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
            lit[digit][segment] = to->lit_cycles[digit][segment] - from->lit_cycles[digit][segment];
            brightest_of_digit[digit] = MAX(brightest_of_digit[digit], lit[digit][segment]);
        }
        brightest = MAX(brightest, brightest_of_digit[digit]);
    }
    Cycle visible = MAX((to->at - from->at) / DIMMEST_OF_TIME, brightest / DIMMEST_OF_DISPLAY);
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        Cycle threshold = MAX(visible, brightest_of_digit[digit] / DIMMEST_OF_DIGIT);
        masks[digit] = 0;
        for (size_t segment = 0; segment <= LED_SEGMENTS; segment++) {
            masks[digit] |= (uint8_t)((lit[digit][segment] > threshold) << segment);
        }
    }
}

static char digit_character(uint8_t mask)
{
    static const uint8_t patterns[16] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07,
                                         0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};
    for (size_t value = 0; value < COUNT_OF(patterns); value++) {
        if (mask == patterns[value]) {
            return "0123456789ABCDEF"[value];
        }
    }
    return mask ? '?' : '_';
}

void leds_text(const uint8_t masks[LED_DIGITS], char text[LED_TEXT_SIZE])
{
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        if (digit == 4) {
            *text++ = ' ';
        }
        *text++ = digit_character(masks[digit]);
    }
    *text = '\0';
}

void leds_state(Leds *leds, State *state)
{
    state_enter(state, "leds");
    state_value(state, "at", &leds->counted.at);
    state_integers(state, "lit", leds->counted.lit_cycles, (size_t)LED_DIGITS * LED_SEGMENTS,
                   sizeof(Cycle));
    STATE_BELOW(state, "digit", leds->digit, LED_DIGITS);
    STATE_BELOW(state, "segments", leds->segments, 2U * LED_POINT);
    state_value(state, "last_lit", &leds->last_lit);
    state_leave(state);
}
