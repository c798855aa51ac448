#include "ui/layout/tree.h"

#include <stdlib.h>
#include <string.h>

#include "base/parse.h"
#include "base/text.h"

enum { WORD_SIZE = 160 };

static int take_node(Tree *tree, NodeKind kind)
{
    for (int node = 0; node < TREE_NODES; node++) {
        if (tree->nodes[node].kind == NODE_UNUSED) {
            tree->nodes[node] = (Node){.kind = kind, .before_editor = PANE_COUNT};
            return node;
        }
    }
    return -1;
}

static int index_of(const Tabs *tabs, PaneId id)
{
    int index = tabs->count - 1;
    while (index >= 0 && tabs->panes[index] != id) {
        index--;
    }
    return index;
}

static void insert_tab(Tabs *tabs, int index, PaneId id)
{
    memmove(&tabs->panes[index + 1], &tabs->panes[index],
            (size_t)(tabs->count - index) * sizeof id);
    tabs->panes[index] = id;
    tabs->front = tabs->count++ == 0 ? id : tabs->front;
}

static bool take_word(const char **text, const char *ends, char word[WORD_SIZE])
{
    const size_t length = strcspn(*text, ends);
    text_copy(word, MIN(length + 1, WORD_SIZE), *text);
    *text += length;
    *text += strspn(*text, ends);
    return length > 0 && length < WORD_SIZE;
}

static bool read_group(Tree *tree, int group, const char *names)
{
    Tabs *tabs = &tree->nodes[group].tabs;
    for (char name[WORD_SIZE]; *names;) {
        const bool closed = *names == '-';
        const int id =
            take_word(&names, "+", name) ? text_find_nocase(pane_names, name + closed) : -1;
        if (id < 0 || tree_group_of(tree, (PaneId)id) >= 0) {
            return false;
        }
        insert_tab(tabs, tabs->count, (PaneId)id);
        tree->closed |= closed ? pane_bit((PaneId)id) : 0;
    }
    return true;
}

static bool read_share(const char **text, float *share)
{
    char word[WORD_SIZE];
    double number = SHARE_AUTO;
    const bool ok =
        take_word(text, " ", word) &&
        (strcmp(word, "auto") == 0 || (parse_real(word, &number) && number >= 0 && number <= 1));
    *share = ok ? (float)number : 0;
    return ok;
}

/* Returns the node, or -1. */
static int read_node(Tree *tree, const char **text)
{
    char word[WORD_SIZE];
    if (!take_word(text, " ", word)) {
        return -1;
    }
    const NodeKind kind = strcmp(word, "row") == 0      ? NODE_ROW
                          : strcmp(word, "column") == 0 ? NODE_COLUMN
                                                        : NODE_GROUP;
    const int node = take_node(tree, kind);
    if (node < 0 || kind == NODE_GROUP) {
        return node >= 0 && read_group(tree, node, word) ? node : -1;
    }
    Node *split = &tree->nodes[node];
    bool ok = read_share(text, &split->share);
    for (int part = 0; ok && part < 2; part++) {
        split->parts[part] = read_node(tree, text);
        ok = split->parts[part] >= 0;
    }
    return ok ? node : -1;
}

bool tree_read(Tree *tree, const char *text)
{
    Tree read = {0};
    if (read_node(&read, &text) < 0 || *text || tree_group_of(&read, PANE_TELETYPE) < 0) {
        return false;
    }
    Tabs *spare = &read.nodes[tree_group_of(&read, PANE_TELETYPE)].tabs;
    for (PaneId id = 0; id < PANE_FACES; id++) {
        if (tree_group_of(&read, id) < 0) {
            insert_tab(spare, spare->count, id);
            read.closed |= pane_bit(id);
        }
    }
    if (tree_open(&read)) {
        *tree = read;
    }
    return tree_open(&read) != 0;
}

static void write_node(const Tree *tree, const Node *node, Buffer *text)
{
    if (node->kind == NODE_GROUP) {
        for (int i = 0; i < node->tabs.count; i++) {
            const PaneId id = node->tabs.panes[i];
            buffer_printf(text, "%s%s%s", i ? "+" : "", tree->closed & pane_bit(id) ? "-" : "",
                          pane_names[id]);
        }
        return;
    }
    buffer_append_text(text, node->kind == NODE_ROW ? "row " : "column ");
    if (node->share < 0) {
        buffer_append_text(text, "auto");
    } else {
        buffer_printf(text, "%.4g", node->share);
    }
    for (int part = 0; part < 2; part++) {
        buffer_append_text(text, " ");
        write_node(tree, &tree->nodes[node->parts[part]], text);
    }
}

void tree_write(const Tree *tree, Buffer *text)
{
    write_node(tree, &tree->nodes[TREE_ROOT], text);
}

PaneSet tree_open(const Tree *tree)
{
    return (ALL_PANES & ~tree->closed) | tree->visiting;
}

