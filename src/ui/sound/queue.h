/* Carries sound from the machine, which makes it a frame at a time by the host's clock, to the
 * sound device, which takes it by a crystal of its own. The two never quite agree, so the queue's
 * level steers the rate at which samples are made. The caller keeps the two threads apart. */
#ifndef KIMLAB_UI_SOUND_QUEUE_H
#define KIMLAB_UI_SOUND_QUEUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SOUND_QUEUE_SAMPLES = 4096, SOUND_DEVICE_SAMPLES = 256 };

/* Starts zeroed. */
typedef struct {
    float samples[SOUND_QUEUE_SAMPLES];
    uint64_t first, end; /* These count on; the place in the ring is the remainder. */
    bool playing;
    unsigned overfull_frames;
    double excess_seconds; /* Over the level that is aimed at, smoothed. */
    float wanted_gain, gain;

    /* Where the sound has a gap or a cut, the step is bridged by an offset that dies away. */
    bool cut;
    float output, bridge;
} SoundQueue;

void sound_queue_push(SoundQueue *queue, const float *samples, size_t count);

/* Call once a frame, after pushing. Returns the samples to make in a second of the host's. */
double sound_queue_regulate(SoundQueue *queue);

/* Always fills `samples`; an empty queue fades to silence. */
void sound_queue_pull(SoundQueue *queue, float *samples, size_t count);

#endif
