/* A list of what has been found, with a line on each entry and one of them highlighted. */
#ifndef KIMLAB_UI_FINDER_ENTRY_LIST_H
#define KIMLAB_UI_FINDER_ENTRY_LIST_H

#include "ui/finder/entries.h"
#include "ui/kit/kit.h"

typedef struct {
    Entries entries;
    bool has_headings; /* Otherwise each row names its group. */
    size_t highlighted;
    Scroll scroll;
    bool reveals, centres;
} EntryList;

/* Call when the entries have changed. */
void entry_list_start_at(EntryList *list, size_t index);

/* Takes the keys that move the highlight. */
void entry_list_follow_keys(EntryList *list, Ui *ui);

float entry_list_height(const EntryList *list, float width);

/* True if an entry was clicked, which is then the highlighted one. */
bool entry_list_show(EntryList *list, Ui *ui, Rect rect);

#endif
