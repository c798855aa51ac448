#include "editor/lines.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* 0 if no line ends here. */
static size_t ending_size(const char *text)
{
    return text[0] == '\r' ? 1U + (text[1] == '\n') : text[0] == '\n';
}

static void index_from(Lines *lines, size_t line)
{
    const char *text = buffer_text(&lines->text);
    lines->count = line;
    for (size_t at = line > 0 ? lines->starts[line] : 0;;) {
        lines->starts =
            memory_grow(lines->starts, &lines->capacity, lines->count + 1, sizeof *lines->starts);
        lines->starts[lines->count++] = at;
        at += strcspn(text + at, "\r\n");
        if (!text[at]) {
            return;
        }
        at += ending_size(text + at);
    }
}

void lines_init(Lines *lines, const char *text, size_t size)
{
    *lines = (Lines){0};
    buffer_append(&lines->text, text, size);
    index_from(lines, 0);
}

void lines_free(Lines *lines)
{
    buffer_free(&lines->text);
    free(lines->starts);
    *lines = (Lines){0};
}

void lines_replace(Lines *lines, TextRange range, const char *text, size_t size)
{
    const size_t line = lines_find(lines, range.start);
    Buffer tail = {0};
    buffer_append(&tail, lines_at(lines, range.end), lines->text.size - range.end);
    buffer_truncate(&lines->text, range.start);
    buffer_append(&lines->text, text, size);
    buffer_append(&lines->text, buffer_text(&tail), tail.size);
    buffer_free(&tail);
    /* A CR that ends the line before may have met an LF. */
    index_from(lines, line - (line > 0));
}

size_t lines_find(const Lines *lines, size_t at)
{
    size_t low = 0;
    for (size_t high = lines->count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(lines->starts[middle] <= at ? &low : &high) = middle;
    }
    return low;
}

TextRange lines_whole_range(const Lines *lines, size_t line)
{
    return (TextRange){lines->starts[line],
                       line + 1 < lines->count ? lines->starts[line + 1] : lines->text.size};
}

TextRange lines_range(const Lines *lines, size_t line)
{
    TextRange range = lines_whole_range(lines, line);
    if (line + 1 < lines->count) {
        range.end = lines_previous(lines, range.end);
    }
    return range;
}

const char *lines_ending_near(const Lines *lines, size_t line)
{
    if (lines->count == 1) {
        return "\n";
    }
    const char *end = lines_at(lines, lines_range(lines, MIN(line, lines->count - 2)).end);
    return ending_size(end) == 2 ? "\r\n" : *end == '\r' ? "\r" : "\n";
}

const char *lines_ending_name(const Lines *lines)
{
    const char *first = lines_ending_near(lines, 0);
    for (size_t line = 1; line + 1 < lines->count; line++) {
        if (strcmp(lines_ending_near(lines, line), first) != 0) {
            return "mixed line ends";
        }
    }
    return first[1] ? "CR LF" : first[0] == '\r' ? "CR" : "LF";
}

static bool is_inside_character(const Lines *lines, size_t at)
{
    const char *text = lines_at(lines, at);
    return at > 0 && (((uint8_t)text[0] & 0xC0) == 0x80 || ending_size(text - 1) == 2);
}

size_t lines_snap(const Lines *lines, size_t at)
{
    at = MIN(at, lines->text.size);
    while (is_inside_character(lines, at)) {
        at--;
    }
    return at;
}

size_t lines_next(const Lines *lines, size_t at)
{
    at = MIN(at + 1, lines->text.size);
    while (is_inside_character(lines, at)) {
        at++;
    }
    return at;
}

size_t lines_previous(const Lines *lines, size_t at)
{
    return lines_snap(lines, at - (at > 0));
}

size_t lines_column_after(char character, size_t column)
{
    return character == '\t' ? (column / TAB_COLUMNS + 1) * TAB_COLUMNS : column + 1;
}

size_t lines_column(const Lines *lines, size_t at)
{
    size_t column = 0;
    for (size_t i = lines->starts[lines_find(lines, at)]; i < at; i = lines_next(lines, i)) {
        column = lines_column_after(*lines_at(lines, i), column);
    }
    return column;
}

size_t lines_place(const Lines *lines, size_t line, size_t column)
{
    const TextRange range = lines_range(lines, line);
    size_t at = range.start;
    for (size_t here = 0; at < range.end; at = lines_next(lines, at)) {
        const size_t next = lines_column_after(*lines_at(lines, at), here);
        if (2 * column < here + next) {
            break;
        }
        here = next;
    }
    return at;
}

void lines_convert_endings(const char *text, size_t size, const char *ending, Buffer *converted)
{
    for (size_t at = 0; at < size;) {
        const size_t skipped = ending_size(text + at);
        if (skipped > 0) {
            buffer_append_text(converted, ending);
        } else {
            buffer_append_byte(converted, (uint8_t)text[at]);
        }
        at += MAX(skipped, 1);
    }
}
