/* WAV, AIFF, AU and their kin: a header with a size, then bare samples. A recorder that was
 * interrupted, or wrote to a pipe, leaves that size wrong. It is believed only if something that
 * is plainly not sound begins where it ends. */
#include <string.h>

#include "tape/audio/audio.h"
#include "tape/audio/walk.h"

enum { ID_SIZE = 4, AU_HEAD_SIZE = 24, RF64_DATA_SIZE_AT = 28, WAV_BLOCK_SIZE_AT = 12 };
enum { MAX_HEADER_SIZE = 32 << 20, MAX_CHUNKS = 256 };

/* Writers that do not know the size put a value from about here up. */
static const uint64_t LEAST_PLACEHOLDER = 0x7E000000;

/* Longer sound is divided, so that each size fits into 31 bits. */
static const uint64_t MAX_PART_BYTES = 0x7F000000;
enum { ANY_FRAME_SIZE = 64 * 9 * 5 * 7 }; /* A multiple of every frame of up to 8 channels. */

typedef struct {
    const char *opening;
    const char *form; /* Just in front of the first chunk. */
    size_t form_at;
    size_t first_chunk_at; /* 0 for AU, which has no chunks. */
    ByteOrder order;
    size_t id_size;
    size_t size_size;
    size_t alignment;
    const char *sound_id;
    size_t sound_lead;     /* Bytes of the sound chunk in front of the samples. */
    const char *needed_id; /* A chunk for the decoder, which may come after the sound. */
} Family;

static const Family families[] = {
    {"RIFF", "WAVE", 8, 12, LOW_BYTE_FIRST, 4, 4, 2, "data", 0, "fmt "},
    {"RIFX", "WAVE", 8, 12, HIGH_BYTE_FIRST, 4, 4, 2, "data", 0, "fmt "},
    {"RF64", "WAVE", 8, 12, LOW_BYTE_FIRST, 4, 4, 2, "data", 0, "fmt "},
    {"riff", "wave", 24, 40, LOW_BYTE_FIRST, 16, 8, 8, "data", 0, "fmt "},
    {"FORM", "AIF", 8, 12, HIGH_BYTE_FIRST, 4, 4, 2, "SSND", 8, "COMM"},
    {"caff", "desc", 8, 8, HIGH_BYTE_FIRST, 4, 8, 1, "data", 4, "pakt"},
    {".snd", .order = HIGH_BYTE_FIRST, .size_size = 4, .alignment = 1},
    {"dns.", .order = LOW_BYTE_FIRST, .size_size = 4, .alignment = 1},
};

typedef struct {
    AudioWalk *walk;
    const Family *family;
    uint64_t start;
    uint64_t size_at; /* Of the sound's size. */
    uint64_t samples_at;
    uint64_t frame_size;
    bool has_needed_chunk;
} Header;

static bool is_au_header(AudioWalk *walk, uint64_t at, ByteOrder order)
{
    const uint64_t size = walk_number(walk, at + 4, 4, order);
    return size >= AU_HEAD_SIZE && size <= WALK_MAX_PEEK && at + size <= walk->size &&
           walk_number(walk, at + 12, 4, order) <= UINT8_MAX &&
           walk_number(walk, at + 20, 4, order) <= AUDIO_MAX_CHANNELS;
}

static const Family *family_at(AudioWalk *walk, uint64_t at)
{
    const char first = (char)*walk_peek(walk, at, 1);
    for (const Family *family = families; family < families + COUNT_OF(families); family++) {
        if (first == family->opening[0] && walk_holds(walk, at, family->opening) &&
            (family->form ? walk_holds(walk, at + family->form_at, family->form)
                          : is_au_header(walk, at, family->order))) {
            return family;
        }
    }
    return NULL;
}

bool walk_at_chunks(AudioWalk *walk, uint64_t at)
{
    return family_at(walk, at) != NULL;
}

static size_t head_size(const Family *family)
{
    return family->id_size + family->size_size;
}