PaneSet tree_panes_in(const Tree *tree, int node)
{
    const Node *at = &tree->nodes[node];
    if (at->kind != NODE_GROUP) {
        return tree_panes_in(tree, at->parts[0]) | tree_panes_in(tree, at->parts[1]);
    }
    PaneSet panes = 0;
    for (int i = 0; i < at->tabs.count; i++) {
        panes |= pane_bit(at->tabs.panes[i]);
    }
    return panes;
}

int tree_group_of(const Tree *tree, PaneId id)
{
    for (int node = 0; node < TREE_NODES; node++) {
        if (tree->nodes[node].kind == NODE_GROUP && index_of(&tree->nodes[node].tabs, id) >= 0) {
            return node;
        }
    }
    return -1;
}

int tree_parent(const Tree *tree, int node)
{
    for (int parent = 0; parent < TREE_NODES; parent++) {
        const Node *at = &tree->nodes[parent];
        if (at->kind > NODE_GROUP && (at->parts[0] == node || at->parts[1] == node)) {
            return parent;
        }
    }
    return -1;
}

Tabs tree_tabs(const Tree *tree, int group)
{
    const Tabs *all = &tree->nodes[group].tabs;
    Tabs open = {.front = PANE_COUNT};
    for (int i = 0; i < all->count; i++) {
        if (tree_open(tree) & pane_bit(all->panes[i])) {
            insert_tab(&open, open.count, all->panes[i]);
        }
    }
    open.front = index_of(&open, all->front) >= 0 ? all->front : open.front;
    return open;
}

PaneSet tree_placed(const Tree *tree)
{
    const PaneSet open = tree_open(tree);
    const int group = tree_group_of(tree, PANE_EDITOR);
    const Tabs tabs = tree_tabs(tree, group);
    if (tabs.front != PANE_EDITOR || tabs.count == 1) {
        return open;
    }
    PaneSet covered = 0;
    for (int node = tree_parent(tree, group); node >= 0; node = tree_parent(tree, node)) {
        const PaneSet beside = tree_panes_in(tree, node) & ~tree_panes_in(tree, group) & open;
        if (beside != covered && (tree->nodes[node].kind != NODE_COLUMN ||
                                  beside & ~(pane_bit(PANE_SCOPE) | pane_bit(PANE_DECK)))) {
            break;
        }
        covered = beside;
    }
    return open & ~covered;
}

bool tree_shows(const Tree *tree, PaneId id)
{
    return id < PANE_FACES && tree_tabs(tree, tree_group_of(tree, id)).front == id &&
           tree_placed(tree) & pane_bit(id);
}

static void uncover(Tree *tree)
{
    const int group = tree_group_of(tree, PANE_EDITOR);
    const Tabs open = tree_tabs(tree, group);
    Node *node = &tree->nodes[group];
    node->tabs.front = index_of(&open, node->before_editor) >= 0
                           ? node->before_editor
                           : open.panes[open.panes[0] == PANE_EDITOR];
}

void tree_bring_forward(Tree *tree, PaneId id)
{
    Node *group = &tree->nodes[tree_group_of(tree, id)];
    tree->visiting |= tree->closed & pane_bit(id);
    group->tabs.front = id;
    group->before_editor = id == PANE_EDITOR ? group->before_editor : id;
    if (!(tree_placed(tree) & pane_bit(id))) {
        uncover(tree);
    }
}

/* A group that is left empty gives its room to its neighbour. */
static void take_out(Tree *tree, PaneId id)
{
    const int group = tree_group_of(tree, id);
    Tabs *tabs = &tree->nodes[group].tabs;
    const int index = index_of(tabs, id);
    tabs->count--;
    memmove(&tabs->panes[index], &tabs->panes[index + 1],
            (size_t)(tabs->count - index) * sizeof id);
    if (tabs->count == 0) {
        Node *parent = &tree->nodes[tree_parent(tree, group)];
        Node *neighbour = &tree->nodes[parent->parts[parent->parts[0] == group]];
        *parent = *neighbour;
        neighbour->kind = tree->nodes[group].kind = NODE_UNUSED;
    }
}

void tree_move(Tree *tree, PaneId id, Side side, PaneId other)
{
    take_out(tree, id);
    const int target = tree_group_of(tree, other);
    if (side == SIDE_WITH) {
        Tabs *tabs = &tree->nodes[target].tabs;
        insert_tab(tabs, index_of(tabs, other) + 1, id);
    } else {
        const int own = take_node(tree, NODE_GROUP);
        const int theirs = take_node(tree, NODE_GROUP);
        const bool first = side == SIDE_LEFT || side == SIDE_ABOVE;
        insert_tab(&tree->nodes[own].tabs, 0, id);
        tree->nodes[theirs] = tree->nodes[target];
        tree->nodes[target] = (Node){.kind = side <= SIDE_RIGHT ? NODE_ROW : NODE_COLUMN,
                                     .parts = {first ? own : theirs, first ? theirs : own},
                                     .share = 0.5F};
    }
    tree->closed &= ~pane_bit(id);
    tree_bring_forward(tree, id);
}
