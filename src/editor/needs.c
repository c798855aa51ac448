#include "editor/needs.h"

#include <string.h>

#include "base/text.h"
#include "editor/built_in.h"

#define LIBRARY_WORD "library "

static const char *const NAMES[NEED_COUNT + 1] = {
    [NEED_KEYPAD] = "keypad",
    [NEED_TELETYPE] = "teletype",
    [NEED_DAC] = "dac",
    [NEED_TIMER_IRQ] = "timer irq",
};

static void read_list(const char *list, Needs *needs)
{
    for (bool has_more = true; has_more;) {
        list += strspn(list, " \t");
        const size_t size = strcspn(list, ",\r\n");
        size_t kept = size;
        while (kept > 0 && strchr(" \t.", list[kept - 1])) {
            kept--;
        }
        char item[64];
        text_copy(item, MIN(kept + 1, sizeof item), list);
        const int need = text_find_nocase(NAMES, item);
        if (need >= 0) {
            needs->wanted[need] = true;
        } else if (text_starts_nocase(item, LIBRARY_WORD)) {
            needs->stands_in_for = built_in_source_of(item + strlen(LIBRARY_WORD));
        }
        has_more = list[size] == ',';
        list += size + has_more;
    }
}

Needs needs_read(const char *path, const char *text)
{
    const LibraryText *own = built_in_find(path);
    Needs needs = {.stands_in_for = own && library_find_program(own->folder) ? own : NULL};
    for (const char *line = text; *line; line += strspn(line, "\r\n")) {
        const char *words = line + strspn(line, " \t;*/");
        if (words > line + strspn(line, " \t") && text_starts_nocase(words, NEEDS_WORD)) {
            read_list(words + strlen(NEEDS_WORD), &needs);
        }
        line += strcspn(line, "\r\n");
    }
    return needs;
}
