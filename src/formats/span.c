#include "formats/span.h"

#include <string.h>

#include "base/text.h"

Span span_first(Span span, size_t count)
{
    return (Span){span.at, MIN(count, span.size)};
}

Span span_after(Span span, size_t count)
{
    count = MIN(count, span.size);
    return (Span){span.at + count, span.size - count};
}

Span span_trim(Span span)
{
    while (span_is_blank(span_char(span, 0))) {
        span = span_after(span, 1);
    }
    while (span.size > 0 && span_is_blank(span.at[span.size - 1])) {
        span.size--;
    }
    return span;
}

bool span_starts(Span span, const char *prefix)
{
    const size_t size = strlen(prefix);
    return span.size >= size && memcmp(span.at, prefix, size) == 0;
}

bool span_next_line(Span *text, Span *line)
{
    if (text->size == 0) {
        return false;
    }
    const char *end = memchr(text->at, '\n', text->size);
    const size_t length = end ? (size_t)(end - text->at) : text->size;
    *line = span_trim(span_first(*text, length));
    *text = span_after(*text, length + 1);
    return true;
}

static size_t count_while(Span span, const char *set, bool inside)
{
    size_t count = 0;
    while (count < span.size && (strchr(set, span.at[count]) != NULL) == inside) {
        count++;
    }
    return count;
}

size_t span_count_in(Span span, const char *set)
{
    return count_while(span, set, true);
}

size_t span_count_until(Span span, const char *set)
{
    return count_while(span, set, false);
}

size_t span_hex_run(Span span)
{
    return span_count_in(span, SPAN_HEX_DIGITS);
}

size_t span_tally(Span span, const char *set)
{
    size_t count = 0;
    for (size_t i = 0; i < span.size; i++) {
        count += strchr(set, span.at[i]) != NULL;
    }
    return count;
}

uint32_t span_hex_value(Span digits)
{
    uint32_t value = 0;
    for (size_t i = 0; i < digits.size; i++) {
        value = value << 4 | (uint32_t)text_hex_value(digits.at[i]);
    }
    return value;
}
