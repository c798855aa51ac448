#include "instruments/speaker/beeper.h"

enum {
    EDGES_OF_A_TONE = 16,
    /* Even a count on port A shows itself as a waveform before its lowest bit makes a tone. */
    EDGES_OF_A_WAVEFORM = 3,
    PINS_OF_A_WAVEFORM = 3,
};

#define LONGEST_HALF_WAVE (25 * CYCLES_PER_MS)
/* A note that dies away on the DAC ends in one or two busy bits, which are no beep. */
#define DAC_HOLD (2 * CYCLES_PER_SECOND)

static bool is_busy(const Beeper *beeper, SignalId pin, unsigned edges, Cycle now)
{
    return now - beeper->edge_at[pin] <= LONGEST_HALF_WAVE && beeper->edges_in_a_row[pin] >= edges;
}

static bool carries_waveform(const Beeper *beeper, Cycle now)
{
    int busy_pins = 0;
    for (SignalMask pins = SIGNALS_PORT_A; pins;) {
        busy_pins += is_busy(beeper, signal_take(&pins), EDGES_OF_A_WAVEFORM, now);
    }
    return busy_pins >= PINS_OF_A_WAVEFORM;
}

void beeper_watch(Beeper *beeper, SignalMask changed, Cycle now)
{
    /* A waveform's thousands of steps need only be looked at now and then. */
    if (now + DAC_HOLD < beeper->dac_until + LONGEST_HALF_WAVE / 2) {
        return;
    }
    for (SignalMask pins = changed & BEEPER_PINS; pins;) {
        const SignalId pin = signal_take(&pins);
        const unsigned before = is_busy(beeper, pin, 0, now) ? beeper->edges_in_a_row[pin] : 0;
        beeper->edges_in_a_row[pin] = (uint8_t)(before + (before < EDGES_OF_A_TONE));
        beeper->edge_at[pin] = now;
    }
    if (carries_waveform(beeper, now)) {
        beeper->dac_until = now + DAC_HOLD;
        beeper->is_found = false;
    }
    if (now < beeper->dac_until || (beeper->is_found && is_busy(beeper, beeper->pin, 0, now))) {
        return;
    }
    for (SignalMask pins = changed & BEEPER_PINS; pins;) {
        const SignalId pin = signal_take(&pins);
        if (is_busy(beeper, pin, EDGES_OF_A_TONE, now)) {
            beeper->is_found = true;
            beeper->pin = pin;
        }
    }
}