/* Wave64 alone counts a chunk's head in its size. */
static size_t counted_head_size(const Family *family)
{
    return family->id_size > ID_SIZE ? head_size(family) : 0;
}

static uint64_t size_field(const Header *header, uint64_t at)
{
    const Family *family = header->family;
    const uint64_t size = walk_number(header->walk, at, family->size_size, family->order);
    return size - MIN(size, counted_head_size(family));
}

/* Some writers leave the padding out. */
static uint64_t after_padding(const Header *header, uint64_t at)
{
    while ((at - header->start) % header->family->alignment != 0 && at < header->walk->size &&
           *walk_peek(header->walk, at, 1) == 0) {
        at++;
    }
    return at;
}

static bool is_id(const uint8_t id[ID_SIZE])
{
    for (size_t i = 0; i < ID_SIZE; i++) {
        if (id[i] < ' ' || id[i] > '~') {
            return false;
        }
    }
    return true;
}

/* Where the next one begins; or 0 if there is no whole chunk here. */
static uint64_t chunk_end(const Header *header, uint64_t at)
{
    const Family *family = header->family;
    const uint64_t body = at + head_size(family);
    const uint64_t size = size_field(header, at + family->id_size);
    return family->form && body <= header->walk->size && size <= header->walk->size - body &&
                   is_id(walk_peek(header->walk, at, ID_SIZE))
               ? after_padding(header, body + size)
               : 0;
}

static bool at_sound_chunk(const Header *header, uint64_t at)
{
    return header->family->form && walk_holds(header->walk, at, header->family->sound_id);
}

static void enter_sound_chunk(Header *header, uint64_t at)
{
    header->size_at = at + header->family->id_size;
    header->samples_at = at + head_size(header->family) + header->family->sound_lead;
}

static bool find_samples(Header *header)
{
    AudioWalk *walk = header->walk;
    const Family *family = header->family;
    if (!family->form) {
        header->size_at = header->start + 8;
        header->samples_at = header->start + walk_number(walk, header->start + 4, 4, family->order);
        header->has_needed_chunk = true;
        return true;
    }
    uint64_t at = header->start + family->first_chunk_at;
    for (size_t i = 0; at && i < MAX_CHUNKS && at - header->start < MAX_HEADER_SIZE; i++) {
        if (at_sound_chunk(header, at)) {
            enter_sound_chunk(header, at);
            return header->samples_at <= walk->size;
        }
        header->has_needed_chunk |= walk_holds(walk, at, family->needed_id);
        if (walk_holds(walk, at, "fmt ")) {
            const uint64_t field_at = at + head_size(family) + WAV_BLOCK_SIZE_AT;
            header->frame_size = MAX(walk_number(walk, field_at, 2, family->order), 1);
        }
        at = chunk_end(header, at);
    }
    return false;
}

static bool is_rf64(const Header *header)
{
    return walk_holds(header->walk, header->start, "RF64") &&
           walk_holds(header->walk, header->start + header->family->first_chunk_at, "ds64");
}

static uint64_t stated_bytes(const Header *header)
{
    const uint64_t size =
        is_rf64(header)
            ? walk_number(header->walk, header->start + RF64_DATA_SIZE_AT, 8, LOW_BYTE_FIRST)
            : size_field(header, header->size_at);
    return size - MIN(size, header->family->sound_lead);
}

/* Whether chunks and tags lead from here exactly to the end of the file, to another file, or to
 * a further chunk of sound. `end` is then that place. */
static bool is_trailer(const Header *header, uint64_t at, uint64_t *end)
{
    AudioWalk *walk = header->walk;
    for (size_t i = 0; at && i < MAX_CHUNKS; i++) {
        if (at == walk->size || walk_at_stream(walk, at) || at_sound_chunk(header, at)) {
            *end = at;
            return true;
        }
        const uint64_t tag_size = walk_tag_size(walk, at);
        at = tag_size ? at + tag_size : chunk_end(header, at);
    }
    return false;
}

