/* A switch from each port pin to ground. Its settings are in the order of the pins' signals. */
#ifndef KIMLAB_INSTRUMENTS_SWITCHES_SWITCHES_H
#define KIMLAB_INSTRUMENTS_SWITCHES_SWITCHES_H

#include "bench/device.h"

extern const DeviceOps switches_ops;

#endif
