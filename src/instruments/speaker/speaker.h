/* The speaker plays what is wired to its socket, or else the scope's channel 1. While that is
 * on the DAC, a pin that beeps takes its place. It does nothing until a front end listens. */
#ifndef KIMLAB_INSTRUMENTS_SPEAKER_SPEAKER_H
#define KIMLAB_INSTRUMENTS_SPEAKER_SPEAKER_H

#include "bench/device.h"
#include "bench/resampler.h"

typedef struct Speaker Speaker;

extern const DeviceOps speaker_ops;

/* NO_SIGNAL if there is nothing to play. */
SignalId speaker_source(const Speaker *speaker);

/* The source, if it is a pin that the speaker has found beeping; otherwise NO_SIGNAL. */
SignalId speaker_found_pin(const Speaker *speaker);

/* The Sound switch is the window's. A command leaves its wish here, and the window takes it. */
typedef enum { SOUND_AS_IT_IS, SOUND_ON, SOUND_OFF } SoundWish;
void speaker_wish(Speaker *speaker, SoundWish wish);
SoundWish speaker_take_wish(Speaker *speaker);

/* From 0 to 1. Whoever listens applies it. */
double speaker_gain(const Speaker *speaker);

/* Sound goes to `sink` from now on; NULL ends that. So does a jump in time. */
void speaker_listen(Speaker *speaker, SampleSink *sink, void *context);
bool speaker_is_heard(const Speaker *speaker);

/* Gives the sink the sound so far, and takes up any change of source. */
void speaker_flush(Speaker *speaker);

/* In samples an emulated second; SOUND_RATE_HZ at first. Call it straight after a flush. */
void speaker_set_rate(Speaker *speaker, double rate_hz);

#endif
