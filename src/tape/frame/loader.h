/* Reads bits as the KIM-1 itself does: a fixed pitch divides the tones, and a bit is 1 if its low
 * part is the longer. That stands no wear, but it takes any timing. So it serves for clean
 * recordings from programs that keep to none of the four speeds. */
#ifndef KIMLAB_TAPE_FRAME_LOADER_H
#define KIMLAB_TAPE_FRAME_LOADER_H

#include "tape/frame/reading.h"

/* `TapeLoader loader = {0}` is one at the start of a tape. */
typedef struct {
    Readings readings; /* Only the good ones. */
    SoftBits run;
    float complex previous;
    float recent_pitch[2];
    float smoothed_pitch;
    double rise_at;
    double fall_at;
    double period;
} TapeLoader;

/* A BasebandListener, whose context is a TapeLoader. */
void tape_loader_listen(void *context, int64_t position, const float complex *samples,
                        size_t count);

/* Moves into `readings` those records that are missing there or not good, and releases the rest. */
void tape_loader_finish(TapeLoader *loader, Readings *readings);

#endif
