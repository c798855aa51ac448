/* All the sound of a file as one row of frames. Here is the rule that audio is read to its real
 * end, whatever its header says, and that whatever is not read gets a warning with its time.
 *
 * The parts follow each other at the highest rate and with the most channels that any has. Silence
 * stands in for what is damaged, so that the rest keeps its time. */
#ifndef KIMLAB_TAPE_AUDIO_TIMELINE_H
#define KIMLAB_TAPE_AUDIO_TIMELINE_H

#include <stddef.h>
#include <stdint.h>

#include "host/host_file.h"

typedef struct {
    uint32_t rate_hz;
    size_t channel_count;
    uint64_t length; /* In frames. */
    bool is_floating_point;
} AudioShape;

typedef struct AudioTimeline AudioTimeline;

/* NULL if no part of the file can be read. Its stream must stay open until the timeline is closed.
 */
AudioTimeline *audio_timeline_open(const HostFile *file, AudioShape *shape, Error *error);

/* Returns how many were read, which may be fewer; 0 only at the end. */
size_t audio_timeline_read(AudioTimeline *timeline, uint64_t position, float *frames, size_t count);

/* As audio_reader_make_repeatable and audio_reader_warnings. */
void audio_timeline_make_repeatable(AudioTimeline *timeline);
const char *audio_timeline_warnings(const AudioTimeline *timeline);

void audio_timeline_close(AudioTimeline *timeline); /* Takes NULL. */

#endif
