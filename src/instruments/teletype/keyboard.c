#include "instruments/teletype/keyboard.h"

#include <string.h>

#include "base/text.h"

/* What word processors and web pages make of a listing, and the two arrows that a Model 33 prints
 * for the codes 5E and 5F. */
static const struct {
    const char *utf8;
    const char *plain;
} stand_ins[] = {
    {"\xEF\xBB\xBF", ""},   {"\xC2\xA0", " "},      {"\xE2\x80\x98", "'"}, {"\xE2\x80\x99", "'"},
    {"\xE2\x80\x9C", "\""}, {"\xE2\x80\x9D", "\""}, {"\xE2\x80\x93", "-"}, {"\xE2\x80\x94", "-"},
    {"\xE2\x88\x92", "-"},  {"\xE2\x86\x91", "^"},  {"\xE2\x86\x90", "_"},
};

uint8_t keyboard_key_code(const Teletype *teletype, uint8_t key)
{
    static const uint8_t backspace_codes[] = {
        [BACKSPACE_BS] = '\b', [BACKSPACE_RUBOUT] = ASCII_RUBOUT, [BACKSPACE_UNDERSCORE] = '_'};
    if (key == '\b') {
        return backspace_codes[teletype_setting(teletype, TELETYPE_BACKSPACE).choice];
    }
    bool capital = teletype_setting(teletype, TELETYPE_UPPERCASE).choice != UPPERCASE_OFF;
    return capital ? (uint8_t)text_upper((char)key) : key;
}

uint8_t keyboard_text_code(const Teletype *teletype, uint8_t byte)
{
    if (byte == '\n') {
        return '\r';
    }
    bool capital = teletype_setting(teletype, TELETYPE_UPPERCASE).choice == UPPERCASE_ALL;
    return capital ? (uint8_t)text_upper((char)byte) : byte;
}

/* Returns how many bytes it took, or 0. */
static size_t append_stand_in(const char *text, Buffer *codes)
{
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++) {
        size_t size = strlen(stand_ins[i].utf8);
        if (strncmp(text, stand_ins[i].utf8, size) == 0) {
            buffer_append_text(codes, stand_ins[i].plain);
            return size;
        }
    }
    return 0;
}

bool keyboard_convert_text(const Teletype *teletype, const char *name, const Buffer *text,
                           Buffer *codes, Error *error)
{
    const char *characters = buffer_text(text);
    size_t line = 1;
    for (size_t at = 0, taken = 0; at < text->size; at += taken) {
        uint8_t byte = text->bytes[at];
        taken = 1;
        if (byte == '\r' || byte == '\n') {
            taken += byte == '\r' && characters[at + 1] == '\n';
            buffer_append_byte(codes, '\r');
            line++;
        } else if (byte <= ASCII_MASK) {
            buffer_append_byte(codes, keyboard_text_code(teletype, byte));
        } else {
            taken = append_stand_in(characters + at, codes);
        }
        if (taken == 0) {
            return FAIL(error,
                        "%s:%zu: byte %02X is not ASCII, which is all that a teletype has; "
                        "nothing was sent",
                        name, line, byte);
        }
    }
    return true;
}

bool keyboard_is_small_hex(const Teletype *teletype, const char *text)
{
    return teletype_setting(teletype, TELETYPE_UPPERCASE).choice == UPPERCASE_KEYS &&
           strspn(text, "0123456789abcdefABCDEF .;\r\tgGlLqQ") == strlen(text) &&
           strpbrk(text, "abcdef") && strpbrk(text, "0123456789");
}
