#include "ui/sound/queue.h"

#include <math.h>

#include "base/macros.h"
#include "bench/resampler.h"

/* Just after a frame. It lasts out the next frame, even if that comes a whole frame late. */
enum { AIMED_SAMPLES = SOUND_RATE_HZ * 42 / 1000, MOST_SAMPLES = SOUND_RATE_HZ * 54 / 1000 };

/* A device that takes its samples in bursts leaves the queue overfull for a frame or two. */
enum { OVERFULL_FRAMES = 12 };

#define SMOOTHING 0.02
#define SETTLING_SECONDS 3.0
#define MOST_CORRECTION 0.004 /* Seven cents of pitch. */
#define BRIDGE_RETENTION 0.995F
#define GAIN_SMOOTHING 0.002F
#define INAUDIBLE 1e-6F

static void keep_latest(SoundQueue *queue, uint64_t count)
{
    queue->first = queue->end - count;
    queue->cut = true;
    queue->excess_seconds = 0;
}

void sound_queue_push(SoundQueue *queue, const float *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        queue->samples[queue->end++ % SOUND_QUEUE_SAMPLES] = samples[i];
    }
    if (queue->end - queue->first > SOUND_QUEUE_SAMPLES) {
        keep_latest(queue, SOUND_QUEUE_SAMPLES);
    }
}

/* Leads up to the first sample, so that it starts with the right delay and without a step. */
static void start_playing(SoundQueue *queue)
{
    float lead_in = queue->samples[queue->first % SOUND_QUEUE_SAMPLES];
    while (queue->end - queue->first < AIMED_SAMPLES) {
        lead_in *= BRIDGE_RETENTION;
        queue->samples[--queue->first % SOUND_QUEUE_SAMPLES] = lead_in;
    }
    keep_latest(queue, AIMED_SAMPLES);
    queue->playing = true;
}

double sound_queue_regulate(SoundQueue *queue)
{
    queue->overfull_frames =
        queue->end - queue->first > MOST_SAMPLES ? queue->overfull_frames + 1 : 0;
    if (!queue->playing && queue->end != queue->first) {
        start_playing(queue);
    } else if (queue->overfull_frames > OVERFULL_FRAMES) {
        keep_latest(queue, AIMED_SAMPLES);
    }
    const double excess = ((double)(queue->end - queue->first) - AIMED_SAMPLES) / SOUND_RATE_HZ;
    queue->excess_seconds += SMOOTHING * (excess - queue->excess_seconds);
    return SOUND_RATE_HZ *
           (1 - CLAMP(queue->excess_seconds / SETTLING_SECONDS, -MOST_CORRECTION, MOST_CORRECTION));
}

static float fade(float value, float retention)
{
    return fabsf(value) < INAUDIBLE ? 0 : value * retention;
}

void sound_queue_pull(SoundQueue *queue, float *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (queue->playing && queue->first == queue->end) {
            queue->playing = false;
            queue->cut = true;
        }
        const float sample =
            queue->playing ? queue->samples[queue->first++ % SOUND_QUEUE_SAMPLES] : 0;
        queue->bridge = queue->cut ? queue->output - sample : fade(queue->bridge, BRIDGE_RETENTION);
        queue->cut = false;
        queue->output = sample + queue->bridge;
        queue->gain =
            queue->wanted_gain + fade(queue->gain - queue->wanted_gain, 1 - GAIN_SMOOTHING);
        samples[i] = CLAMP(queue->output * queue->gain, -1.0F, 1.0F);
    }
}
