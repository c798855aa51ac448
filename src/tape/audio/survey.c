#include "tape/audio/survey.h"

#include <stdlib.h>

#include "base/memory.h"
#include "host/file.h"
#include "tape/audio/audio.h"
#include "tape/audio/kind.h"
#include "tape/audio/walk.h"

typedef struct {
    bool (*begins)(AudioWalk *walk, uint64_t at);
    uint64_t (*add_parts)(AudioWalk *walk, uint64_t at);
} Container;

static const Container containers[] = {
    {walk_at_chunks, walk_chunks},
    {walk_at_flac, walk_flac},
    {walk_at_ogg, walk_ogg},
    {walk_at_mp3, walk_mp3},
};

static const Container *container_at(AudioWalk *walk, uint64_t at)
{
    for (size_t i = 0; i < COUNT_OF(containers); i++) {
        if (containers[i].begins(walk, at)) {
            return &containers[i];
        }
    }
    return NULL;
}

static bool at_container(AudioWalk *walk, uint64_t at)
{
    return container_at(walk, at) != NULL;
}

/* Among stray bytes, the three letters of an ID3v1 tag prove nothing by themselves. */
static uint64_t tag_size(AudioWalk *walk, uint64_t at, bool is_astray)
{
    const uint64_t size = walk_tag_size(walk, at);
    return size == 0 || !is_astray || at + size == walk->size || walk_at_stream(walk, at + size) ||
                   walk_tag_size(walk, at + size) > 0
               ? size
               : 0;
}

static void walk_streams(AudioWalk *walk)
{
    bool is_astray = false;
    for (uint64_t at = 0; at < walk->size;) {
        const Container *container = container_at(walk, at);
        const uint64_t end =
            container ? container->add_parts(walk, at) : at + tag_size(walk, at, is_astray);
        if (end > at) {
            is_astray = false;
            at = end;
        } else {
            /* Zeros straight after a stream or a tag are padding. */
            is_astray = is_astray || *walk_peek(walk, at, 1) != 0;
            walk->survey.skipped_bytes += is_astray;
            at++;
        }
    }
}

AudioSurvey audio_survey(FILE *file)
{
    AudioWalk *walk = memory_new(1, sizeof *walk);
    walk->at_stream = at_container;
    walk->file = file;
    const int64_t size = file_seek(file, 0, SEEK_END) ? file_position(file) : 0;
    walk->size = (uint64_t)MAX(size, 0);
    walk_move_window(walk, 0);
    if (walk_at_stream(walk, 0) || walk_tag_size(walk, 0) > 0 ||
        audio_holds_mp3(walk_peek(walk, 0, AUDIO_SNIFF_BYTES), AUDIO_SNIFF_BYTES)) {
        walk_streams(walk);
    }
    if (walk->survey.count == 0) {
        walk->survey.skipped_bytes = walk->header_bytes = 0;
        walk_add(walk, (AudioPart){.to = walk->size, .is_unsurveyed = true});
    }
    const AudioSurvey survey = walk->survey;
    free(walk);
    return survey;
}

void audio_survey_free(AudioSurvey *survey)
{
    for (size_t i = 0; i < survey->count; i++) {
        buffer_free(&survey->parts[i].header);
    }
    free(survey->parts);
    *survey = (AudioSurvey){0};
}
