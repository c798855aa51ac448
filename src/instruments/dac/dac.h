/* A ZN425 on port A, made bipolar by an amplifier: 80 is 0 V, and a step is 20 mV. */
#ifndef KIMLAB_INSTRUMENTS_DAC_DAC_H
#define KIMLAB_INSTRUMENTS_DAC_DAC_H

#include "bench/device.h"

extern const DeviceOps dac_ops;

#endif
