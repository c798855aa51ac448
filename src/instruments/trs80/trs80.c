/* The cable that joins the deck to the user port, as a TRS-80 has it. */
#include "bench/bench.h"
#include "instruments/deck/deck.h"

static void plug(Device *device, bool in)
{
    if (!device_is_restoring(device)) {
        deck_use_user_port(bench_device(device->bench, &deck_ops), in);
    }
}

static void start(Device *device)
{
    plug(device, true);
}

static void stop(Device *device)
{
    plug(device, false);
}

const DeviceOps trs80_ops = {
    .name = "trs80",
    .title = "TRS-80 cassette cable",
    .summary =
        "Moves the deck to the user port: records PB0, plays into PB2, runs while PB1 is low",
    .size = sizeof(Device),
    .fixed_inputs = (SignalMask)1 << SIGNAL_PB0 | (SignalMask)1 << SIGNAL_PB1,
    .fixed_outputs = (SignalMask)1 << SIGNAL_PB2,
    .start = start,
    .stop = stop,
};
