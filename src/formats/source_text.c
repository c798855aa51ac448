#include "formats/source_text.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "formats/plain_text.h"

/* Trades the memory and time of a comparison against how far apart two edits may lie. */
enum { MOST_COMPARISONS = 1 << 22 };

struct SourceText {
    size_t holders;
    Buffer whole;
    Span *lines;
    uint32_t line_count;
};

SourceText *source_text_new(const void *bytes, size_t size)
{
    SourceText *text = memory_new(1, sizeof *text);
    text->holders = 1;
    Buffer tidy = {0};
    plain_text_tidy(bytes, size, &tidy);
    for (size_t i = 0; i < tidy.size; i++) {
        if (tidy.bytes[i] != '\r' && tidy.bytes[i] != '\0') {
            buffer_append_byte(&text->whole, tidy.bytes[i]);
        }
    }
    buffer_free(&tidy);
    size_t capacity = 0;
    for (const char *at = buffer_text(&text->whole); *at;) {
        const size_t length = strcspn(at, "\n");
        text->lines = memory_grow(text->lines, &capacity, text->line_count + 1U, sizeof(Span));
        text->lines[text->line_count++] = span_trim((Span){at, length});
        at += length + (at[length] == '\n');
    }
    return text;
}

SourceText *source_text_share(SourceText *text)
{
    if (text) {
        text->holders++;
    }
    return text;
}

void source_text_release(SourceText *text)
{
    if (text && --text->holders == 0) {
        buffer_free(&text->whole);
        free(text->lines);
        free(text);
    }
}

uint32_t source_text_line_count(const SourceText *text)
{
    return text ? text->line_count : 0;
}

const char *source_text_whole(const SourceText *text)
{
    return text ? buffer_text(&text->whole) : "";
}

Span source_text_line(const SourceText *text, uint32_t line)
{
    return line > 0 && line <= source_text_line_count(text) ? text->lines[line - 1] : (Span){"", 0};
}

/* The lines from `first` to before `end`. */
typedef struct {
    const SourceText *text;
    uint32_t first, end;
} Stretch;

static bool are_equal(Stretch a, uint32_t a_line, Stretch b, uint32_t b_line)
{
    const Span one = source_text_line(a.text, a_line);
    const Span other = source_text_line(b.text, b_line);
    return one.size == other.size && memcmp(one.at, other.at, one.size) == 0;
}

/* By the longest common subsequence. */
static void match_by_table(Stretch from, Stretch to, uint32_t *matches)
{
    const size_t rows = from.end - from.first;
    const size_t width = to.end - to.first + 1U;
    uint16_t *common = memory_new((rows + 1) * width, sizeof *common);
    for (uint32_t i = (uint32_t)rows; i-- > 0;) {
        for (uint32_t j = (uint32_t)width - 1; j-- > 0;) {
            uint16_t *cell = &common[i * width + j];
            *cell = (uint16_t)(are_equal(from, from.first + i, to, to.first + j)
                                   ? cell[width + 1] + 1
                                   : MAX(cell[width], cell[1]));
        }
    }
    for (uint32_t i = 0, j = 0; i < rows && j + 1U < width;) {
        if (are_equal(from, from.first + i, to, to.first + j)) {
            matches[from.first + i++] = to.first + j++;
        } else if (common[(i + 1) * width + j] >= common[i * width + j + 1]) {
            i++;
        } else {
            j++;
        }
    }
    free(common);
}

/* For stretches too long for the table: after each difference, looks for the nearest place where
 * several lines agree again. */
static void match_in_passing(Stretch from, Stretch to, uint32_t *matches)
{
    enum { AGREEING_LINES = 3, FARTHEST_LINES = 1000 };
    size_t comparisons = 0;
    while (from.first < from.end && to.first < to.end && comparisons < MOST_COMPARISONS) {
        uint32_t gone = 0;
        uint32_t added = 0;
        uint32_t agreeing = are_equal(from, from.first, to, to.first) ? AGREEING_LINES : 0;
        while (agreeing < AGREEING_LINES && gone + added < FARTHEST_LINES) {
            comparisons++;
            if (are_equal(from, from.first + gone + agreeing, to, to.first + added + agreeing)) {
                agreeing++;
                continue;
            }
            agreeing = 0;
            const uint32_t distance = gone + added + (added == 0);
            gone = added == 0 ? 0 : gone + 1;
            added = distance - gone;
        }
        from.first += gone;
        to.first += added;
        if (agreeing == AGREEING_LINES && from.first < from.end && to.first < to.end) {
            matches[from.first++] = to.first++;
        }
    }
}

/* Between two lines that match, the others pair off in order. */
static void match_altered(uint32_t *matches, uint32_t from_count, uint32_t to_count)
{
    for (uint32_t line = 1; line <= from_count; line++) {
        uint32_t end = line;
        while (end <= from_count && matches[end] == 0) {
            end++;
        }
        const uint32_t limit = end <= from_count ? matches[end] : to_count + 1;
        for (uint32_t next = matches[line - 1] + 1; line < end; line++, next++) {
            matches[line] = next < limit ? next : 0;
        }
    }
}

uint32_t *source_text_match(const SourceText *from_text, const SourceText *to_text)
{
    Stretch from = {from_text, 1, source_text_line_count(from_text) + 1};
    Stretch to = {to_text, 1, source_text_line_count(to_text) + 1};
    uint32_t *matches = memory_new(from.end, sizeof *matches);
    while (from.first < from.end && to.first < to.end &&
           are_equal(from, from.first, to, to.first)) {
        matches[from.first++] = to.first++;
    }
    while (from.first < from.end && to.first < to.end &&
           are_equal(from, from.end - 1, to, to.end - 1)) {
        matches[--from.end] = --to.end;
    }
    const uint64_t cells = (uint64_t)(from.end - from.first + 1) * (to.end - to.first + 1);
    (cells <= MOST_COMPARISONS ? match_by_table : match_in_passing)(from, to, matches);
    match_altered(matches, source_text_line_count(from_text), source_text_line_count(to_text));
    return matches;
}
