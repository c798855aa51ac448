#include "lab/symbols.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"

#define BLANKS " \t"
#define LINE_ENDS "\r\n"

enum { ADDRESS_COUNT = 0x10000 };

static size_t hash_name(const Symbols *symbols, const char *name)
{
    uint32_t hash = 2166136261U;
    for (; *name; name++) {
        hash = (hash ^ (uint8_t)text_upper(*name)) * 16777619U;
    }
    return hash % symbols->hash_count;
}

static void build_index(Symbols *symbols)
{
    free(symbols->by_address);
    free(symbols->by_hash);
    symbols->hash_count = symbols->count * 2 + 1;
    symbols->by_address = memory_new(ADDRESS_COUNT, sizeof *symbols->by_address);
    symbols->by_hash = memory_new(symbols->hash_count, sizeof *symbols->by_hash);
    for (uint32_t number = 1; number <= symbols->count; number++) {
        Symbol *symbol = &symbols->items[number - 1];
        uint32_t *chain = &symbols->by_hash[hash_name(symbols, symbol->name)];
        symbol->same_hash = *chain;
        *chain = symbols->by_address[symbol->address] = number;
    }
}

static const Symbol *find(const Symbols *symbols, const char *name, bool in_any_case)
{
    uint32_t number = symbols && symbols->count ? symbols->by_hash[hash_name(symbols, name)] : 0;
    while (number > 0) {
        const Symbol *symbol = &symbols->items[number - 1];
        if (in_any_case ? text_equal_nocase(symbol->name, name) : strcmp(symbol->name, name) == 0) {
            return symbol;
        }
        number = symbol->same_hash;
    }
    return NULL;
}

static void append(Symbols *symbols, const Symbol *symbol)
{
    symbols->items =
        memory_grow(symbols->items, &symbols->capacity, symbols->count + 1, sizeof *symbol);
    symbols->items[symbols->count++] = *symbol;
}

/* Copies the line's next word, cut to fit. */
static const char *take_word(const char *at, char *word, size_t size)
{
    at += strspn(at, BLANKS);
    size_t length = strcspn(at, BLANKS LINE_ENDS);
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
    Symbol symbol = {.address = (uint16_t)address};
    text_copy(symbol.name, sizeof symbol.name, bare_name);
    text_make_printable(symbol.name);
    append(symbols, &symbol);
    return true;
}

static bool read_labels(Symbols *read, const char *text, const char *file_name, Error *error)
{
    for (size_t line = 1; *text; line++) {
        if (!add_line(read, text, error)) {
            error_prefix(error, "%s:%zu", file_name, line);
            return false;
        }
        text += strcspn(text, LINE_ENDS);
        text += *text == '\r';
        text += *text == '\n';
    }
    build_index(read);
    return true;
}

static Symbols merge(const Symbols *older, const Symbols *newer)
{
    Symbols merged = {.common = older->common};
    for (size_t i = 0; i < older->count; i++) {
        if (!find(newer, older->items[i].name, false)) {
            append(&merged, &older->items[i]);
        }
    }
    for (size_t i = 0; i < newer->count; i++) {
        const Symbol *known = find(merged.common, newer->items[i].name, false);
        if (!known || known->address != newer->items[i].address) {
            append(&merged, &newer->items[i]);
        }
    }
    build_index(&merged);
    return merged;
}

bool symbols_add_labels(Symbols *symbols, const char *text, const char *file_name, Error *error)
{
    Symbols read = {0};
    Symbols merged = {0};
    bool ok = read_labels(&read, text, file_name, error);
    if (ok) {
        merged = merge(symbols, &read);
        ok = merged.count <= SYMBOLS_MAX ||
             FAIL(error, "%s: with these there are more than %d symbols; use 'symbols clear' first",
                  file_name, SYMBOLS_MAX);
    }
    symbols_free(&read);
    symbols_free(ok ? symbols : &merged);
    if (ok) {
        merged.edition = symbols->edition;
        *symbols = merged;
    }
    return ok;
}

bool symbols_find(const Symbols *symbols, const char *name, uint16_t *address)
{
    const Symbol *symbol = find(symbols, name, false);
    symbol = symbol ? symbol : find(symbols, name, true);
    if (symbol) {
        *address = symbol->address;
    }
    return symbol != NULL;
}

const char *symbols_name(const Symbols *symbols, uint16_t address)
{
    const uint32_t number = symbols->count > 0 ? symbols->by_address[address] : 0;
    return number > 0 ? symbols->items[number - 1].name : NULL;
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
        symbols_free(symbols);
        state_require(state, "symbols",
                      symbols_add_labels(symbols, buffer_text(&labels), "", &error));
    }
    buffer_free(&labels);
}

void symbols_free(Symbols *symbols)
{
    free(symbols->items);
    free(symbols->by_address);
    free(symbols->by_hash);
    symbols->items = NULL;
    symbols->by_address = symbols->by_hash = NULL;
    symbols->count = symbols->capacity = 0;
    symbols->edition++;
}
