/* A signal generator: offset + amp x a shape or an audio file. Every `set` starts it afresh. */
#ifndef KIMLAB_INSTRUMENTS_GENERATOR_GENERATOR_H
#define KIMLAB_INSTRUMENTS_GENERATOR_GENERATOR_H

#include "bench/device.h"
#include "bench/playback.h"
#include "bench/waveform.h"

enum { GENERATOR_SHAPE, GENERATOR_FREQ, GENERATOR_AMP, GENERATOR_OFFSET, GENERATOR_FILE };

typedef struct {
    Device device;
    Event step;
    Playback playback;
    Cycle began;
} Generator;

extern const DeviceOps generator_ops;

Waveform generator_waveform(const Generator *generator);

#endif
