/* The sound of the teletype's bell. Start it zeroed. */
#ifndef KIMLAB_UI_SOUND_BELL_H
#define KIMLAB_UI_SOUND_BELL_H

#include "instruments/teletype/teletype.h"

typedef struct {
    TeletypeReader reader;
    unsigned samples_left;
} Bell;

/* Strikes it if a BEL has been printed since the last call, unless it is `muffled`. */
void bell_follow(Bell *bell, const Teletype *teletype, bool muffled);

/* Adds its sound to samples at SOUND_RATE_HZ. */
void bell_mix(Bell *bell, float gain, float *samples, size_t count);

#endif
