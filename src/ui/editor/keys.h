/* The editor's keyboard, and the same deeds for its menus. */
#ifndef KIMLAB_UI_EDITOR_KEYS_H
#define KIMLAB_UI_EDITOR_KEYS_H

#include "ui/editor/state.h"

typedef enum {
    DEED_UNDO,
    DEED_REDO,
    DEED_CUT,
    DEED_COPY,
    DEED_PASTE,
    DEED_SELECT_ALL,
    DEED_COMMENT,
    DEED_FIND,
    DEED_REPLACE,
    DEED_GO_TO,
    DEED_DEFINITION,
    DEED_NEXT_PROBLEM,
    DEED_COUNT,
} Deed;

extern const Shortcut editor_shortcuts[];

/* Fills in an item for each deed. */
void keys_list_deeds(const Editor *editor, MenuItem items[DEED_COUNT]);
void keys_do(Editor *editor, Deed deed);

/* Those that work wherever the keyboard is, as long as the editor is shown. */
void keys_follow_pane(Editor *editor);

/* Those for the text, when it has the keyboard. */
void keys_follow_text(Editor *editor);

#endif
