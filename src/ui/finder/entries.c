#include "ui/finder/entries.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "lab/library.h"
#include "ui/finder/fuzzy.h"

void entries_add(Entries *entries, Entry entry)
{
    entries->all = memory_grow(entries->all, &entries->capacity, entries->count + 1, sizeof entry);
    entries->all[entries->count++] = entry;
}

void entries_add_programs(Entries *entries, const Lab *lab)
{
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        entries_add(entries, (Entry){ENTRY_PROGRAM, program->title, program->name, program->summary,
                                     program->group, program->keywords,
                                     .is_current = strcmp(program->name, lab->program) == 0});
    }
}

void entries_add_instruments(Entries *entries, const Lab *lab)
{
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        const Device *device = lab->bench.devices[i];
        const DeviceOps *ops = device->ops;
        if (ops->presence != DEVICE_BUILT_IN) {
            entries_add(entries, (Entry){ENTRY_INSTRUMENT, ops->title, ops->name, ops->summary,
                                         "Attach", .is_current = device->attached});
        }
    }
}

void entries_add_commands(Entries *entries, const Catalog *catalog)
{
    for (const CommandGroup *const *group = catalog->commands; *group; group++) {
        for (size_t i = 0; i < (*group)->count; i++) {
            const Command *command = &(*group)->commands[i];
            entries_add(entries, (Entry){ENTRY_COMMAND, command->name, command->name, command->help,
                                         "Command", .command = command});
        }
    }
}

void entries_free(Entries *entries)
{
    free(entries->all);
    *entries = (Entries){0};
}

static bool is_better(const Entry *a, const Entry *b)
{
    return a->score != b->score ? a->score > b->score : a->kind < b->kind;
}

void entries_search(const Entries *entries, const char *query, const char *group, Entries *found)
{
    const bool ranks = query[strspn(query, " ")] != '\0';
    found->count = 0;
    for (size_t i = 0; i < entries->count; i++) {
        Entry entry = entries->all[i];
        entry.score =
            fuzzy_score(query, (const char *const[]){entry.title, entry.name, NULL},
                        (const char *const[]){entry.group, entry.line, entry.keywords, NULL});
        /* So that "games" or "layout" lists those before all that merely speaks of them. */
        const int as_group = fuzzy_score(query, (const char *const[]){entry.group, NULL},
                                         (const char *const[]){NULL});
        entry.score = MAX(entry.score, as_group >= FUZZY_START ? FUZZY_INSIDE + 1 : 0);
        /* A keyword counts for more than a name that is only like the query. */
        const int as_keyword = fuzzy_score(query, (const char *const[]){entry.keywords, NULL},
                                           (const char *const[]){NULL});
        entry.score = MAX(entry.score, as_keyword >= FUZZY_WORD_START ? FUZZY_INSIDE - 1 : 0);
        if (entry.score == 0 || (group && strcmp(group, entry.group) != 0)) {
            continue;
        }
        entries_add(found, entry);
        size_t at = found->count - 1;
        for (; ranks && at > 0 && is_better(&entry, &found->all[at - 1]); at--) {
            found->all[at] = found->all[at - 1];
        }
        found->all[at] = entry;
    }
}
