#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

char text_upper(char letter)
{
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

bool text_starts_nocase(const char *text, const char *prefix)
{
    for (; *prefix; text++, prefix++) {
        if (text_upper(*text) != text_upper(*prefix)) {
            return false;
        }
    }
    return true;
}

bool text_equal_nocase(const char *a, const char *b)
{
    return text_starts_nocase(a, b) && a[strlen(b)] == '\0';
}

bool text_ends_nocase(const char *text, const char *suffix)
{
    const size_t length = strlen(text);
    const size_t suffix_length = strlen(suffix);
    return length >= suffix_length && text_equal_nocase(text + length - suffix_length, suffix);
}

int text_hex_value(int character)
{
    if (character >= '0' && character <= '9') {
        return character - '0';
    }
    if (character >= 'A' && character <= 'F') {
        return character - 'A' + 10;
    }
    return character >= 'a' && character <= 'f' ? character - 'a' + 10 : -1;
}

int text_find_nocase(const char *const *words, const char *word)
{
    for (int i = 0; words[i]; i++) {
        if (text_equal_nocase(words[i], word)) {
            return i;
        }
    }
    return -1;
}

void text_copy(char *to, size_t size, const char *from)
{
    const size_t length = MIN(strlen(from), size - 1);
    memmove(to, from, length);
    to[length] = '\0';
}

void text_format(char *to, size_t size, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(to, size, format, values);
    va_end(values);
}

/* Of the well-formed UTF-8 character that begins here; 1 for any other byte. */
static size_t character_size(const unsigned char *at)
{
    const size_t size = at[0] < 0xC2 || at[0] > 0xF4 ? 1 : at[0] < 0xE0 ? 2 : at[0] < 0xF0 ? 3 : 4;
    for (size_t i = 1; i < size; i++) {
        if ((at[i] & 0xC0) != 0x80) {
            return 1;
        }
    }
    const bool is_overlong = (at[0] == 0xE0 && at[1] < 0xA0) || (at[0] == 0xF0 && at[1] < 0x90);
    return is_overlong ? 1 : size;
}

static void replace_controls(char *text, const char *kept)
{
    char *to = text;
    while (*text) {
        const unsigned char *at = (const unsigned char *)text;
        const size_t size = character_size(at);
        const bool is_high_control =
            at[size - 1] >= 0x7F && at[size - 1] < 0xA0 && (size == 1 || *at == 0xC2);
        if (is_high_control || (*at < ' ' && !strchr(kept, *text))) {
            *to++ = '?';
        } else {
            memmove(to, text, size);
            to += size;
        }
        text += size;
    }
    *to = '\0';
}

void text_make_printable(char *text)
{
    replace_controls(text, "");
}

void text_make_printable_lines(char *text)
{
    replace_controls(text, "\n\t");
}

void text_join(char *to, size_t size, const char *const *words)
{
    to[0] = '\0';
    for (size_t i = 0; words[i]; i++) {
        size_t used = strlen(to);
        text_format(to + used, size - used, "%s%s", i ? ", " : "", words[i]);
    }
}
