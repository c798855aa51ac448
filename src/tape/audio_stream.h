/* Lets libsndfile work on a C stream, and mends a WAV header on the way in. */
#ifndef KIMLAB_TAPE_AUDIO_STREAM_H
#define KIMLAB_TAPE_AUDIO_STREAM_H

#include <sndfile.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    long open_size_at; /* If not 0, the four bytes here read as the largest size. */
} AudioStream;

/* A recorder that was interrupted leaves a data size of 0 in front of all its samples. */
void audio_stream_mend_header(AudioStream *stream, const uint8_t *start, size_t size);

/* `stream` must stay in place until sf_close. */
SNDFILE *audio_stream_open(AudioStream *stream, int mode, SF_INFO *info);

#endif
