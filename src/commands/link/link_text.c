#include "commands/link/link_text.h"

#include <string.h>
#include <zlib.h>

#define MARK "#lab"
#define MARK_AND_VERSION MARK "1="

enum { POKE_ESCAPE = 0x01, POKE_HEAD_BYTES = 4, CRC_BYTES = 4, DIGIT_BITS = 6 };

/* Base 64 for addresses, by RFC 4648, without padding. */
static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

void link_pack_poke(Buffer *packed, uint16_t address, const uint8_t *bytes, uint8_t count)
{
    const uint8_t head[POKE_HEAD_BYTES] = {POKE_ESCAPE, (uint8_t)address, (uint8_t)(address >> 8),
                                           count};
    buffer_append(packed, head, sizeof head);
    buffer_append(packed, bytes, count);
}

static uint8_t crc_byte(uint32_t crc, size_t index)
{
    return (uint8_t)(crc >> 8 * index);
}

bool link_encode(const Buffer *packed, Buffer *link, Error *error)
{
    const size_t size = packed->size + CRC_BYTES;
    const size_t length = strlen(MARK_AND_VERSION) + (size * 8 + DIGIT_BITS - 1) / DIGIT_BITS;
    if (length > LINK_LIMIT_CHARACTERS) {
        return FAIL(error, "it would have %zu characters, and the limit is %d; pass on a snapshot",
                    length, LINK_LIMIT_CHARACTERS);
    }
    const uint32_t crc = (uint32_t)crc32_z(0, packed->bytes, packed->size);
    buffer_append_text(link, MARK_AND_VERSION);
    uint32_t bits = 0;
    int bit_count = 0;
    for (size_t i = 0; i < size; i++) {
        bits = bits << 8 | (i < packed->size ? packed->bytes[i] : crc_byte(crc, i - packed->size));
        for (bit_count += 8; bit_count >= DIGIT_BITS;) {
            bit_count -= DIGIT_BITS;
            buffer_append_byte(link, (uint8_t)digits[bits >> bit_count & 0x3F]);
        }
    }
    if (bit_count > 0) {
        buffer_append_byte(link, (uint8_t)digits[bits << (DIGIT_BITS - bit_count) & 0x3F]);
    }
    return true;
}

/* False at the first character that is no digit. */
static bool read_digits(const char *text, Buffer *bytes)
{
    uint32_t bits = 0;
    int bit_count = 0;
    for (; *text; text++) {
        const char *digit = strchr(digits, *text);
        if (!digit) {
            return false;
        }
        bits = bits << DIGIT_BITS | (uint32_t)(digit - digits);
        bit_count += DIGIT_BITS;
        if (bit_count >= 8) {
            bit_count -= 8;
            buffer_append_byte(bytes, (uint8_t)(bits >> bit_count));
        }
    }
    return true;
}

static bool remove_crc(Buffer *packed)
{
    if (packed->size < CRC_BYTES) {
        return false;
    }
    const size_t size = packed->size - CRC_BYTES;
    const uint32_t crc = (uint32_t)crc32_z(0, packed->bytes, size);
    for (size_t i = 0; i < CRC_BYTES; i++) {
        if (packed->bytes[size + i] != crc_byte(crc, i)) {
            return false;
        }
    }
    buffer_truncate(packed, size);
    return true;
}

static bool unpack(const Buffer *packed, Buffer *script)
{
    for (size_t at = 0; at < packed->size;) {
        const uint8_t *next = packed->bytes + at;
        const size_t left = packed->size - at;
        if (*next > POKE_ESCAPE) {
            buffer_append_byte(script, *next);
            at++;
            continue;
        }
        if (*next != POKE_ESCAPE || left < POKE_HEAD_BYTES || left - POKE_HEAD_BYTES < next[3]) {
            return false;
        }
        buffer_printf(script, "poke %02X%02X", next[2], next[1]);
        for (size_t i = 0; i < next[3]; i++) {
            buffer_printf(script, " %02X", next[POKE_HEAD_BYTES + i]);
        }
        buffer_append_byte(script, '\n');
        at += POKE_HEAD_BYTES + (size_t)next[3];
    }
    return true;
}

bool link_decode(const char *link, Buffer *script, Error *error)
{
    const char *fragment = strstr(link, MARK);
    if (!fragment) {
        return FAIL(error, "the address holds no lab, which would start with " MARK_AND_VERSION);
    }
    if (strlen(fragment) > LINK_LIMIT_CHARACTERS) {
        return FAIL(error, "it is too long: the limit is %d characters; ask for a snapshot",
                    LINK_LIMIT_CHARACTERS);
    }
    const bool is_known = strncmp(fragment, MARK_AND_VERSION, strlen(MARK_AND_VERSION)) == 0;
    const char version = fragment[strlen(MARK)];
    if (version >= '2' && version <= '9') {
        return FAIL(error, "it was made by a newer kimlab");
    }
    Buffer packed = {0};
    const bool ok = is_known && read_digits(fragment + strlen(MARK_AND_VERSION), &packed) &&
                    remove_crc(&packed) && unpack(&packed, script);
    buffer_free(&packed);
    return ok || FAIL(error, "it is damaged, perhaps cut short on its way; ask for it again");
}
