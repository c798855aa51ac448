/* Where the sound in a file lies, as audio_survey finds it. */
#ifndef KIMLAB_TAPE_AUDIO_PARTS_H
#define KIMLAB_TAPE_AUDIO_PARTS_H

#include <stdbool.h>

#include "base/buffer.h"

/* `header`, and then the file's bytes from `from` up to `to`, make a sound file of their own. */
typedef struct {
    Buffer header;
    uint64_t from;
    uint64_t to;
    uint64_t skipped_bytes; /* In front of it: neither sound nor a tag. */
    /* After damage, the time from the end of the part before to the end of this one. Else 0. */
    double span_s;
    uint64_t first_frame;  /* The number that the decoder gives to its first frame. */
    bool must_be_counted;  /* The decoder can neither tell its length nor seek in it. */
    bool is_cut_off;       /* The header promises more. */
    bool has_other_stream; /* Interleaved with the one that is read. */
    bool is_unsurveyed;    /* Its format is left wholly to libsndfile. */
    bool is_mp3;
} AudioPart;

typedef struct {
    AudioPart *parts;
    size_t count;
    uint64_t skipped_bytes; /* After the last part. */
} AudioSurvey;

#endif
