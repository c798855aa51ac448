#include "ui/bench/readings.h"

#include <math.h>

#include "bench/partner.h"

#define HOLD_SECONDS 0.25
enum { GLOW_STEPS = 12 };

void readings_tick(Readings *readings, Lab *lab)
{
    const Partner *partner = bench_device(&lab->bench, &partner_ops);
    if (partner->device.attached) {
        led_display_update(&readings->partner_leds, &partner->board.leds, partner->sim.clock.now);
    }
}

static void look_at_lamps(Readings *readings, const Device *lamps)
{
    const LampReading reading = lamps_read(lamps);
    for (size_t pin = 0; pin < LAMP_COUNT; pin++) {
        const double light = lamps_brightness(&readings->lamps, &reading, (SignalId)pin);
        readings->lamp_glow[pin] = (float)round(sqrt(light) * GLOW_STEPS) / GLOW_STEPS;
    }
    readings->lamps = reading;
}

void readings_update(Readings *readings, Lab *lab, double seconds)
{
    Signals *signals = &lab->sim.signals;
    if (lab->paused || lab_now(lab) != readings->looked_at) {
        readings->looked_at = lab_now(lab);
        readings->switching =
            signals->stirred & readings->stirred_before[0] & readings->stirred_before[1];
        readings->stirred_before[1] = readings->stirred_before[0];
        readings->stirred_before[0] = signals->stirred;
        signals->stirred = 0;
        look_at_lamps(readings, bench_device(&lab->bench, &lamps_ops));
    }
    if (seconds - readings->renewed_at_seconds >= HOLD_SECONDS) {
        readings->renewed_at_seconds = seconds;
        readings->held_levels = signals->levels;
        for (size_t signal = 0; signal < signals->count; signal++) {
            readings->volts[signal] = signals_volts(signals, (SignalId)signal);
        }
    }
}

float readings_glow(const Readings *readings, const Signals *signals, SignalId signal)
{
    return readings->switching & signal_bit(signal) ? 0.5F : (float)signals_level(signals, signal);
}
