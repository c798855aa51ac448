/* FLAC: numbered frames with checksums. Each unbroken row of sound frames becomes a part, under
 * a header that has the true number of samples. */
#include "tape/audio/walk.h"

/* The mark and the STREAMINFO block. In its word at FORMAT_AT are 20 bits of sample rate, 3 of
 * channels, 5 of depth and 36 of length. */
enum { HEADER_SIZE = 42, FORMAT_AT = 18, LAST_BLOCK = 0x80, RATE_SHIFT = 44 };
enum { MAX_FRAME_HEAD = 16, MAX_BLOCKS = 1024 };

static const uint64_t LENGTH_MASK = (UINT64_C(1) << 36) - 1;

typedef struct {
    uint64_t first; /* In samples. */
    uint32_t length;
    uint32_t channel_count;
    uint32_t rate_hz; /* 0 unless it is one of the usual ones. */
} Frame;

typedef struct {
    AudioWalk *walk;
    uint16_t checksums[256];
    uint64_t start;
    uint64_t format;
    uint32_t block_length; /* What frame numbers are multiplied by; 0 until it is known. */
} Stream;

static uint16_t shift_byte(uint16_t sum, uint16_t polynomial)
{
    for (int bit = 0; bit < 8; bit++) {
        sum = (uint16_t)(sum << 1 ^ (sum & 0x8000 ? polynomial : 0));
    }
    return sum;
}

static bool head_is_sound(const uint8_t *head, size_t size)
{
    uint16_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum = shift_byte((uint16_t)(sum ^ head[i] << 8), 0x0700);
    }
    return sum == 0;
}

/* It is coded as UTF-8 is. Returns what follows it. */
static const uint8_t *take_number(const uint8_t *next, uint64_t *number)
{
    unsigned ones = 0;
    while (ones < 7 && *next & 0x80 >> ones) {
        ones++;
    }
    *number = *next++ & 0x7FU >> ones;
    for (; ones > 1; ones--) {
        *number = *number << 6 | (*next++ & 0x3FU);
    }
    return next;
}

