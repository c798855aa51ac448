/* A Butterworth filter after the DAC, which takes out the steps. */
#ifndef KIMLAB_INSTRUMENTS_LOWPASS_LOWPASS_H
#define KIMLAB_INSTRUMENTS_LOWPASS_LOWPASS_H

#include "bench/device.h"

extern const DeviceOps lowpass_ops;

#endif
