#include "files/basic_text.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "lab/library.h"

enum { LINE_SIZE = 2, LINE_CODE = 4, LAST_LINE = 0xFFFF, VALUE_SIZE = 5 };

enum {
    TOKEN_BYTE = 0x01,
    TOKEN_WORD = 0x02,
    TOKEN_TARGET = 0x03,
    TOKEN_REAL = 0x04,
    TOKEN_STRING = 0x05,
    TOKEN_REM = 0x80,
    TOKEN_DATA = 0x81,
    TOKEN_FIRST_NUMERAL = 0x80 | '.',
    TOKEN_LAST_NUMERAL = 0x80 | '9',
    TOKEN_MARK = 0x80,
};

/* A label's line is "al 002003 .resume". */
enum { LABEL_ADDRESS_DIGITS = 6 };

uint16_t basic_address(const char *label)
{
    char ending[64];
    text_format(ending, sizeof ending, " .%s\n", label);
    const char *found = strstr(library_find_binary(BASIC_PROGRAM)->labels, ending);
    return found ? (uint16_t)strtoul(found - LABEL_ADDRESS_DIGITS, NULL, 16) : 0;
}

/* The jumps before the keywords are there to be patched. */
bool basic_is_in_memory(const Board *board)
{
    const LibraryBinary *binary = library_find_binary(BASIC_PROGRAM);
    const uint16_t fixed = basic_address("keywords");
    for (size_t i = 0; i < binary->block_count; i++) {
        const LibraryBlock *block = &binary->blocks[i];
        for (uint32_t at = 0; block->bytes && at < block->size; at++) {
            const uint16_t address = (uint16_t)(block->address + at);
            if (address >= fixed && board_peek(board, address) != block->bytes[at]) {
                return false;
            }
        }
    }
    return true;
}

static unsigned word_at(const Board *board, uint32_t address)
{
    return board_peek(board, (uint16_t)address) |
           (unsigned)board_peek(board, (uint16_t)(address + 1)) << 8;
}

bool basic_has_program(const Board *board)
{
    const uint16_t first = basic_address("program");
    return basic_is_in_memory(board) && word_at(board, first) != LAST_LINE &&
           word_at(board, first + LINE_SIZE) > LINE_CODE;
}

ImageBlock basic_program_bytes(const Board *board)
{
    const unsigned first = basic_address("program");
    const unsigned end = word_at(board, basic_address("program_end"));
    return (ImageBlock){.address = first, .size = end > first ? end - first : 0};
}

bool basic_is_unsaved(const Board *board)
{
    return basic_has_program(board) && board_peek(board, basic_address("unsaved")) != 0;
}

void basic_note_saved(Board *board)
{
    board_poke(board, basic_address("unsaved"), 0);
}

typedef struct {
    const Board *board;
    uint16_t keywords, keywords_end;
    Buffer *text;
} Lister;

static uint8_t byte_at(const Lister *lister, uint32_t address)
{
    return board_peek(lister->board, (uint16_t)address);
}

static uint32_t token_size(const Lister *lister, uint32_t at)
{
    switch (byte_at(lister, at)) {
    case TOKEN_BYTE:
        return 2;
    case TOKEN_WORD:
        return 3;
    case TOKEN_TARGET:
        return 5;
    case TOKEN_REAL:
    case TOKEN_STRING:
    case TOKEN_REM:
    case TOKEN_DATA:
        return 2U + byte_at(lister, at + 1);
    default:
        return 1;
    }
}

static bool put_characters(const Lister *lister, uint32_t from, uint32_t end)
{
    for (uint32_t at = from; at < end; at++) {
        const uint8_t character = byte_at(lister, at) % TOKEN_MARK;
        if (character < ' ') {
            return false;
        }
        buffer_append_byte(lister->text, character);
    }
    return true;
}

static bool put_keyword(const Lister *lister, uint8_t token)
{
    const size_t size_before = lister->text->size;
    for (uint32_t at = lister->keywords; at < lister->keywords_end; at++) {
        const uint8_t byte = byte_at(lister, at);
        if (byte == token) {
            return true;
        }
        if (byte & TOKEN_MARK) {
            buffer_truncate(lister->text, size_before);
        } else if (byte > ' ') {
            buffer_append_byte(lister->text, byte);
        }
    }
    return false;
}

static bool put_token(const Lister *lister, uint32_t at)
{
    const uint8_t token = byte_at(lister, at);
    const uint32_t end = at + token_size(lister, at);
    switch (token) {
    case TOKEN_BYTE:
        buffer_printf(lister->text, "%u", byte_at(lister, at + 1));
        return true;
    case TOKEN_WORD:
    case TOKEN_TARGET:
        buffer_printf(lister->text, "%u", word_at(lister->board, at + 1));
        return true;
    case TOKEN_REAL:
        return put_characters(lister, at + 2 + VALUE_SIZE, end);
    case TOKEN_STRING: {
        buffer_append_byte(lister->text, '"');
        const bool ok = put_characters(lister, at + 2, end);
        buffer_append_byte(lister->text, '"');
        return ok;
    }
    case TOKEN_REM:
    case TOKEN_DATA:
        return put_keyword(lister, token) && put_characters(lister, at + 2, end);
    default:
        return token < TOKEN_MARK || (token >= TOKEN_FIRST_NUMERAL && token <= TOKEN_LAST_NUMERAL)
                   ? put_characters(lister, at, end)
                   : put_keyword(lister, token);
    }
}

static bool put_line(const Lister *lister, uint32_t line, uint32_t end)
{
    uint32_t code_end = line + LINE_CODE;
    while (code_end < end && byte_at(lister, code_end) != 0) {
        code_end += token_size(lister, code_end);
    }
    if (code_end >= end) {
        return false;
    }
    buffer_printf(lister->text, "%u ", word_at(lister->board, line));
    uint32_t bit = 8 * (code_end + 1);
    for (uint32_t at = line + LINE_CODE; at < code_end; at += token_size(lister, at), bit++) {
        for (; bit < 8 * end && (byte_at(lister, bit / 8) << bit % 8 & 0x80); bit++) {
            buffer_append_byte(lister->text, ' ');
        }
        if (!put_token(lister, at)) {
            return false;
        }
    }
    buffer_append_byte(lister->text, '\n');
    return true;
}

bool basic_text(const Board *board, Buffer *text, Error *error)
{
    const Lister lister = {board, basic_address("keywords"), basic_address("no_words"), text};
    for (uint32_t line = basic_address("program"); word_at(board, line) != LAST_LINE;) {
        const uint32_t end = line + word_at(board, line + LINE_SIZE);
        if (end >= IMAGE_SIZE || !put_line(&lister, line, end)) {
            return FAIL(error, "the BASIC program is damaged at address %04X", (unsigned)line);
        }
        line = end;
    }
    return true;
}
