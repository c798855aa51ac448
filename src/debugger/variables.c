#include "debugger/variables.h"

#include <string.h>

#include "base/quote.h"
#include "board/memory.h"

enum { USUAL_TEXT_BYTES = 32 };

const char *const variable_format_names[] = {"byte", "word", "text", NULL};

static size_t index_of(const Variables *variables, const char *name)
{
    size_t index = 0;
    while (index < variables->count && strcmp(variables->items[index].name, name) != 0) {
        index++;
    }
    return index;
}

bool variables_add(Variables *variables, const Variable *variable)
{
    const size_t index = index_of(variables, variable->name);
    if (index == VARIABLES_MOST) {
        return false;
    }
    variables->items[index] = *variable;
    variables->count = MAX(variables->count, index + 1);
    return true;
}

bool variables_remove(Variables *variables, const char *name)
{
    const size_t index = index_of(variables, name);
    if (index == variables->count) {
        return false;
    }
    variables->count--;
    memmove(variables->items + index, variables->items + index + 1,
            (variables->count - index) * sizeof(Variable));
    return true;
}

bool variable_address(const Lab *lab, const Variable *variable, uint16_t *address)
{
    return names_find(lab, variable->name, address) ||
           names_find_in_source(lab, variable->name, address) ||
           names_parse(lab, variable->name, address);
}

static unsigned text_size(const Variable *variable, const Board *board, uint16_t address)
{
    unsigned size = variable->count;
    while (variable->count == 0 && size < USUAL_TEXT_BYTES &&
           board_peek(board, (uint16_t)(address + size)) != 0) {
        size++;
    }
    return size;
}

unsigned variable_size(const Variable *variable, const Board *board, uint16_t address)
{
    const unsigned count =
        variable->format == VARIABLE_TEXT ? text_size(variable, board, address) : variable->count;
    return MAX(count, 1) * (variable->format == VARIABLE_WORD ? 2 : 1);
}

static void append_text(const Variable *variable, const Board *board, uint16_t address,
                        Buffer *text)
{
    uint8_t bytes[VARIABLE_MOST_ITEMS];
    const unsigned size = text_size(variable, board, address);
    for (unsigned i = 0; i < size; i++) {
        bytes[i] = board_peek(board, (uint16_t)(address + i));
    }
    quote_bytes(text, bytes, size);
}

void variable_value(const Variable *variable, const Board *board, uint16_t address, Buffer *text)
{
    if (variable->format == VARIABLE_TEXT) {
        append_text(variable, board, address, text);
        return;
    }
    const bool is_word = variable->format == VARIABLE_WORD;
    for (unsigned i = 0; i < MAX(variable->count, 1U); i++) {
        unsigned value = board_peek(board, address++);
        value |= is_word ? (unsigned)board_peek(board, address++) << 8 : 0;
        buffer_printf(text, "%s%0*X", i > 0 ? " " : "", is_word ? 4 : 2, value);
        if (variable->count <= 1) {
            buffer_printf(text, " (%u)", value);
        }
    }
}
