#include "files/source_labels.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/sort.h"

typedef struct {
    const AsmSymbol *symbol;
    const char *short_name;
    bool is_shared;       /* Another label has the same short name. */
    bool owns_short_name; /* Of those, the outermost or else the first. */
} Label;

static bool is_scoped(const Label *label)
{
    return label->short_name != label->symbol->name;
}

static int compare_places(const void *a, const void *b)
{
    const AsmSymbol *first = ((const Label *)a)->symbol;
    const AsmSymbol *second = ((const Label *)b)->symbol;
    return (first > second) - (first < second);
}

static int compare_names(const void *a, const void *b)
{
    int order = strcmp(((const Label *)a)->short_name, ((const Label *)b)->short_name);
    order = order ? order : is_scoped(a) - is_scoped(b);
    return order ? order : compare_places(a, b);
}

static void write_line(const Label *label, const char *name, Buffer *labels)
{
    buffer_printf(labels, "al %06X .%s\n", (unsigned)label->symbol->value, name);
}

void source_labels_write(const AsmResult *result, Buffer *labels)
{
    Label *all = memory_new(result->symbol_count, sizeof *all);
    size_t count = 0;
    for (size_t i = 0; i < result->symbol_count; i++) {
        const AsmSymbol *symbol = &result->symbols[i];
        const char *colon = strrchr(symbol->name, ':');
        if (symbol->is_label && !symbol->is_local && symbol->value >= 0 &&
            symbol->value < IMAGE_SIZE) {
            all[count++] =
                (Label){.symbol = symbol, .short_name = colon ? colon + 1 : symbol->name};
        }
    }
    sort_stable(all, count, sizeof *all, compare_names);
    for (size_t i = 0; i < count; i++) {
        all[i].owns_short_name = i == 0 || strcmp(all[i - 1].short_name, all[i].short_name) != 0;
        if (!all[i].owns_short_name) {
            all[i - 1].is_shared = all[i].is_shared = true;
        }
    }
    sort_stable(all, count, sizeof *all, compare_places);
    /* Of an address's names the last in the file is shown, and that should be the source's first.
     */
    while (count > 0) {
        const Label *label = &all[--count];
        if (is_scoped(label) && label->is_shared && label->owns_short_name) {
            write_line(label, label->short_name, labels);
        }
        write_line(label, label->symbol->name, labels);
        if (is_scoped(label) && !label->is_shared) {
            write_line(label, label->short_name, labels);
        }
    }
    free(all);
}