static bool read_head(const Stream *stream, uint64_t at, Frame *frame)
{
    static const uint32_t lengths[16] = {0,   192, 576,  1152, 2304, 4608, 0,     0,
                                         256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    static const uint32_t rates_hz[16] = {0,     88200, 176400, 192000, 8000,  16000,
                                          22050, 24000, 32000,  44100,  48000, 96000};
    const uint8_t *head = walk_peek(stream->walk, at, MAX_FRAME_HEAD);
    if (head[0] != 0xFF || (head[1] & 0xFE) != 0xF8 || head[2] >> 4 == 0 || head[3] & 1) {
        return false;
    }
    const unsigned length_code = head[2] >> 4;
    const unsigned rate_code = head[2] & 15;
    const unsigned channel_code = head[3] >> 4;
    *frame = (Frame){0, lengths[length_code], channel_code < 8 ? channel_code + 1 : 2,
                     rates_hz[rate_code]};
    const uint8_t *next = take_number(head + 4, &frame->first);
    if (length_code == 6 || length_code == 7) {
        frame->length = 1U + (length_code == 6 ? next[0] : (unsigned)next[0] << 8 | next[1]);
        next += length_code - 5;
    }
    next += rate_code == 12 ? 1 : rate_code > 12 ? 2 : 0;
    if (!(head[1] & 1)) {
        frame->first *= stream->block_length ? stream->block_length : frame->length;
    }
    return head_is_sound(head, (size_t)(next + 1 - head));
}

/* A frame does not give its size: it ends where its checksum fits and something else begins.
 * Where nothing does, the first fit serves for one that `was_expected`. 0 if it is damaged. */
static uint64_t find_frame_end(const Stream *stream, uint64_t at, Frame frame, bool was_expected)
{
    AudioWalk *walk = stream->walk;
    const uint64_t largest = (uint64_t)(frame.length + MAX_FRAME_HEAD) * frame.channel_count * 5;
    const uint64_t limit = MIN(walk->size, at + largest);
    uint64_t first_fit = 0;
    uint16_t sum = 0;
    while (at < limit) {
        sum = (uint16_t)(sum << 8 ^ stream->checksums[sum >> 8 ^ *walk_peek(walk, at++, 1)]);
        if (sum != 0 && *walk_peek(walk, at, 1) != 0xFF) {
            continue;
        }
        Frame next;
        const bool has_next = read_head(stream, at, &next);
        if (sum == 0 && (has_next || at == walk->size || walk_at_flac(walk, at))) {
            return at;
        }
        if (has_next && next.first == frame.first + frame.length) {
            return 0;
        }
        first_fit = sum == 0 && first_fit == 0 ? at : first_fit;
    }
    return was_expected ? first_fit : 0;
}

bool walk_at_flac(AudioWalk *walk, uint64_t at)
{
    return walk_holds(walk, at, "fLaC") && at + HEADER_SIZE <= walk->size &&
           (walk_number(walk, at + 4, 4, HIGH_BYTE_FIRST) & INT32_MAX) == HEADER_SIZE - 8;
}

/* If the blocks of metadata do not lead to a frame, one of their sizes may be damaged. */
static uint64_t find_first_frame(const Stream *stream)
{
    AudioWalk *walk = stream->walk;
    uint64_t at = stream->start + 4;
    for (size_t i = 0; i < MAX_BLOCKS && at < walk->size; i++) {
        const bool is_last = *walk_peek(walk, at, 1) & LAST_BLOCK;
        at += 4 + walk_number(walk, at + 1, 3, HIGH_BYTE_FIRST);
        Frame frame;
        if (at == walk->size || (is_last && read_head(stream, at, &frame))) {
            return at;
        }
    }
    return stream->start + HEADER_SIZE;
}

/* The header has no checksum, so a frame's word counts for more. */
static void learn_format(Stream *stream, Frame frame)
{
    stream->block_length = frame.length;
    if (frame.rate_hz) {
        stream->format &= (UINT64_C(1) << RATE_SHIFT) - 1;
        stream->format |= (uint64_t)frame.rate_hz << RATE_SHIFT;
    }
}

/* `end_before` and `end` are the samples at which the part before and this one end. */
static void add_part(const Stream *stream, AudioPart part, uint64_t end_before, uint64_t end)
{
    part.header = walk_copy(stream->walk, stream->start, stream->start + HEADER_SIZE);
    part.header.bytes[4] = LAST_BLOCK;
    walk_put_number(part.header.bytes + FORMAT_AT, 8, HIGH_BYTE_FIRST,
                    (stream->format & ~LENGTH_MASK) | (end & LENGTH_MASK));
    const uint64_t rate_hz = stream->format >> RATE_SHIFT;
    /* A piece that was cut out of a longer stream begins at any number, with nothing lost. */
    if (part.first_frame > end_before && rate_hz > 0 &&
        (end_before > 0 || stream->walk->survey.skipped_bytes > 0)) {
        part.span_s = (double)(end - end_before) / (double)rate_hz;
    }
    walk_add(stream->walk, part);
}

uint64_t walk_flac(AudioWalk *walk, uint64_t at)
{
    Stream stream = {walk, .start = at,
                     .format = walk_number(walk, at + FORMAT_AT, 8, HIGH_BYTE_FIRST)};
    for (unsigned byte = 0; byte < 256; byte++) {
        stream.checksums[byte] = shift_byte((uint16_t)(byte << 8), 0x8005);
    }
    at = find_first_frame(&stream);
    AudioPart part = {.from = at, .to = at};
    uint64_t end_before = 0;
    uint64_t end = 0;
    while (at < walk->size && !walk_at_flac(walk, at) &&
           !(at == part.to && walk_at_stream(walk, at + walk_tag_size(walk, at)))) {
        Frame frame;
        const bool has_head = read_head(&stream, at, &frame);
        const bool follows = has_head && at == part.to && frame.first == end;
        const uint64_t frame_end = has_head ? find_frame_end(&stream, at, frame, follows) : 0;
        if (frame_end == 0) {
            at++;
            continue;
        }
        if (stream.block_length == 0) {
            learn_format(&stream, frame);
        }
        if (!follows) {
            if (part.to > part.from) {
                add_part(&stream, part, end_before, end);
            }
            walk->survey.skipped_bytes += at - part.to;
            part = (AudioPart){.from = at, .first_frame = frame.first};
            end_before = end;
        }
        at = part.to = frame_end;
        end = frame.first + frame.length;
    }
    part.is_cut_off = end < (stream.format & LENGTH_MASK);
    add_part(&stream, part, end_before, end);
    return part.to;
}
