/* Measures one KIM-1 bit, by matching the signal against the two tones over thirds of the bit. */
#ifndef KIMLAB_TAPE_BITS_TONES_H
#define KIMLAB_TAPE_BITS_TONES_H

#include "tape/bits/baseband.h"
#include "tape/timing.h"

typedef enum { TONE_HIGH, TONE_LOW, TONE_COUNT } Tone;

/* Where a bit is expected, and how it should sound. Times are in baseband samples. */
typedef struct {
    TapeFormat format; /* TAPE_STANDARD to TAPE_HYPER. */
    double centre;
    double period;
    double trim[TONE_COUNT];  /* How far each tone lies above its nominal pitch for this period. */
    float weight[TONE_COUNT]; /* The tones' relative amplitudes; the squares add up to 2. */
} BitShape;

typedef struct {
    float zeroness; /* Near +level for a 0 and -level for a 1. */
    float level;    /* The amplitude of a tone of weight 1. */
    float amplitude[TONE_COUNT];
    float power;             /* Of all that is in the band. */
    float noise;             /* The power that noise adds to a match over one third. */
    float share;             /* How much of the power the bit accounts for. */
    float presence;          /* Near 1 for a clean bit of this shape, near 0 for anything else. */
    float lateness;          /* How much later than expected the bit came, in bits. */
    float sharpness;         /* How much higher than expected the pitch was, as a fraction, */
    Tone measured_tone;      /* and of which tone; TONE_COUNT for both together. */
    float sharpness_radians; /* The turn of phase that a sharpness of 1 would have caused. */
} BitSound;

BitSound tones_measure_bit(const Baseband *band, const BitShape *shape);

/* The power of one tone in the third of the bit that always has it. */
float tones_measure_fixed_third(const Baseband *band, const BitShape *shape, Tone tone);

#endif
