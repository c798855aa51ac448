/* A walk through the bytes of an audio file: what the surveys of the containers share. */
#ifndef KIMLAB_TAPE_AUDIO_WALK_H
#define KIMLAB_TAPE_AUDIO_WALK_H

#include <stdio.h>

#include "tape/audio/parts.h"

enum { WALK_MAX_PEEK = 1 << 16, WALK_WINDOW = 2 * WALK_MAX_PEEK };

typedef struct AudioWalk {
    /* From the survey, which alone knows all the containers. */
    bool (*at_stream)(struct AudioWalk *walk, uint64_t at);
    FILE *file;
    uint64_t size;
    uint64_t window_at;
    uint8_t window[WALK_WINDOW];
    AudioSurvey survey;
    size_t capacity;
    size_t header_bytes; /* Of all parts. */
} AudioWalk;

void walk_move_window(AudioWalk *walk, uint64_t at);

/* Up to WALK_MAX_PEEK bytes, which are 0 past the end. Valid until the walk is next used. */
static inline const uint8_t *walk_peek(AudioWalk *walk, uint64_t at, size_t size)
{
    if (at < walk->window_at || at - walk->window_at > WALK_WINDOW - size) {
        walk_move_window(walk, at);
    }
    return walk->window + (at - walk->window_at);
}

typedef enum { LOW_BYTE_FIRST, HIGH_BYTE_FIRST } ByteOrder;

uint64_t walk_number(AudioWalk *walk, uint64_t at, size_t size, ByteOrder order);
void walk_put_number(uint8_t *bytes, size_t size, ByteOrder order, uint64_t number);
bool walk_holds(AudioWalk *walk, uint64_t at, const char *mark);
Buffer walk_copy(AudioWalk *walk, uint64_t from, uint64_t to);

/* Of an ID3 or APE tag that begins here; or 0. */
uint64_t walk_tag_size(AudioWalk *walk, uint64_t at);

/* Takes over the header, and fills in the bytes skipped since the part before. */
void walk_add(AudioWalk *walk, AudioPart part);

/* Whether a file of a kind that can be surveyed begins here. */
static inline bool walk_at_stream(AudioWalk *walk, uint64_t at)
{
    return walk->at_stream(walk, at);
}

/* For each container: whether it begins here, and adding its parts. The latter returns where they
 * end, which is `at` if it can make nothing of the file. */
bool walk_at_chunks(AudioWalk *walk, uint64_t at);
uint64_t walk_chunks(AudioWalk *walk, uint64_t at);
bool walk_at_flac(AudioWalk *walk, uint64_t at);
uint64_t walk_flac(AudioWalk *walk, uint64_t at);
bool walk_at_mp3(AudioWalk *walk, uint64_t at);
uint64_t walk_mp3(AudioWalk *walk, uint64_t at);
bool walk_at_ogg(AudioWalk *walk, uint64_t at);
uint64_t walk_ogg(AudioWalk *walk, uint64_t at);

#endif
