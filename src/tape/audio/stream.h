/* Lets libsndfile work on a C stream, or read one part of it as if that were a whole file. */
#ifndef KIMLAB_TAPE_AUDIO_STREAM_H
#define KIMLAB_TAPE_AUDIO_STREAM_H

#include <sndfile.h>

#include "base/error.h"
#include "tape/audio/survey.h"

/* SF_FORMAT_MPEG and SF_FORMAT_MPEG_LAYER_III, which sndfile.h lacks before version 1.1.0. */
enum { AUDIO_FORMAT_MPEG = 0x230000, AUDIO_FORMAT_LAYER_III = 0x0082 };

typedef struct {
    FILE *file;
    const AudioPart *part;
    uint64_t position;
} AudioStream;

/* `stream` must stay in place until sf_close. */
SNDFILE *audio_stream_open(AudioStream *stream, SF_INFO *info);
uint64_t audio_stream_unread_bytes(const AudioStream *stream);

SNDFILE *audio_stream_create(FILE *file, SF_INFO *info);

bool audio_stream_has_format(int major_format);

/* Fails if the libsndfile in use has no MP3. `verb` is "read" or "write". */
bool audio_stream_check_mp3(const char *verb, const char *advice, Error *error);

#endif
