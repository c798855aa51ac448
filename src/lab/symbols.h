/* Names for addresses. `Symbols symbols = {0}` is an empty table. */
#ifndef KIMLAB_LAB_SYMBOLS_H
#define KIMLAB_LAB_SYMBOLS_H

#include "sim/state.h"

enum { SYMBOL_NAME_SIZE = 256, SYMBOLS_MAX = 65536 };

typedef struct {
    char name[SYMBOL_NAME_SIZE];
    uint16_t address;
    uint32_t same_hash; /* The next in its chain, counted from 1; 0 ends it. */
} Symbol;

typedef struct Symbols {
    Symbol *items; /* In the order added; later ones win. */
    size_t count;
    size_t capacity;
    uint32_t *by_address, *by_hash; /* Items, counted from 1. */
    size_t hash_count;
    uint32_t edition; /* Goes up with each change. */

    /* Optional. A label that this table has too is not added, so it hides no name of the user's. */
    const struct Symbols *common;
} Symbols;

/* Adds the lines of an ld65 label file, `al 001C00 .SAVE`: all of them, or on failure none. They
 * replace older symbols of the same names, which a new version of a program has moved. */
bool symbols_add_labels(Symbols *symbols, const char *text, const char *file_name, Error *error);

/* An exact match if there is one, otherwise one in any letter case. */
bool symbols_find(const Symbols *symbols, const char *name, uint16_t *address);

/* NULL if the address has no name. */
const char *symbols_name(const Symbols *symbols, uint16_t address);

void symbols_state(Symbols *symbols, State *state);

/* Leaves an empty table. */
void symbols_free(Symbols *symbols);

#endif