/* Any four letters turn up in a long recording, so the search heeds only the usual ones. */
static bool may_begin_trailer(AudioWalk *walk, uint64_t at)
{
    static const char ids[][ID_SIZE + 1] = {"LIST", "list", "id3 ", "ID3 ", "cue ", "smpl",
                                            "bext", "iXML", "_PMX", "JUNK", "PEAK", "COMM",
                                            "MARK", "NAME", "AUTH", "ANNO", "COMT", "info"};
    const uint8_t *id = walk_peek(walk, at, ID_SIZE);
    if (!is_id(id) && memcmp(id, "ID3", 3) != 0 && memcmp(id, "TAG", 3) != 0) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        if (memcmp(id, ids[i], ID_SIZE) == 0) {
            return true;
        }
    }
    return walk_tag_size(walk, at) > 0 || walk_at_stream(walk, at);
}

static uint64_t find_samples_end(const Header *header, uint64_t *trailer_end)
{
    AudioWalk *walk = header->walk;
    const uint64_t stated = stated_bytes(header);
    uint64_t at = header->samples_at;
    if (stated <= walk->size - at &&
        is_trailer(header, after_padding(header, at + stated), trailer_end)) {
        return at + stated;
    }
    for (; at < walk->size; at++) {
        if (may_begin_trailer(walk, at) && is_trailer(header, at, trailer_end)) {
            return at;
        }
    }
    *trailer_end = walk->size;
    return walk->size;
}

/* `tail_size` bytes of chunks follow the samples. */
static AudioPart part_of(const Header *header, uint64_t from, uint64_t size, uint64_t tail_size)
{
    const Family *family = header->family;
    AudioPart part = {walk_copy(header->walk, header->start, header->samples_at), from,
                      .to = from + size + tail_size};
    uint8_t *bytes = part.header.bytes;
    const uint64_t whole = part.header.size + size + tail_size;
    if (is_rf64(header) && part.header.size >= RF64_DATA_SIZE_AT + 8) {
        walk_put_number(bytes + RF64_DATA_SIZE_AT - 8, 8, LOW_BYTE_FIRST, whole - 8);
        walk_put_number(bytes + RF64_DATA_SIZE_AT, 8, LOW_BYTE_FIRST, size);
        return part;
    }
    walk_put_number(bytes + (header->size_at - header->start), family->size_size, family->order,
                    size + family->sound_lead + counted_head_size(family));
    if (family->first_chunk_at > head_size(family) && family->form) {
        walk_put_number(bytes + family->id_size, family->size_size, family->order,
                        whole - head_size(family) + counted_head_size(family));
    }
    return part;
}

/* Adds the samples of `chunk` under the file's first header, and returns where its trailer ends. */
static uint64_t add_samples(const Header *first, const Header *chunk)
{
    uint64_t trailer_end = 0;
    const uint64_t end = find_samples_end(chunk, &trailer_end);
    const uint64_t most = MAX_PART_BYTES - MAX_PART_BYTES % first->frame_size;
    uint64_t from = chunk->samples_at;
    for (; end - from > most; from += most) {
        walk_add(first->walk, part_of(first, from, most, 0));
    }
    AudioPart part =
        part_of(first, from, end - from, first->has_needed_chunk ? 0 : trailer_end - end);
    const uint64_t stated = stated_bytes(chunk);
    part.is_cut_off = stated > end - chunk->samples_at && stated < LEAST_PLACEHOLDER;
    walk_add(first->walk, part);
    return trailer_end;
}

uint64_t walk_chunks(AudioWalk *walk, uint64_t at)
{
    Header first = {walk, family_at(walk, at), at, .frame_size = ANY_FRAME_SIZE};
    if (!find_samples(&first)) {
        return at;
    }
    Header chunk = first;
    do {
        at = add_samples(&first, &chunk);
        enter_sound_chunk(&chunk, at);
    } while (at_sound_chunk(&chunk, at) && chunk.samples_at <= walk->size &&
             walk->survey.skipped_bytes == 0);
    return at;
}
