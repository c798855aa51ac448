#include "tape/audio/walk.h"

#include <string.h>

#include "base/memory.h"
#include "host/file.h"

/* Past these, the rest of a file counts as skipped. */
enum { MAX_PARTS = 10000, MAX_HEADER_BYTES = 64 << 20 };

enum { ID3V1_SIZE = 128, ID3V2_HEAD_SIZE = 10, ID3V2_HAS_FOOTER = 0x10, APE_HEAD_SIZE = 32 };

void walk_move_window(AudioWalk *walk, uint64_t at)
{
    const size_t got = at < walk->size && file_seek(walk->file, (int64_t)at, SEEK_SET)
                           ? fread(walk->window, 1, WALK_WINDOW, walk->file)
                           : 0;
    memset(walk->window + got, 0, WALK_WINDOW - got);
    walk->window_at = at;
}

uint64_t walk_number(AudioWalk *walk, uint64_t at, size_t size, ByteOrder order)
{
    const uint8_t *bytes = walk_peek(walk, at, size);
    uint64_t number = 0;
    for (size_t i = 0; i < size; i++) {
        number = number << 8 | bytes[order == HIGH_BYTE_FIRST ? i : size - 1 - i];
    }
    return number;
}

void walk_put_number(uint8_t *bytes, size_t size, ByteOrder order, uint64_t number)
{
    for (size_t i = 0; i < size; i++, number >>= 8) {
        bytes[order == LOW_BYTE_FIRST ? i : size - 1 - i] = (uint8_t)number;
    }
}

bool walk_holds(AudioWalk *walk, uint64_t at, const char *mark)
{
    return *walk_peek(walk, at, 1) == (uint8_t)mark[0] &&
           memcmp(walk_peek(walk, at, strlen(mark)), mark, strlen(mark)) == 0;
}

Buffer walk_copy(AudioWalk *walk, uint64_t from, uint64_t to)
{
    Buffer copy = {0};
    for (; from < to; from += WALK_MAX_PEEK) {
        const size_t size = (size_t)MIN(to - from, WALK_MAX_PEEK);
        buffer_append(&copy, walk_peek(walk, from, size), size);
    }
    return copy;
}

static uint64_t id3v2_size(const uint8_t head[ID3V2_HEAD_SIZE])
{
    if (head[3] < 2 || head[3] > 4 || head[4] != 0 ||
        (head[6] | head[7] | head[8] | head[9]) & 0x80) {
        return 0;
    }
    const unsigned frame = head[5] & ID3V2_HAS_FOOTER ? 2 * ID3V2_HEAD_SIZE : ID3V2_HEAD_SIZE;
    return frame + (uint64_t)(head[6] << 21 | head[7] << 14 | head[8] << 7 | head[9]);
}

uint64_t walk_tag_size(AudioWalk *walk, uint64_t at)
{
    uint64_t size = 0;
    if (walk_holds(walk, at, "ID3")) {
        size = id3v2_size(walk_peek(walk, at, ID3V2_HEAD_SIZE));
    } else if (walk_holds(walk, at, "TAG")) {
        size = ID3V1_SIZE;
    } else if (walk_holds(walk, at, "APETAGEX")) {
        const bool is_header = *walk_peek(walk, at + 23, 1) & 0x20;
        size = APE_HEAD_SIZE + (is_header ? walk_number(walk, at + 12, 4, LOW_BYTE_FIRST) : 0);
    }
    return at + size <= walk->size ? size : 0;
}

void walk_add(AudioWalk *walk, AudioPart part)
{
    AudioSurvey *survey = &walk->survey;
    walk->header_bytes += part.header.size;
    if (survey->count == MAX_PARTS || walk->header_bytes > MAX_HEADER_BYTES) {
        survey->skipped_bytes += part.to - part.from;
        buffer_free(&part.header);
        return;
    }
    part.skipped_bytes = survey->skipped_bytes;
    survey->skipped_bytes = 0;
    survey->parts = memory_grow(survey->parts, &walk->capacity, survey->count + 1, sizeof part);
    survey->parts[survey->count++] = part;
}
