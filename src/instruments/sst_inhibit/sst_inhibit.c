#include "instruments/sst_inhibit/sst_inhibit.h"

static void start(Device *device)
{
    device->board->single_step_spares_k5 = true;
}

static void stop(Device *device)
{
    device->board->single_step_spares_k5 = false;
}

const DeviceOps sst_inhibit_ops = {
    .name = "sst-inhibit",
    .title = "SST inhibit",
    .summary = "Keeps single step out of 1400-17FF, where a debugger can then run",
    .size = sizeof(Device),
    .start = start,
    .stop = stop,
};
