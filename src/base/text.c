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

void text_make_printable(char *text)
{
    for (; *text; text++) {
        if ((unsigned char)*text < ' ' || *text == '\x7F') {
            *text = '?';
        }
    }
}

void text_join(char *to, size_t size, const char *const *words)
{
    to[0] = '\0';
    for (size_t i = 0; words[i]; i++) {
        size_t used = strlen(to);
        text_format(to + used, size - used, "%s%s", i ? ", " : "", words[i]);
    }
}
