#include "base/utf8.h"

#include <stdbool.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD, LAST_CHARACTER = 0x10FFFF };

static bool continues(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

uint32_t utf8_next(const char *text, size_t length, size_t *at)
{
    const uint8_t lead = (uint8_t)text[(*at)++];
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return REPLACEMENT_CHARACTER;
    }
    const unsigned following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    uint32_t character = lead & 0x3FU >> following;
    for (unsigned i = 0; i < following; i++) {
        if (*at >= length || !continues(text[*at])) {
            return REPLACEMENT_CHARACTER;
        }
        character = character << 6 | ((uint8_t)text[(*at)++] & 0x3FU);
    }
    return character <= LAST_CHARACTER ? character : REPLACEMENT_CHARACTER;
}

size_t utf8_previous(const char *text, size_t at)
{
    while (at > 0 && continues(text[--at])) {
    }
    return at;
}

void utf8_append(Buffer *text, uint32_t character)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    const int following = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    buffer_append_byte(text, (uint8_t)(leads[following] | character >> 6 * following));
    for (int i = following - 1; i >= 0; i--) {
        buffer_append_byte(text, (uint8_t)(0x80 | (character >> 6 * i & 0x3F)));
    }
}
