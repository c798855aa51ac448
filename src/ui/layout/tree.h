/* One arrangement of the panes: groups of tabs, in rows and columns of two. Every pane is always in
 * it, so one that has been closed comes back in its old place. */
#ifndef KIMLAB_UI_LAYOUT_TREE_H
#define KIMLAB_UI_LAYOUT_TREE_H

#include "base/buffer.h"
#include "lab/arranging.h"
#include "ui/layout/pane_id.h"

enum { TREE_ROOT = 0, TREE_NODES = 2 * PANE_FACES - 1 };

/* In place of a share: a row begins with a column that suits the keypad, and a column ends with a
 * part that is as low as it can be. */
#define SHARE_AUTO (-1.0F)

typedef enum { NODE_UNUSED, NODE_GROUP, NODE_ROW, NODE_COLUMN } NodeKind;

typedef struct {
    PaneId panes[PANE_FACES];
    int count;
    PaneId front;
} Tabs;

typedef struct {
    NodeKind kind;
    int parts[2]; /* Of a row or a column. */
    float share;  /* Of the first part. */
    Tabs tabs;    /* Of a group, with the closed ones. */
    PaneId before_editor;
} Node;

typedef struct {
    Node nodes[TREE_NODES];
    PaneSet closed;
    PaneSet visiting; /* Closed, but shown for now because something has called for them. */
} Tree;

/* The text is `row SHARE A B`, `column SHARE A B` or a group such as `teletype+-editor`, where a
 * minus marks a closed pane. Panes that it leaves out join the teletype's group. */
bool tree_read(Tree *tree, const char *text);
void tree_write(const Tree *tree, Buffer *text);

PaneSet tree_open(const Tree *tree);

/* The open panes, less the scope and the deck while the editor, as a tab, spreads over them. */
PaneSet tree_placed(const Tree *tree);

PaneSet tree_panes_in(const Tree *tree, int node);
int tree_group_of(const Tree *tree, PaneId id);

/* -1 for the root. */
int tree_parent(const Tree *tree, int node);

/* The group's open tabs. */
Tabs tree_tabs(const Tree *tree, int group);

bool tree_shows(const Tree *tree, PaneId id);
void tree_bring_forward(Tree *tree, PaneId id);

/* `id` and `other` must differ. The pane ends up open and in front. */
void tree_move(Tree *tree, PaneId id, Side side, PaneId other);

#endif
