#include "bench/multimeter.h"

static void sample(void *context, SignalMask changed)
{
    (void)changed;
    Multimeter *multimeter = context;
    const Sim *sim = multimeter->sim;
    meter_add(&multimeter->meter, sim->clock.now, signals_volts(&sim->signals, multimeter->signal));
}

void multimeter_init(Multimeter *multimeter, Sim *sim)
{
    multimeter->sim = sim;
    multimeter->lead = signals_add_listener(&sim->signals, sample, multimeter);
}

void multimeter_connect(Multimeter *multimeter, SignalId signal)
{
    Sim *sim = multimeter->sim;
    multimeter->signal = signal;
    /* A source that works on demand changes its level as soon as it is listened to. */
    meter_begin(&multimeter->meter, sim->clock.now, 0);
    signals_listen(&sim->signals, multimeter->lead, signal_bit(signal));
    meter_begin(&multimeter->meter, sim->clock.now, signals_volts(&sim->signals, signal));
}

MeterReading multimeter_disconnect(Multimeter *multimeter)
{
    MeterReading reading = meter_finish(&multimeter->meter, multimeter->sim->clock.now);
    signals_listen(&multimeter->sim->signals, multimeter->lead, 0);
    return reading;
}
