/* Audio files as a stream of mono samples from -1 to 1, through libsndfile. */
#ifndef KIMLAB_TAPE_AUDIO_AUDIO_H
#define KIMLAB_TAPE_AUDIO_AUDIO_H

#include <stddef.h>
#include <stdint.h>

#include "base/error.h"
#include "base/progress.h"
#include "host/host_file.h"
#include "tape/audio/channel_watch.h"

enum {
    AUDIO_SNIFF_BYTES = HOST_FILE_HEAD_BYTES,
    AUDIO_MAX_HOURS = 4,
    AUDIO_MAX_CHANNELS = 64,
    AUDIO_MIX = 0, /* In place of a channel's number. */
    AUDIO_MIN_RATE_HZ = 1000,
    AUDIO_MAX_RATE_HZ = 1000000,
};

/* Judges a file by its first AUDIO_SNIFF_BYTES. True also for containers that cannot be read,
 * such as .m4a, so that opening them says how to convert. */
bool audio_recognise(const uint8_t *start, size_t size);

typedef struct AudioReader AudioReader;

/* NULL on failure. Of several channels it takes the one that sounds most like a data tape, joined
 * by those that carry the same signal in either phase. */
AudioReader *audio_reader_open(const char *path, Error *error);

/* The same for an open file. One that is borrowed must stay open until the reader is closed; one
 * that is taken gives up its stream to the reader. */
AudioReader *audio_reader_borrow(const HostFile *file, Error *error);
AudioReader *audio_reader_take(HostFile *file, Error *error);

uint32_t audio_reader_rate_hz(const AudioReader *reader);
uint64_t audio_reader_length(const AudioReader *reader); /* In samples. */

/* Lines that name the file, and give the time of whatever in it cannot be read. Nearly all are
 * known once it is open, but reading may add some. Valid until the reader is next used. */
const char *audio_reader_warnings(const AudioReader *reader);

/* Returns how many were read: fewer than `count` only at the end. */
size_t audio_reader_read(AudioReader *reader, float *samples, size_t count);

/* A position past the end leaves nothing to read. */
void audio_reader_seek(AudioReader *reader, uint64_t sample);

/* Call before reading, or seek afterwards. A sample then has the same value however it is reached,
 * but seeking is slower. */
void audio_reader_make_repeatable(AudioReader *reader);

/* From now on reads this channel alone, counted from 1. AUDIO_MIX, or one that the file lacks,
 * stands for the mix that it was opened with. */
void audio_reader_select(AudioReader *reader, uint8_t channel);

/* Bit 0 is set if channel 1 is in the mix, and so on. */
uint64_t audio_reader_mixed_channels(const AudioReader *reader);

/* Watches what is read from the start on; false if there is but one channel. If true, the second
 * call must follow: it ends the watch, and tells where a channel holds what the mix does not. */
bool audio_reader_watch_channels(AudioReader *reader);
ChannelSpans audio_reader_unmixed_spans(AudioReader *reader);

void audio_reader_close(AudioReader *reader); /* Takes NULL. */

typedef struct AudioWriter AudioWriter;

/* Whether the libsndfile in use can read and write MP3. */
bool audio_has_mp3(void);

/* Whether the extension is one of .wav .flac .aiff .aif .au .ogg .mp3. */
bool audio_can_write(const char *path);

/* NULL on failure. Mono, 16 bits, in the extension's format. Nothing is at `path` until commit. */
AudioWriter *audio_writer_open(const char *path, uint32_t rate_hz, Error *error);

/* Clips at -1 and 1. A failure, or passing AUDIO_MAX_HOURS, is reported by commit. */
void audio_writer_write(AudioWriter *writer, const float *samples, size_t count);

/* From now on writing reports how much of `length` samples is done. If that is cancelled, no more
 * is written, and commit fails. */
void audio_writer_report_to(AudioWriter *writer, const Progress *progress, uint64_t length);

/* Whether it is known already that commit will fail. */
bool audio_writer_has_failed(const AudioWriter *writer);

/* Both release the writer, whatever happens. Discard takes NULL. */
bool audio_writer_commit(AudioWriter *writer, Error *error);
void audio_writer_discard(AudioWriter *writer);

#endif
