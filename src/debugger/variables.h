/* The watch list: places in memory to keep an eye on. `Variables variables = {0}` is empty. */
#ifndef KIMLAB_DEBUGGER_VARIABLES_H
#define KIMLAB_DEBUGGER_VARIABLES_H

#include "lab/names.h"

enum { VARIABLES_MOST = 64, VARIABLE_MOST_ITEMS = 256 };

typedef enum { VARIABLE_BYTE, VARIABLE_WORD, VARIABLE_TEXT, VARIABLE_FORMAT_COUNT } VariableFormat;

/* By VariableFormat, and ended by NULL. */
extern const char *const variable_format_names[VARIABLE_FORMAT_COUNT + 1];

typedef struct {
    char name[NAMES_PLACE_SIZE]; /* As it was written, so that it follows its symbol. */
    VariableFormat format;
    uint16_t count; /* 0 for one byte or word, or for text up to its NUL. */
} Variable;

typedef struct {
    Variable items[VARIABLES_MOST];
    size_t count;
} Variables;

/* It replaces one of the same name. False if the list is full. */
bool variables_add(Variables *variables, const Variable *variable);

/* False if none has that name. */
bool variables_remove(Variables *variables, const char *name);

/* On the selected machine. A word that is both hex and a symbol is the symbol. */
bool variable_address(const Lab *lab, const Variable *variable, uint16_t *address);

/* In bytes; at least 1. */
unsigned variable_size(const Variable *variable, const Board *board, uint16_t address);

/* Appends `2A (42)`, `0102 0304` or `"HELLO"`. */
void variable_value(const Variable *variable, const Board *board, uint16_t address, Buffer *text);

#endif
