#include "ui/shell/pacer.h"

#include "base/macros.h"

/* Time lost in a longer stall is not made up. */
#define LONGEST_DEBT_SECONDS 0.25
#define MEASURING_SECONDS 0.5

/* More than a slice or two is a jump, such as to a snapshot, and not running. */
enum { LONGEST_STEP_CYCLES = 4000, LONGEST_INSTRUCTION_CYCLES = 8 };

/* How far the machine may be ahead or behind for no other reason than that it runs in steps. */
static double slack_cycles(double speed_mhz)
{
    return MIN(LONGEST_INSTRUCTION_CYCLES + speed_mhz * CYCLES_PER_SECOND / 2, LONGEST_STEP_CYCLES);
}

void pacer_start(Pacer *pacer, Cycle now, double now_seconds)
{
    *pacer = (Pacer){
        .refilled_seconds = now_seconds, .counted_to = now, .measuring_since_seconds = now_seconds};
}

/* The cycles counted so far are those that were due at the last refill. */
static void measure(Pacer *pacer, double ahead_cycles)
{
    const double seconds = pacer->refilled_seconds - pacer->measuring_since_seconds;
    if (seconds >= MEASURING_SECONDS) {
        pacer->measured_mhz = (pacer->measured_cycles - ahead_cycles) / seconds / CYCLES_PER_SECOND;
        pacer->measured_cycles = ahead_cycles;
        pacer->measuring_since_seconds = pacer->refilled_seconds;
    }
}

void pacer_heed_speed(Pacer *pacer, double speed_mhz)
{
    if (speed_mhz < pacer->speed_mhz) {
        pacer->owed_cycles = MIN(pacer->owed_cycles, speed_mhz * CYCLES_PER_SECOND / 60);
    }
    pacer->speed_mhz = speed_mhz;
}

void pacer_refill(Pacer *pacer, double now_seconds, double speed_mhz)
{
    const double rate = speed_mhz * CYCLES_PER_SECOND;
    pacer_heed_speed(pacer, speed_mhz);
    pacer->owed_cycles = MAX(pacer->owed_cycles, -slack_cycles(speed_mhz));
    measure(pacer, rate > 0 ? MAX(-pacer->owed_cycles, 0) : 0);
    pacer->owed_cycles += (now_seconds - pacer->refilled_seconds) * rate;
    pacer->refilled_seconds = now_seconds;
    if (rate == 0) {
        /* A pause in slow motion may come in the middle of an instruction. */
        pacer->owed_cycles = MIN(pacer->owed_cycles, 0);
    } else if (pacer->owed_cycles > LONGEST_DEBT_SECONDS * rate + slack_cycles(speed_mhz)) {
        pacer->owed_cycles = rate / 60;
    }
}

void pacer_count(Pacer *pacer, Cycle now)
{
    const Cycle cycles = now - pacer->counted_to;
    pacer->counted_to = now;
    if (cycles <= LONGEST_STEP_CYCLES) {
        pacer->owed_cycles -= (double)cycles;
        pacer->measured_cycles += (double)cycles;
    }
}
