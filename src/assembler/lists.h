/* 64tass's lists of numbers. A list inside a list gives up its items. */
#ifndef KIMLAB_ASSEMBLER_LISTS_H
#define KIMLAB_ASSEMBLER_LISTS_H

#include "assembler/unit.h"

enum { ASM_LIST_LIMIT = 0x10000 };

/* A list being put together. `List list = {0}` is an empty one. */
typedef struct {
    Value *items;
    size_t count, capacity;
} List;

/* False, after reporting the limit, if the list would be too long. */
bool asm_list_add(Unit *unit, List *list, Value value);

/* Releases the list. */
Value asm_list_finish(Unit *unit, List *list);

/* Item `index` of a list; anything else stands for all of its items. */
Value asm_item(Value value, size_t index);

#endif
