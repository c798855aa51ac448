#include "tape/audio/kind.h"

#include <string.h>

#include "tape/audio/audio.h"

typedef struct {
    const char *opening; /* At the start of the file. */
    size_t offset;
    const char *mark;    /* At `offset`. */
    const char *foreign; /* NULL if libsndfile reads it. */
} Signature;

static const Signature signatures[] = {
    {"RIFF", 8, "WAVE", NULL},
    {"RIFX", 8, "WAVE", NULL},
    {"RF64", 8, "WAVE", NULL},
    {"riff", 24, "wave", NULL},
    {"FORM", 8, "AIF", NULL},
    {"FORM", 8, "8SVX", NULL},
    {"FORM", 8, "16SV", NULL},
    {"fLaC", 0, "", NULL},
    {"OggS", 0, "", NULL},
    {"caff", 8, "desc", NULL},
    {".snd", 0, "", NULL},
    {"dns.", 0, "", NULL},
    {"ID3\2", 0, "", NULL},
    {"ID3\3", 0, "", NULL},
    {"ID3\4", 0, "", NULL},
    {"Creative Voice File", 0, "", NULL},
    {"NIST_1A", 0, "", NULL},
    {"", 4, "ftyp", "MP4 (.m4a)"},
    {"RIFF", 8, "AVI ", "AVI"},
    {"\x1A\x45\xDF\xA3", 0, "", "Matroska or WebM"},
    {"\x30\x26\xB2\x75", 0, "", "Windows Media"},
    {"#!AMR", 0, "", "AMR"},
    {"wvpk", 0, "", "WavPack"},
};

static bool holds(const uint8_t *start, size_t size, size_t offset, const char *mark)
{
    return size >= offset + strlen(mark) && memcmp(start + offset, mark, strlen(mark)) == 0;
}

static const Signature *find_signature(const uint8_t *start, size_t size)
{
    for (size_t i = 0; size > 0 && i < COUNT_OF(signatures); i++) {
        const Signature *signature = &signatures[i];
        if (holds(start, size, 0, signature->opening) &&
            holds(start, size, signature->offset, signature->mark)) {
            return signature;
        }
    }
    return NULL;
}

/* Each returns the size of the frame with this header, or 0 if it is none. */
typedef size_t FrameSize(const uint8_t header[FRAME_HEADER_BYTES]);

static const uint32_t mpeg1_rates_hz[4] = {44100, 48000, 32000, 0};

size_t mp3_frame_size(const uint8_t header[FRAME_HEADER_BYTES])
{
    static const uint16_t kbits[2][16] = {
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0},
    };
    const unsigned version = header[1] >> 3 & 3; /* 3 is MPEG-1, 2 MPEG-2, 0 MPEG-2.5. */
    const uint32_t rate_hz = mpeg1_rates_hz[header[2] >> 2 & 3];
    const uint32_t rate_kbits = kbits[version == 3][header[2] >> 4];
    if (header[0] != 0xFF || (header[1] & 0xE6) != 0xE2 || version == 1 || !rate_hz ||
        !rate_kbits) {
        return 0;
    }
    return (version == 0 ? 288000 : 144000) * rate_kbits / rate_hz + (header[2] >> 1 & 1);
}

/* MPEG-2 has half the samples at half the rate, and MPEG-2.5 as many at half of that. */
double mp3_frame_s(const uint8_t header[FRAME_HEADER_BYTES])
{
    return ((header[1] >> 3 & 3) == 0 ? 2304.0 : 1152.0) / mpeg1_rates_hz[header[2] >> 2 & 3];
}

static size_t aac_frame_size(const uint8_t header[FRAME_HEADER_BYTES])
{
    if (header[0] != 0xFF || (header[1] & 0xF6) != 0xF0) {
        return 0;
    }
    return (size_t)((header[3] & 3) << 11 | header[4] << 3 | header[5] >> 5);
}

/* A bare stream has no signature, and one frame header could as well be 6502 code. */
static bool starts_with_frames(const uint8_t *start, size_t size, FrameSize *frame_size)
{
    size_t at = 0;
    for (int frame = 0; frame < 3; frame++) {
        if (at + FRAME_HEADER_BYTES > size || frame_size(start + at) == 0) {
            return false;
        }
        at += frame_size(start + at);
    }
    return true;
}

bool mp3_begins(const uint8_t *start, size_t size)
{
    return starts_with_frames(start, size, mp3_frame_size);
}

bool audio_holds_mp3(const uint8_t *start, size_t size)
{
    for (size_t at = 0; at < MIN(size, MP3_MAX_FRAME_SIZE); at++) {
        if (mp3_begins(start + at, size - at)) {
            return !find_signature(start, size);
        }
    }
    return false;
}

const char *audio_foreign_container(const uint8_t *start, size_t size)
{
    const Signature *signature = find_signature(start, size);
    if (signature) {
        return signature->foreign;
    }
    return starts_with_frames(start, size, aac_frame_size) ? "AAC" : NULL;
}

bool audio_recognise(const uint8_t *start, size_t size)
{
    return find_signature(start, size) || audio_holds_mp3(start, size) ||
           starts_with_frames(start, size, aac_frame_size);
}
