/* A 748 without feedback: its output is 1 while the signal is above the DAC's voltage. With a
 * program that tries DAC codes, it is an analogue-to-digital converter. */
#ifndef KIMLAB_INSTRUMENTS_COMPARATOR_COMPARATOR_H
#define KIMLAB_INSTRUMENTS_COMPARATOR_COMPARATOR_H

#include "bench/device.h"

enum { COMPARATOR_IN, COMPARATOR_REF, COMPARATOR_OUT };

extern const DeviceOps comparator_ops;

#endif
