/* Audio as the decoder takes it: read from a file, or made as it is asked for. */
#ifndef KIMLAB_TAPE_SOURCE_H
#define KIMLAB_TAPE_SOURCE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t (*read)(void *context, float *samples, size_t count); /* Returns 0 at the end. */
    void *context;
    uint32_t rate_hz;
    uint64_t length; /* In samples; serves the progress report alone. */
} TapeSource;

#endif
