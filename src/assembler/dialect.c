#include "assembler/dialect.h"

#include <string.h>

#include "base/text.h"

bool asm_next_listed(const char **list, size_t *size)
{
    *list += *size;
    *list += **list == ' ';
    *size = strcspn(*list, " ");
    return *size > 0;
}

bool asm_is_listed(const char *list, const char *word, size_t size)
{
    for (size_t listed_size = 0; asm_next_listed(&list, &listed_size);) {
        size_t same = 0;
        while (listed_size == size && same < size &&
               text_upper(list[same]) == text_upper(word[same])) {
            same++;
        }
        if (same == listed_size) {
            return true;
        }
    }
    return false;
}
