/* Tells audio containers apart by their first bytes. */
#ifndef KIMLAB_TAPE_AUDIO_KIND_H
#define KIMLAB_TAPE_AUDIO_KIND_H

#include <stddef.h>
#include <stdint.h>

/* The name of a container that libsndfile cannot read, such as "MP4 (.m4a)"; or NULL. */
const char *audio_foreign_container(const uint8_t *start, size_t size);

#endif
