/* A stretch of decoded text, and the ways in which the readers cut it up. */
#ifndef KIMLAB_FORMATS_SPAN_H
#define KIMLAB_FORMATS_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *at;
    size_t size;
} Span;

/* For "%.*s": enough of a span to find it by. */
#define SPAN_QUOTE(span) (int)((span).size < 20 ? (span).size : 20), (span).at

static inline bool span_is_blank(char character)
{
    return character == ' ' || character == '\t';
}

/* NUL past the end. */
static inline char span_char(Span span, size_t index)
{
    return index < span.size ? span.at[index] : '\0';
}

Span span_first(Span span, size_t count);
Span span_after(Span span, size_t count);
Span span_trim(Span span);
bool span_starts(Span span, const char *prefix);

/* Takes the next line off `text`, without its line end and outer blanks. */
bool span_next_line(Span *text, Span *line);

/* How many characters at the start are among `set`, or are not. */
size_t span_count_in(Span span, const char *set);
size_t span_count_until(Span span, const char *set);

/* How many hex digits it starts with. */
size_t span_hex_run(Span span);

/* How many characters, anywhere in it, are among `set`. */
size_t span_tally(Span span, const char *set);

/* Of up to 8 hex digits. */
uint32_t span_hex_value(Span digits);

#define SPAN_BLANKS " \t"
#define SPAN_DIGITS "0123456789"
#define SPAN_HEX_DIGITS "0123456789ABCDEFabcdef"
#define SPAN_NON_HEX_LETTERS "GHIJKLMNOPQRSTUVWXYZghijklmnopqrstuvwxyz"
#define SPAN_LETTERS "ABCDEFabcdef" SPAN_NON_HEX_LETTERS

#endif
