#include "files/basic_listing.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

enum { MOST_WARNINGS = 8, END_OF_FILE_MARK = 0x1A, RUBOUT = 0x7F };

typedef struct {
    BasicListing *listing;
    const char *name;
    size_t file_line;
    size_t warning_count;
} Reader;

bool basic_listing_is_named(const char *path)
{
    return text_ends_nocase(path, ".bas");
}

static void warn(Reader *reader, const char *what)
{
    if (++reader->warning_count <= MOST_WARNINGS) {
        buffer_printf(&reader->listing->warnings, "%s:%zu: %s\n", reader->name, reader->file_line,
                      what);
    }
}

/* Control characters would edit the line or break it off. Returns whether any was more than the
 * padding of a paper tape, a page break or CP/M's end mark. */
static bool copy_printable(Buffer *line, const uint8_t *bytes, size_t size)
{
    bool dropped = false;
    buffer_truncate(line, 0);
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = bytes[i] == '\t' ? ' ' : bytes[i];
        if (byte < ' ' || byte >= RUBOUT) {
            dropped |= byte != '\0' && byte != '\f' && byte != END_OF_FILE_MARK && byte != RUBOUT;
        } else if (byte != ' ' || line->size > 0) {
            buffer_append_byte(line, byte);
        }
    }
    return dropped;
}

static bool is_word(const char *text, const char *word)
{
    const size_t size = strlen(word);
    return text_starts_nocase(text, word) && text[size + strspn(text + size, " ")] == '\0';
}

static void take_unnumbered(Reader *reader, const char *text)
{
    if (is_word(text, "RUN")) {
        reader->listing->ends_with_run = true;
    } else if (!is_word(text, "NEW") && !text_starts_nocase(text, "REM")) {
        warn(reader, "this has no line number, and was left out");
    }
}

static bool take_line(Reader *reader, const Buffer *line, Error *error)
{
    BasicListing *listing = reader->listing;
    const char *text = buffer_text(line);
    const size_t digits = strspn(text, "0123456789");
    if (digits == 0) {
        take_unnumbered(reader, text);
        return true;
    }
    unsigned number = 0;
    for (size_t i = 0; i < digits && number <= BASIC_HIGHEST_LINE; i++) {
        number = number * 10 + (unsigned)(text[i] - '0');
    }
    if (number > BASIC_HIGHEST_LINE) {
        return FAIL(error, "%s:%zu: line number %.*s is above %d; nothing was typed", reader->name,
                    reader->file_line, (int)MIN(digits, 20), text, BASIC_HIGHEST_LINE);
    }
    if (line->size > BASIC_LINE_CHARACTERS) {
        return FAIL(error,
                    "%s:%zu: line %u is too long: it has %zu characters, and BASIC takes %d; "
                    "nothing was typed",
                    reader->name, reader->file_line, number, line->size, BASIC_LINE_CHARACTERS);
    }
    listing->ends_with_run = false;
    listing->lines[listing->count++] =
        (BasicLine){reader->file_line, number, listing->keys.size, line->size + 1};
    buffer_printf(&listing->keys, "%s\r", text);
    return true;
}

bool basic_listing_read(BasicListing *listing, const char *name, const Buffer *text, Error *error)
{
    size_t most_lines = 1;
    for (size_t i = 0; i < text->size; i++) {
        most_lines += text->bytes[i] == '\r';
    }
    listing->lines = memory_new(most_lines, sizeof *listing->lines);
    Reader reader = {.listing = listing, .name = name};
    Buffer line = {0};
    bool ok = true;
    for (size_t at = 0; ok && at < text->size;) {
        const uint8_t *end = memchr(text->bytes + at, '\r', text->size - at);
        const size_t size = end ? (size_t)(end - text->bytes) - at : text->size - at;
        reader.file_line++;
        if (copy_printable(&line, text->bytes + at, size)) {
            warn(&reader, "a control character was left out; write it with CHR$");
        }
        ok = line.size == 0 || take_line(&reader, &line, error);
        at += size + 1;
    }
    buffer_free(&line);
    if (reader.warning_count > MOST_WARNINGS) {
        buffer_printf(&listing->warnings, "%s: and %zu more such lines\n", name,
                      reader.warning_count - MOST_WARNINGS);
    }
    return ok &&
           (listing->count > 0 ||
            FAIL(error, "%s: no line begins with a number, so this is no BASIC listing", name));
}

void basic_listing_free(BasicListing *listing)
{
    buffer_free(&listing->keys);
    buffer_free(&listing->warnings);
    free(listing->lines);
    *listing = (BasicListing){0};
}
