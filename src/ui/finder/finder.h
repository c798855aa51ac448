/* Finding things by name: the Programs menu, and Ctrl+P for everything. */
#ifndef KIMLAB_UI_FINDER_FINDER_H
#define KIMLAB_UI_FINDER_FINDER_H

#include "ui/finder/entry_list.h"
#include "ui/shell.h"

/* Something that the window does, for which there is no command. */
typedef struct {
    const char *title;
    const char *line;
    void (*run)(Shell *shell);
} FinderAction;

typedef enum { FINDER_CLOSED, FINDER_PROGRAMS, FINDER_ALL } FinderScope;

/* All zeroes is a closed one. */
typedef struct {
    FinderScope scope;
    const FinderAction *actions;
    Rect anchor;
    Entries entries;
    EntryList list;
    Field query;
    const char *group;      /* Of the programs that are listed; NULL for all. */
    const Command *command; /* The one that the query starts with, or NULL. */
    bool wants_arguments;   /* A command was chosen, so the query is a command line. */

    char last_line[FIELD_SIZE];
    bool awaits_result, shows_result;
    double sent_seconds;
    Buffer result;
    Scroll result_scroll;
} Finder;

/* The menu drops from `anchor`. */
void finder_open_programs(Finder *finder, Shell *shell, Rect anchor);

/* `actions` must last, and ends with {0}. */
void finder_open_all(Finder *finder, Shell *shell, const FinderAction *actions);

/* Call when the query or the group has changed. */
void finder_search(Finder *finder, Shell *shell);

/* Acts on the highlighted entry. True if that is a program. */
bool finder_choose(Finder *finder, Shell *shell);

/* Once the command that it sent is done, the finder opens again to show what that printed. */
void finder_await_result(Finder *finder, Shell *shell);
void finder_run_again(Finder *finder, Shell *shell);

/* Call with all that commands print. */
void finder_hear(Finder *finder, const char *lines);

void finder_free(Finder *finder);

#endif
