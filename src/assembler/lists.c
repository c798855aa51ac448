#include "assembler/lists.h"

#include <stdlib.h>

#include "assembler/diagnostics.h"
#include "base/memory.h"

Value asm_item(Value value, size_t index)
{
    return value.items ? value.items[index] : value;
}

bool asm_list_add(Unit *unit, List *list, Value value)
{
    const size_t count = value.items ? value.item_count : 1;
    if (list->count + count > ASM_LIST_LIMIT) {
        asm_report(unit, PROBLEM_LIMIT, unit->operation, "shorten it",
                   "a list has more than %d items", ASM_LIST_LIMIT);
    }
    if (!asm_can_work(unit, count + 1)) {
        return false;
    }
    list->items = memory_grow(list->items, &list->capacity, list->count + count, sizeof(Value));
    for (size_t i = 0; i < count; i++) {
        list->items[list->count++] = asm_item(value, i);
    }
    return true;
}

Value asm_list_finish(Unit *unit, List *list)
{
    const Value value = {.items =
                             arena_copy(&unit->arena, list->items, list->count * sizeof(Value)),
                         .item_count = (uint32_t)list->count};
    free(list->items);
    return value;
}
