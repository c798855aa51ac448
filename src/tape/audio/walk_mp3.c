/* MP3: a row of frames, which may begin with a Xing frame that counts them. Without a true count
 * the decoder guesses the length from the first frame's bit rate, and stops there. */
#include <string.h>

#include "tape/audio/kind.h"
#include "tape/audio/walk.h"

enum { HEADER_SIZE = 4, PROOF_BYTES = 3 * MP3_MAX_FRAME_SIZE, XING_HAS_COUNT = 1 };

/* The version, the rate, and whether it is mono: what a decoder cannot change on the way. */
static unsigned format_of(const uint8_t header[HEADER_SIZE])
{
    return (header[1] & 0x18U) << 8 | (header[2] & 0x0CU) | (header[3] >> 6 == 3);
}

/* The mark of a Xing frame stands behind the side information. */
static size_t xing_offset(const uint8_t header[HEADER_SIZE])
{
    const bool is_mono = header[3] >> 6 == 3;
    return HEADER_SIZE + (mp3_is_mpeg1(header) ? (is_mono ? 17U : 32U) : (is_mono ? 9U : 17U));
}

static bool is_xing(AudioWalk *walk, uint64_t at)
{
    const uint64_t mark_at = at + xing_offset(walk_peek(walk, at, HEADER_SIZE));
    return walk_holds(walk, mark_at, "Xing") || walk_holds(walk, mark_at, "Info");
}

/* 0 if it gives none. */
static uint64_t xing_count(AudioWalk *walk, uint64_t at)
{
    const uint64_t mark_at = at + xing_offset(walk_peek(walk, at, HEADER_SIZE));
    return walk_number(walk, mark_at + 4, 4, HIGH_BYTE_FIRST) & XING_HAS_COUNT
               ? walk_number(walk, mark_at + 8, 4, HIGH_BYTE_FIRST)
               : 0;
}

static Buffer make_xing(const uint8_t like[HEADER_SIZE], uint64_t count)
{
    /* No checksum, no padding, and a bit rate at which the frame has room at every sample rate. */
    uint8_t frame[MP3_MAX_FRAME_SIZE] = {like[0], like[1] | 1, (like[2] & 0x0C) | 0x90, like[3]};
    uint8_t *mark = frame + xing_offset(frame);
    memcpy(mark, "Xing", sizeof "Xing");
    walk_put_number(mark + 4, 4, HIGH_BYTE_FIRST, XING_HAS_COUNT);
    walk_put_number(mark + 8, 4, HIGH_BYTE_FIRST, count);
    Buffer header = {0};
    buffer_append(&header, frame, mp3_frame_size(frame));
    return header;
}

bool walk_at_mp3(AudioWalk *walk, uint64_t at)
{
    return *walk_peek(walk, at, 1) == 0xFF &&
           mp3_begins(walk_peek(walk, at, PROOF_BYTES), PROOF_BYTES);
}

/* 0 if there is no whole frame of this format. */
static size_t frame_size_at(AudioWalk *walk, uint64_t at, unsigned format)
{
    const uint8_t *header = walk_peek(walk, at, FRAME_HEADER_BYTES);
    const size_t size = mp3_frame_size(header);
    return format_of(header) == format && at + size <= walk->size ? size : 0;
}

/* Whether the part before is of the same recording, and only damage lies between. */
static bool resumes(AudioWalk *walk, const AudioPart *part)
{
    const AudioSurvey *survey = &walk->survey;
    if (survey->count == 0 || !survey->parts[survey->count - 1].is_mp3) {
        return false;
    }
    const uint64_t before = survey->parts[survey->count - 1].to;
    return before < part->from && walk_tag_size(walk, before) == 0 && survey->skipped_bytes > 0;
}

uint64_t walk_mp3(AudioWalk *walk, uint64_t at)
{
    uint8_t first[FRAME_HEADER_BYTES];
    memcpy(first, walk_peek(walk, at, sizeof first), sizeof first);
    const bool has_xing = is_xing(walk, at);
    const uint64_t stated = has_xing ? xing_count(walk, at) : 0;
    AudioPart part = {.from = at + (has_xing ? mp3_frame_size(first) : 0), .is_mp3 = true};
    uint64_t count = 0;
    size_t size;
    for (part.to = part.from;
         (size = frame_size_at(walk, part.to, format_of(first))) > 0 && !is_xing(walk, part.to);
         part.to += size) {
        count++;
    }
    if (count == 0) {
        return at;
    }
    /* A true Xing frame is kept, as it also tells how much silence the encoder has added. */
    part.header = count == stated ? walk_copy(walk, at, part.from) : make_xing(first, count);
    /* Some encoders count the Xing frame too. Where damage follows, that is what is reported. */
    part.is_cut_off = count + 1 < stated &&
                      (part.to + MP3_MAX_FRAME_SIZE > walk->size || walk_tag_size(walk, part.to));
    if (!has_xing && resumes(walk, &part)) {
        const double lost = (double)walk->survey.skipped_bytes / (double)(part.to - part.from);
        part.span_s = (double)count * (1 + lost) * mp3_frame_s(first);
    }
    walk_add(walk, part);
    return part.to;
}
