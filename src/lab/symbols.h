/* Names for addresses. `Symbols symbols = {0}` is an empty table. */
#ifndef KIMLAB_LAB_SYMBOLS_H
#define KIMLAB_LAB_SYMBOLS_H

#include "sim/state.h"

enum { SYMBOL_NAME_SIZE = 48, SYMBOLS_MAX = 65536 };

typedef struct {
    char name[SYMBOL_NAME_SIZE];
    uint16_t address;
} Symbol;

typedef struct {
    Symbol *items; /* In the order added; later ones win. */
    size_t count;
    size_t capacity;
} Symbols;

/* Adds the lines of an ld65 label file, `al 001C00 .SAVE`: all of them, or on failure none. */
bool symbols_add_labels(Symbols *symbols, const char *text, const char *file_name, Error *error);

/* An exact match if there is one, otherwise one in any letter case. */
bool symbols_find(const Symbols *symbols, const char *name, uint16_t *address);

/* NULL if the address has no name. */
const char *symbols_name(const Symbols *symbols, uint16_t address);

void symbols_state(Symbols *symbols, State *state);
void symbols_free(Symbols *symbols);

#endif
