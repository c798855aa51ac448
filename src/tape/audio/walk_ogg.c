/* Ogg: numbered pages with checksums. A chain is one stream after another, and the decoder reads
 * only the first; it also passes over a bad page without a word, which shifts all that follows. */
#include "tape/audio/walk.h"

enum { FLAGS_AT = 5, GRANULE_AT = 6, SERIAL_AT = 14, NUMBER_AT = 18, CHECKSUM_AT = 22 };
enum { HEAD_SIZE = 27, FIRST_PAGE = 2, LAST_PAGE = 4, MAX_HEADER_SIZE = 32 << 20 };
enum { OPUS_GRANULE_HZ = 48000, OPUS_PRE_SKIP_AT = 10, VORBIS_RATE_AT = 12 };

static const uint64_t NO_GRANULE = UINT64_MAX; /* No packet ends on the page. */

typedef struct {
    uint64_t body_at;
    uint64_t end;
    uint64_t granule; /* The number of samples up to its end. */
    uint64_t serial;
    uint64_t number;
    uint8_t flags;
} Page;

typedef struct {
    AudioWalk *walk;
    uint32_t checksums[256];
    uint64_t start;
    uint64_t header_end;
    double granule_hz;
    uint64_t granule_before; /* At the end of the part before. */
} Stream;

static void make_checksums(uint32_t table[256])
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t sum = byte << 24;
        for (int bit = 0; bit < 8; bit++) {
            sum = sum << 1 ^ (sum >> 31 ? 0x04C11DB7 : 0);
        }
        table[byte] = sum;
    }
}

static uint32_t checksum_of(const Stream *stream, const uint8_t *page, size_t size)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = i >= CHECKSUM_AT && i < CHECKSUM_AT + 4 ? 0 : page[i];
        sum = sum << 8 ^ stream->checksums[sum >> 24 ^ byte];
    }
    return sum;
}

static bool read_page(const Stream *stream, uint64_t at, Page *page)
{
    AudioWalk *walk = stream->walk;
    if (!walk_holds(walk, at, "OggS")) {
        return false;
    }
    const uint8_t *bytes = walk_peek(walk, at, WALK_MAX_PEEK);
    const size_t head_size = HEAD_SIZE + (size_t)bytes[HEAD_SIZE - 1];
    size_t size = head_size;
    for (size_t i = HEAD_SIZE; i < head_size; i++) {
        size += bytes[i];
    }
    const uint32_t sum = checksum_of(stream, bytes, size);
    *page = (Page){at + head_size, at + size, .flags = bytes[FLAGS_AT]};
    page->granule = walk_number(walk, at + GRANULE_AT, 8, LOW_BYTE_FIRST);
    page->serial = walk_number(walk, at + SERIAL_AT, 4, LOW_BYTE_FIRST);
    page->number = walk_number(walk, at + NUMBER_AT, 4, LOW_BYTE_FIRST);
    return page->end <= walk->size && sum == walk_number(walk, at + CHECKSUM_AT, 4, LOW_BYTE_FIRST);
}

bool walk_at_ogg(AudioWalk *walk, uint64_t at)
{
    return walk_holds(walk, at, "OggS") &&
           walk_number(walk, at + 4, 2, HIGH_BYTE_FIRST) == FIRST_PAGE &&
           walk_number(walk, at + GRANULE_AT, 8, LOW_BYTE_FIRST) == 0;
}

/* Opus names a number of samples to drop at the start, which must not be dropped again. */
static Buffer header_for_resuming(const Stream *stream)
{
    Buffer header = walk_copy(stream->walk, stream->start, stream->header_end);
    Page first;
    if (read_page(stream, stream->start, &first) &&
        first.body_at + OPUS_PRE_SKIP_AT + 2 <= first.end &&
        walk_holds(stream->walk, first.body_at, "OpusHead")) {
        uint8_t *body = header.bytes + (first.body_at - stream->start);
        walk_put_number(body + OPUS_PRE_SKIP_AT, 2, LOW_BYTE_FIRST, 0);
        walk_put_number(header.bytes + CHECKSUM_AT, 4, LOW_BYTE_FIRST,
                        checksum_of(stream, header.bytes, (size_t)(first.end - stream->start)));
    }
    return header;
}

static void add_part(Stream *stream, AudioPart part, uint64_t granule)
{
    if (part.from > stream->start) {
        if (stream->header_end - stream->start <= MAX_HEADER_SIZE) {
            part.header = header_for_resuming(stream);
        }
        part.must_be_counted = true;
        if (granule > stream->granule_before && stream->granule_hz > 0) {
            part.span_s = (double)(granule - stream->granule_before) / stream->granule_hz;
        }
    }
    stream->granule_before = granule;
    walk_add(stream->walk, part);
}

static double granule_rate_hz(AudioWalk *walk, const Page *first)
{
    return walk_holds(walk, first->body_at, "\1vorbis")
               ? (double)walk_number(walk, first->body_at + VORBIS_RATE_AT, 4, LOW_BYTE_FIRST)
           : walk_holds(walk, first->body_at, "OpusHead") ? OPUS_GRANULE_HZ
                                                          : 0;
}

uint64_t walk_ogg(AudioWalk *walk, uint64_t at)
{
    Stream stream = {walk, .start = at};
    make_checksums(stream.checksums);
    Page last;
    if (!read_page(&stream, at, &last)) {
        return at;
    }
    stream.granule_hz = granule_rate_hz(walk, &last);
    AudioPart part = {.from = at, .to = last.end};
    uint64_t granule = 0;
    for (at = stream.header_end = last.end; at < walk->size;) {
        Page page;
        const bool is_page = read_page(&stream, at, &page);
        if (is_page ? page.flags & FIRST_PAGE && last.number > 0
                    : last.flags & LAST_PAGE || walk_at_stream(walk, at)) {
            break;
        }
        if (!is_page) {
            at++;
            continue;
        }
        if (page.serial != last.serial) {
            part.has_other_stream = true;
        } else {
            if (page.number != last.number + 1 || last.flags & LAST_PAGE) {
                add_part(&stream, part, granule);
                walk->survey.skipped_bytes += at - part.to;
                part = (AudioPart){.from = at};
            } else if (granule == 0 && page.granule == 0) {
                stream.header_end = page.end;
            }
            granule = page.granule == NO_GRANULE ? granule : page.granule;
            last = page;
        }
        at = part.to = page.end;
    }
    part.is_cut_off = !(last.flags & LAST_PAGE);
    add_part(&stream, part, granule);
    return part.to;
}
