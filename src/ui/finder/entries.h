/* All that can be found by name, and the search through it. */
#ifndef KIMLAB_UI_FINDER_ENTRIES_H
#define KIMLAB_UI_FINDER_ENTRIES_H

#include "script/command.h"

/* Among equally good matches, the earlier kind wins. */
typedef enum {
    ENTRY_PROGRAM,
    ENTRY_PANE,
    ENTRY_LAYOUT,
    ENTRY_THEME,
    ENTRY_ACTION,
    ENTRY_INSTRUMENT,
    ENTRY_COMMAND,
    ENTRY_TYPED, /* A whole command line. */
} EntryKind;

/* The texts are not copied. */
typedef struct {
    EntryKind kind;
    const char *title;
    const char *name; /* As a command spells it. */
    const char *line; /* What it is or does. */
    const char *group;
    const char *keywords; /* Searched, but not shown. May be NULL. */
    bool is_current;
    const Command *command; /* Of ENTRY_COMMAND. */
    size_t action;          /* Of ENTRY_ACTION. */
    int score;
} Entry;

typedef struct {
    Entry *all;
    size_t count, capacity;
} Entries;

void entries_add(Entries *entries, Entry entry);
void entries_add_programs(Entries *entries, const Lab *lab);
void entries_add_instruments(Entries *entries, const Lab *lab);
void entries_add_commands(Entries *entries, const Catalog *catalog);
void entries_free(Entries *entries);

/* Fills `found`, the best first. Without a query the order stays. `group` may be NULL for all. */
void entries_search(const Entries *entries, const char *query, const char *group, Entries *found);

#endif
