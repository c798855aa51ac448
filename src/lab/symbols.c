#include "lab/symbols.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"

#define BLANKS " \t\r"

/* Copies the line's next word, cut to fit. */
static const char *take_word(const char *at, char *word, size_t size)
{
    at += strspn(at, BLANKS);
    size_t length = strcspn(at, BLANKS "\n");
    memcpy(word, at, MIN(length, size - 1));
    word[MIN(length, size - 1)] = '\0';
    return at + length;
}

static bool add_line(Symbols *symbols, const char *line, Error *error)
{
    char keyword[4];
    char address_text[16];
    char name[SYMBOL_NAME_SIZE + 1];
    line = take_word(line, keyword, sizeof keyword);
    line = take_word(line, address_text, sizeof address_text);
    take_word(line, name, sizeof name);
    if (!keyword[0]) {
        return true;
    }
    uint32_t address = 0;
    const char *digits = address_text + (text_starts_nocase(address_text, "C:") ? 2 : 0);
    const char *bare_name = name + (name[0] == '.');
    if (strcmp(keyword, "al") != 0 || !parse_hex(digits, UINT32_MAX, &address) || !bare_name[0]) {
        return FAIL(error, "this is no label; expected 'al ADDRESS .NAME', as ld65 -Ln writes");
    }
    /* Local labels and the linker's own names would only hide the useful ones. */
    if (address > 0xFFFF || bare_name[0] == '@' || text_starts_nocase(bare_name, "__") ||
        text_starts_nocase(bare_name, "LOCAL-MACRO")) {
        return true;
    }
    if (symbols->count == SYMBOLS_MAX) {
        return FAIL(error, "more than %d symbols", SYMBOLS_MAX);
    }
    symbols->items =
        memory_grow(symbols->items, &symbols->capacity, symbols->count + 1, sizeof(Symbol));
    Symbol *symbol = &symbols->items[symbols->count++];
    text_copy(symbol->name, sizeof symbol->name, bare_name);
    text_make_printable(symbol->name);
    symbol->address = (uint16_t)address;
    return true;
}

bool symbols_add_labels(Symbols *symbols, const char *text, const char *file_name, Error *error)
{
    size_t count_before = symbols->count;
    for (size_t line = 1; *text; line++) {
        if (!add_line(symbols, text, error)) {
            symbols->count = count_before;
            error_prefix(error, "%s:%zu", file_name, line);
            return false;
        }
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return true;
}

bool symbols_find(const Symbols *symbols, const char *name, uint16_t *address)
{
    bool found = false;
    for (size_t i = symbols->count; i-- > 0;) {
        const Symbol *symbol = &symbols->items[i];
        if (strcmp(symbol->name, name) == 0) {
            *address = symbol->address;
            return true;
        }
        if (!found && text_equal_nocase(symbol->name, name)) {
            *address = symbol->address;
            found = true;
        }
    }
    return found;
}

const char *symbols_name(const Symbols *symbols, uint16_t address)
{
    for (size_t i = symbols->count; i-- > 0;) {
        if (symbols->items[i].address == address) {
            return symbols->items[i].name;
        }
    }
    return NULL;
}

void symbols_state(Symbols *symbols, State *state)
{
    Buffer labels = {0};
    for (size_t i = 0; i < symbols->count; i++) {
        buffer_printf(&labels, "al %04X .%s\n", symbols->items[i].address, symbols->items[i].name);
    }
    state_buffer(state, "symbols", &labels, (size_t)SYMBOLS_MAX * (SYMBOL_NAME_SIZE + 16));
    if (state->loading) {
        Error error;
        symbols->count = 0;
        state_require(state, "symbols",
                      symbols_add_labels(symbols, buffer_text(&labels), "", &error));
    }
    buffer_free(&labels);
}

void symbols_free(Symbols *symbols)
{
    free(symbols->items);
    *symbols = (Symbols){0};
}
