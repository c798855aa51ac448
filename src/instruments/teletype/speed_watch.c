#include "instruments/teletype/speed_watch.h"

#include <math.h>

#define SAME_SPEED_TOLERANCE 0.05
#define PULSE_TOLERANCE_BITS 0.3
enum { LONGEST_SPACE_BITS = 9, LONGEST_SPACE_CYCLES = 100000, FEWEST_WIDTHS = 3 };

const uint16_t teletype_usual_bauds[] = {110, 150, 300, 600, 1200, 2400, 4800, 9600, 0};

/* The speed that fits best, if every space is a whole number of bits of about this length, and
 * they vary as those of text do; otherwise 0. */
static double fit(const SpeedWatch *watch, double bit_cycles, int fewest_widths)
{
    double all_bits = 0;
    double all_cycles = 0;
    unsigned widths = 0;
    for (size_t i = 0; i < SPEED_WATCH_SPACES; i++) {
        double exact = watch->space_cycles[i] / bit_cycles;
        double bits = round(exact);
        if (bits < 1 || bits > LONGEST_SPACE_BITS ||
            fabs(exact - bits) > MAX(PULSE_TOLERANCE_BITS, bits * SAME_SPEED_TOLERANCE)) {
            return 0;
        }
        widths |= 1U << (unsigned)bits;
        all_bits += bits;
        all_cycles += watch->space_cycles[i];
    }
    return __builtin_popcount(widths) >= fewest_widths ? all_bits * CYCLES_PER_SECOND / all_cycles
                                                       : 0;
}

static bool is_same_speed(double measured, unsigned baud)
{
    return fabs(measured / baud - 1) <= SAME_SPEED_TOLERANCE;
}

static uint16_t nearest_setting(double measured)
{
    for (const uint16_t *usual = teletype_usual_bauds; *usual; usual++) {
        if (is_same_speed(measured, *usual)) {
            return *usual;
        }
    }
    bool in_range = measured >= TELETYPE_LOWEST_BAUD && measured <= TELETYPE_HIGHEST_BAUD;
    return in_range ? (uint16_t)lround(measured) : 0;
}

/* Pulses that fit no speed are no text, and leave the verdict as it was. */
static void judge(SpeedWatch *watch, unsigned baud)
{
    if (is_same_speed(fit(watch, (double)CYCLES_PER_SECOND / baud, 1), baud)) {
        watch->other_baud = 0;
        return;
    }
    uint16_t found = nearest_setting(fit(watch, (double)watch->shortest_cycles, FEWEST_WIDTHS));
    if (found && !is_same_speed(found, baud) &&
        !(watch->other_baud && is_same_speed(found, watch->other_baud))) {
        watch->other_baud = found;
    }
}

void speed_watch_note_pulse(SpeedWatch *watch, bool is_space, Cycle cycles, unsigned baud)
{
    if (cycles == 0 || cycles > LONGEST_SPACE_CYCLES) {
        return;
    }
    watch->shortest_cycles = watch->shortest_cycles ? MIN(watch->shortest_cycles, cycles) : cycles;
    if (is_space) {
        watch->space_cycles[watch->space_count++] = (uint32_t)cycles;
    }
    if (watch->space_count == SPEED_WATCH_SPACES) {
        judge(watch, baud);
        *watch = (SpeedWatch){.other_baud = watch->other_baud};
    }
}

void speed_watch_state(SpeedWatch *watch, State *state)
{
    state_enter(state, "speed_watch");
    state_array(state, "spaces", watch->space_cycles, SPEED_WATCH_SPACES);
    STATE_BELOW(state, "space_count", watch->space_count, SPEED_WATCH_SPACES);
    state_value(state, "shortest", &watch->shortest_cycles);
    STATE_BELOW(state, "other_baud", watch->other_baud, TELETYPE_HIGHEST_BAUD + 1);
    state_leave(state);
}
