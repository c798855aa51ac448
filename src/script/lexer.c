#include "script/lexer.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/quote.h"
#include "base/text.h"
#include "host/path.h"

static bool read_escape(ScriptReader *reader, Error *error)
{
    const char *at = reader->next;
    const char *letter = *at ? strchr(quote_escape_letters, *at) : NULL;
    if (letter) {
        buffer_append_byte(&reader->storage,
                           (uint8_t)quote_escape_values[letter - quote_escape_letters]);
        reader->next++;
    } else if (*at == 'x' && text_hex_value(at[1]) >= 0 && text_hex_value(at[2]) >= 0) {
        buffer_append_byte(&reader->storage,
                           (uint8_t)(text_hex_value(at[1]) * 16 + text_hex_value(at[2])));
        reader->next += 3;
    } else {
        return FAIL(error, "'\\%.1s' is no escape; use \\r \\n \\t \\e \\xHH \\\" or \\\\", at);
    }
    return true;
}

static bool read_quoted(ScriptReader *reader, Error *error)
{
    const bool has_escapes = !path_is_pasted(reader->next, strcspn(reader->next, "\"\n"));
    for (;;) {
        char character = *reader->next;
        if (character == '\0' || character == '\n') {
            return FAIL(error, "a quote is not closed; end the text with \" on the same line");
        }
        reader->next++;
        if (character == '"') {
            return true;
        }
        if (character != '\\' || !has_escapes) {
            buffer_append_byte(&reader->storage, (uint8_t)character);
        } else if (!read_escape(reader, error)) {
            return false;
        }
    }
}

#define BLOCK_MARK "\"\"\""

static const char *next_line(const char *at)
{
    at += strcspn(at, "\r\n");
    return at + (at[0] == '\r' && at[1] == '\n' ? 2 : at[0] != '\0');
}

static bool has_block_mark(const char *at)
{
    return strncmp(at, BLOCK_MARK, strlen(BLOCK_MARK)) == 0;
}

static bool opens_block(const char *at)
{
    if (!has_block_mark(at)) {
        return false;
    }
    at += strlen(BLOCK_MARK);
    return strchr("\r\n", at[strspn(at, " \t")]) != NULL;
}

/* Each line loses as much of its indentation as the closing mark has. */
static bool read_block(ScriptReader *reader, Error *error)
{
    const char *first = next_line(reader->next);
    const char *end = first;
    while (*end && !has_block_mark(end + strspn(end, " \t"))) {
        end = next_line(end);
    }
    if (!*end) {
        return FAIL(error, "a block of text is not closed; end it with a line of %s", BLOCK_MARK);
    }
    const size_t indent = strspn(end, " \t");
    for (const char *line = first; line < end; line = next_line(line)) {
        const size_t blanks = strspn(line, " \t");
        const char *text = line + MIN(indent, blanks);
        buffer_append(&reader->storage, text, strcspn(text, "\r\n"));
        buffer_append_byte(&reader->storage, '\n');
        reader->further_lines++;
    }
    reader->further_lines++;
    reader->next = end + indent + strlen(BLOCK_MARK);
    return true;
}

static bool read_word(ScriptReader *reader, Error *error)
{
    size_t start = reader->storage.size;
    if (opens_block(reader->next) && !read_block(reader, error)) {
        return false;
    }
    while (*reader->next && !strchr(" \t\r\n;", *reader->next)) {
        char character = *reader->next++;
        if (character != '"') {
            buffer_append_byte(&reader->storage, (uint8_t)character);
        } else if (!read_quoted(reader, error)) {
            return false;
        }
    }
    reader->words =
        memory_grow(reader->words, &reader->word_capacity, reader->word_count + 1, sizeof(Word));
    reader->words[reader->word_count++].size = reader->storage.size - start;
    buffer_append_byte(&reader->storage, 0);
    return true;
}

/* In `asm 0200 LDA #$42` the sign starts no comment. */
static bool is_immediate_operand(const ScriptReader *reader)
{
    return reader->word_count == 3 && !strchr(" \t", reader->next[1]) &&
           text_equal_nocase(buffer_text(&reader->storage), "asm");
}

bool script_read(ScriptReader *reader, Error *error)
{
    reader->word_count = 0;
    reader->line += reader->further_lines;
    reader->further_lines = 0;
    buffer_truncate(&reader->storage, 0);
    for (;;) {
        reader->next += strspn(reader->next, " \t");
        char character = *reader->next;
        if (character == '#' && !is_immediate_operand(reader)) {
            reader->next += strcspn(reader->next, "\r\n");
        } else if (!strchr(";\r\n", character)) {
            if (!read_word(reader, error)) {
                return false;
            }
        } else if (character && reader->word_count == 0) {
            reader->next++;
            reader->line += character == '\n' || (character == '\r' && *reader->next != '\n');
        } else {
            break;
        }
    }
    const char *text = buffer_text(&reader->storage);
    for (size_t i = 0; i < reader->word_count; i++) {
        reader->words[i].text = text;
        text += reader->words[i].size + 1;
    }
    return true;
}

void script_reader_free(ScriptReader *reader)
{
    free(reader->words);
    buffer_free(&reader->storage);
    *reader = (ScriptReader){0};
}
