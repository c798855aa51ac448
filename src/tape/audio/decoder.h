/* The frames of one part of an audio file, at any position. */
#ifndef KIMLAB_TAPE_AUDIO_DECODER_H
#define KIMLAB_TAPE_AUDIO_DECODER_H

#include "tape/audio/stream.h"

typedef struct {
    AudioStream stream;
    SNDFILE *sound;
    SF_INFO info;
    uint64_t position;
    bool is_repeatable; /* As audio_reader_make_repeatable. */
} AudioDecoder;

/* `decoder` must stay in place until it is closed, which it needs after a failure too. */
bool audio_decoder_open(AudioDecoder *decoder, FILE *file, const AudioPart *part, Error *error);

/* In frames. Call straight after opening. Counting stops once AUDIO_MAX_HOURS are passed. */
uint64_t audio_decoder_measure(AudioDecoder *decoder);

/* Returns how many were read, which may be fewer; 0 at the end or at a fault. */
size_t audio_decoder_read(AudioDecoder *decoder, uint64_t position, float *frames, size_t count);

void audio_decoder_close(AudioDecoder *decoder);

#endif
