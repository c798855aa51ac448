#include "ui/layout/placing.h"

#include <math.h>

#define LEAST_KEYPAD_COLUMN 300.0F

typedef struct {
    const Tree *tree;
    PaneSet placed;
    float keypad_column;
    Placing placing;
} Job;

/* A group that has a tab for the editor need not be as high as it, where it can spread. */
static Point least_of_group(const Tree *tree, int group, PaneSet placed)
{
    const Tabs tabs = tree_tabs(tree, group);
    Point least = {0};
    for (int i = 0; i < tabs.count && placed & pane_bit(tabs.panes[i]); i++) {
        const PaneNeeds *needs = &pane_needs[tabs.panes[i]];
        const float tab_row = tabs.count > 1 && needs->toolbar_width == 0 ? TAB_ROW_HEIGHT : 0;
        least.x = MAX(least.x, needs->least_width);
        if (tabs.panes[i] != PANE_EDITOR || tabs.front == PANE_EDITOR) {
            least.y = MAX(least.y, needs->least_height + tab_row);
        }
    }
    return least;
}

static Point least_of(const Tree *tree, int node, PaneSet placed)
{
    const Node *at = &tree->nodes[node];
    if (at->kind == NODE_GROUP) {
        return least_of_group(tree, node, placed);
    }
    const Point a = least_of(tree, at->parts[0], placed);
    const Point b = least_of(tree, at->parts[1], placed);
    const float gap = a.x > 0 && b.x > 0 ? CARD_GAP : 0;
    return at->kind == NODE_ROW ? (Point){a.x + gap + b.x, MAX(a.y, b.y)}
                                : (Point){MAX(a.x, b.x), a.y + gap + b.y};
}

Point placing_least(const Tree *tree)
{
    return least_of(tree, TREE_ROOT, tree_placed(tree));
}

bool placing_fits(const Tree *tree, Rect room)
{
    const Point least = placing_least(tree);
    return least.x <= room.width + 1 && least.y <= room.height + 1;
}

static float shared_length(const Gap *gap)
{
    return (gap->upright ? gap->shared.width : gap->shared.height) - CARD_GAP;
}

/* The nearest length of the first part that leaves both their least. */
static float allowed(const Gap *gap, float wanted)
{
    const float length = shared_length(gap);
    const float needed = gap->least[0] + gap->least[1];
    return roundf(needed > length ? length * gap->least[0] / needed
                                  : CLAMP(wanted, gap->least[0], length - gap->least[1]));
}

static void place(Job *job, int node, Rect room)
{
    const Node *at = &job->tree->nodes[node];
    Placing *placing = &job->placing;
    if (at->kind == NODE_GROUP) {
        placing->cards[placing->card_count++] = (PaneCard){room, tree_tabs(job->tree, node)};
        return;
    }
    const Point a = least_of(job->tree, at->parts[0], job->placed);
    const Point b = least_of(job->tree, at->parts[1], job->placed);
    if (a.x == 0 || b.x == 0) {
        place(job, at->parts[a.x == 0], room);
        return;
    }
    const bool upright = at->kind == NODE_ROW;
    Gap *gap = &placing->gaps[placing->gap_count++];
    *gap =
        (Gap){node, upright, .shared = room, .least = {upright ? a.x : a.y, upright ? b.x : b.y}};
    const float automatic = upright ? job->keypad_column : shared_length(gap);
    const float length = allowed(gap, at->share < 0 ? automatic : at->share * shared_length(gap));
    Rect (*const cut)(Rect *, float, float) = upright ? rect_cut_left : rect_cut_top;
    place(job, at->parts[0], cut(&room, length, 0));
    gap->rect = cut(&room, CARD_GAP, 0);
    const PaneCard *next = &placing->cards[placing->card_count];
    place(job, at->parts[1], room);
    gap->next = next->tabs.panes[0];
}

Placing placing_of(const Tree *tree, Rect room)
{
    Job job = {tree, tree_placed(tree),
               .keypad_column =
                   MAX(MIN(room.width * 0.29F, room.height * 0.52F), LEAST_KEYPAD_COLUMN)};
    place(&job, TREE_ROOT, room);
    return job.placing;
}

const PaneCard *placing_card(const Placing *placing, PaneId id)
{
    for (const PaneCard *card = placing->cards; card < placing->cards + placing->card_count;
         card++) {
        for (int i = 0; i < card->tabs.count; i++) {
            if (card->tabs.panes[i] == id) {
                return card;
            }
        }
    }
    return NULL;
}

void placing_move_gap(Tree *tree, const Gap *gap, float to)
{
    const float start = gap->upright ? gap->shared.x : gap->shared.y;
    tree->nodes[gap->node].share = allowed(gap, to - start) / shared_length(gap);
}

bool placing_resize(Tree *tree, Rect room, PaneId id, bool in_width, float by)
{
    const Placing placing = placing_of(tree, room);
    /* Of the gaps around a pane, the nearest is the last. */
    for (int i = placing.gap_count - 1; i >= 0; i--) {
        const Gap *gap = &placing.gaps[i];
        if (gap->upright != in_width || !(tree_panes_in(tree, gap->node) & pane_bit(id))) {
            continue;
        }
        const bool is_first = tree_panes_in(tree, tree->nodes[gap->node].parts[0]) & pane_bit(id);
        const float start = in_width ? gap->shared.x : gap->shared.y;
        const float length = (in_width ? gap->rect.x : gap->rect.y) - start;
        const float wanted = length + (is_first ? by : -by);
        if (fabsf(allowed(gap, wanted) - length) >= 1) {
            placing_move_gap(tree, gap, start + wanted);
            return true;
        }
    }
    return false;
}
