/* Tells audio containers apart by their first bytes. */
#ifndef KIMLAB_TAPE_AUDIO_KIND_H
#define KIMLAB_TAPE_AUDIO_KIND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The name of a container that libsndfile cannot read, such as "MP4 (.m4a)"; or NULL. */
const char *audio_foreign_container(const uint8_t *start, size_t size);

enum { FRAME_HEADER_BYTES = 6, MP3_MAX_FRAME_SIZE = 1441 };

/* Of the MP3 frame with this header. The size is 0 if it is none. */
size_t mp3_frame_size(const uint8_t header[FRAME_HEADER_BYTES]);
double mp3_frame_s(const uint8_t header[FRAME_HEADER_BYTES]);

static inline bool mp3_is_mpeg1(const uint8_t *header)
{
    return (header[1] >> 3 & 3) == 3;
}

/* Whether MP3 frames begin at the first byte. */
bool mp3_begins(const uint8_t *start, size_t size);

/* Whether a file without a signature is MP3, which may have been cut in the middle of a frame. */
bool audio_holds_mp3(const uint8_t *start, size_t size);

#endif
