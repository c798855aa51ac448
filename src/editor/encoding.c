#include "editor/encoding.h"

#include <string.h>

#include "base/utf8.h"

enum {
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
    SURROGATE_MASK = (1 << SURROGATE_BITS) - 1,
    FIRST_PAIRED = 0x10000,
};

typedef struct {
    const char *name;
    const char *mark;
    bool is_wide, is_big_endian;
} Form;

static const Form forms[ENCODING_COUNT] = {
    [ENCODING_UTF8] = {"UTF-8", "", false, false},
    [ENCODING_UTF8_BOM] = {"UTF-8 with BOM", "\xEF\xBB\xBF", false, false},
    [ENCODING_UTF16_LE_BOM] = {"UTF-16 LE", "\xFF\xFE", true, false},
    [ENCODING_UTF16_BE_BOM] = {"UTF-16 BE", "\xFE\xFF", true, true},
    [ENCODING_UTF16_LE] = {"UTF-16 LE without BOM", "", true, false},
    [ENCODING_UTF16_BE] = {"UTF-16 BE without BOM", "", true, true},
    [ENCODING_LATIN1] = {"Latin-1", "", false, false},
};

const char *encoding_name(TextEncoding encoding)
{
    return forms[encoding].name;
}

static void append_unit(const Form *form, uint32_t unit, Buffer *bytes)
{
    buffer_append_byte(bytes, (uint8_t)(form->is_big_endian ? unit >> 8 : unit));
    buffer_append_byte(bytes, (uint8_t)(form->is_big_endian ? unit : unit >> 8));
}

size_t encoding_encode(TextEncoding encoding, const char *text, size_t size, Buffer *bytes)
{
    const Form *form = &forms[encoding];
    buffer_append_text(bytes, form->mark);
    if (!form->is_wide && encoding != ENCODING_LATIN1) {
        buffer_append(bytes, text, size);
        return size;
    }
    for (size_t at = 0; at < size;) {
        const size_t start = at;
        const uint32_t character = utf8_next(text, size, &at);
        if (!form->is_wide) {
            if (character > UINT8_MAX) {
                return start;
            }
            buffer_append_byte(bytes, (uint8_t)character);
        } else if (character < FIRST_PAIRED) {
            append_unit(form, character, bytes);
        } else {
            append_unit(form, HIGH_SURROGATE + ((character - FIRST_PAIRED) >> SURROGATE_BITS),
                        bytes);
            append_unit(form, LOW_SURROGATE + (character & SURROGATE_MASK), bytes);
        }
    }
    return size;
}

static uint32_t next_unit(const Form *form, const uint8_t *bytes, size_t size, size_t *at)
{
    const uint32_t first = bytes[(*at)++];
    const uint32_t second = *at < size ? bytes[(*at)++] : 0;
    return form->is_big_endian ? first << 8 | second : second << 8 | first;
}

static uint32_t next_character(TextEncoding encoding, const uint8_t *bytes, size_t size, size_t *at)
{
    const Form *form = &forms[encoding];
    if (!form->is_wide) {
        return encoding == ENCODING_LATIN1 ? bytes[(*at)++]
                                           : utf8_next((const char *)bytes, size, at);
    }
    const uint32_t unit = next_unit(form, bytes, size, at);
    if ((unit & ~(uint32_t)SURROGATE_MASK) != HIGH_SURROGATE || *at == size) {
        return unit;
    }
    return FIRST_PAIRED + ((unit & SURROGATE_MASK) << SURROGATE_BITS) +
           (next_unit(form, bytes, size, at) & SURROGATE_MASK);
}

/* An encoding fits if it gives the bytes back, which no malformed sequence does. */
static bool try_decoding(TextEncoding encoding, const uint8_t *bytes, size_t size, Buffer *text)
{
    const Form *form = &forms[encoding];
    const size_t mark_size = strlen(form->mark);
    if (size < mark_size || memcmp(bytes, form->mark, mark_size) != 0) {
        return false;
    }
    size_t ascii_count = 0;
    for (size_t at = mark_size; at < size;) {
        const uint32_t character = next_character(encoding, bytes, size, &at);
        if (character == 0 ||
            (character >= HIGH_SURROGATE && character <= LOW_SURROGATE + SURROGATE_MASK)) {
            return false;
        }
        ascii_count += character < 0x80;
        utf8_append(text, character);
    }
    /* Almost any bytes pass for UTF-16, so without a mark most of them must be plain letters. */
    if (form->is_wide && mark_size == 0 && 4 * ascii_count <= size) {
        return false;
    }
    Buffer again = {0};
    encoding_encode(encoding, buffer_text(text), text->size, &again);
    const bool fits = again.size == size && memcmp(buffer_text(&again), bytes, size) == 0;
    buffer_free(&again);
    return fits;
}

bool encoding_decode(const uint8_t *bytes, size_t size, TextEncoding *encoding, Buffer *text)
{
    static const TextEncoding order[] = {
        ENCODING_UTF8_BOM, ENCODING_UTF16_LE_BOM, ENCODING_UTF16_BE_BOM, ENCODING_UTF8,
        ENCODING_LATIN1,   ENCODING_UTF16_LE,     ENCODING_UTF16_BE,
    };
    Buffer decoded = {0};
    bool fits = false;
    for (size_t i = 0; !fits && i < COUNT_OF(order); i++) {
        buffer_truncate(&decoded, 0);
        fits = try_decoding(order[i], size > 0 ? bytes : (const uint8_t *)"", size, &decoded);
        if (fits) {
            *encoding = order[i];
            buffer_append(text, buffer_text(&decoded), decoded.size);
        }
    }
    buffer_free(&decoded);
    return fits;
}
