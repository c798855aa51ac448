#include "ui/editor/go_to.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "ui/editor/actions.h"

#define ROW_HEIGHT 22.0F

typedef enum { RANK_EQUAL, RANK_STARTS, RANK_CONTAINS, RANK_NONE } Rank;

typedef struct {
    const AsmSymbol **symbols;
    size_t count;
} Candidates;

void go_to_open(Editor *editor)
{
    actions_assemble(editor);
    editor->go_to = (GoTo){.open = true};
}

static Rank rank_of(const Listing *listing, const AsmSymbol *symbol, const char *filter)
{
    if (!filter[0]) {
        const bool is_landmark = symbol->is_label && !symbol->is_local;
        return is_landmark && symbol->place.file == listing->file_index ? RANK_EQUAL : RANK_NONE;
    }
    for (const char *at = symbol->name; *at; at++) {
        if (text_starts_nocase(at, filter)) {
            return at > symbol->name    ? RANK_CONTAINS
                   : at[strlen(filter)] ? RANK_STARTS
                                        : RANK_EQUAL;
        }
    }
    return RANK_NONE;
}

/* The best matches first, and among equals this file's labels, its constants, and then the rest. */
static Candidates find_candidates(const Listing *listing, const char *filter)
{
    enum { PLACES = 3 };
    const size_t symbol_count = listing->result ? listing->result->symbol_count : 0;
    Candidates found = {.symbols = memory_new(symbol_count + 1, sizeof(const AsmSymbol *))};
    for (unsigned turn = 0; turn < PLACES * RANK_NONE; turn++) {
        for (size_t i = 0; i < symbol_count; i++) {
            const AsmSymbol *symbol = &listing->result->symbols[i];
            const unsigned place =
                symbol->place.file != listing->file_index ? 2 : !symbol->is_label;
            if (place == turn % PLACES && symbol->place.line > 0 &&
                rank_of(listing, symbol, filter) == turn / PLACES) {
                found.symbols[found.count++] = symbol;
            }
        }
    }
    return found;
}

/* True if one is clicked, which is then the chosen one. */
static bool show_list(Editor *editor, Rect room, Candidates candidates)
{
    Ui *ui = editor->ui;
    GoTo *go_to = &editor->go_to;
    bool clicked = false;
    const Rect list = scroll_begin(ui, &go_to->scroll, room, (float)candidates.count * ROW_HEIGHT);
    const RowRange rows = scroll_rows(&go_to->scroll, ROW_HEIGHT, candidates.count);
    for (size_t i = rows.first; i < rows.end; i++) {
        const AsmSymbol *symbol = candidates.symbols[i];
        Rect row = {list.x, list.y + (float)i * ROW_HEIGHT, list.width, ROW_HEIGHT};
        const Touch touch = ui_touch(ui, row, symbol->name);
        if (touch.clicked) {
            go_to->chosen = i;
            clicked = true;
        }
        if (i == go_to->chosen || touch.hovered) {
            canvas_fill(ui->canvas, row, 4, i == go_to->chosen ? COLOR_ACCENT_FILL : COLOR_CONTROL);
        }
        if (i == go_to->chosen) {
            canvas_outline(ui->canvas, row, 4, 1, COLOR_ACCENT);
        }
        row = rect_inset(row, 8, 0);
        label_printf(ui, rect_cut_right(&row, 140, 8), ALIGN_RIGHT, STYLE_NOTE, "%s:%u",
                     path_name(editor->listing.result->files[symbol->place.file]),
                     (unsigned)symbol->place.line);
        label_printf(ui, rect_cut_right(&row, 40, 8), ALIGN_RIGHT, STYLE_MONO(COLOR_DIM), "%04X",
                     (unsigned)(uint16_t)symbol->value);
        label_draw(ui, row, ALIGN_LEFT, STYLE_MONO(COLOR_BRIGHT), symbol->name);
    }
    scroll_end(ui, &go_to->scroll);
    return clicked;
}

void go_to_show(Editor *editor)
{
    Ui *ui = editor->ui;
    GoTo *go_to = &editor->go_to;
    go_to->open &= editor->workspace.current != NULL;
    if (!go_to->open) {
        return;
    }
    ui->group = "dialog";
    Rect room = widget_dialog(ui, LAYER_DIALOG, "Go to a label or a line", 440, 320);
    Rect top = rect_cut_top(&room, THEME_CONTROL_HEIGHT, 10);
    const bool cancelled = widget_button(ui, rect_cut_right(&top, 70, THEME_GAP), "Cancel");
    ui_offer_focus(ui, &go_to->filter);
    const FieldEvent event =
        field_edit(ui, top, &go_to->filter, "field", "Part of a name, or a line's number");
    const Candidates candidates = find_candidates(&editor->listing, go_to->filter.text);
    const int step = ui_take_key(ui, SDLK_DOWN, 0) - ui_take_key(ui, SDLK_UP, 0);
    if (candidates.count > 0 && (step != 0 || event == FIELD_EDITED)) {
        go_to->chosen =
            step ? (go_to->chosen + candidates.count + (size_t)step) % candidates.count : 0;
        scroll_reveal(&go_to->scroll, (float)go_to->chosen * ROW_HEIGHT, ROW_HEIGHT);
    }
    uint64_t line = 0;
    if (parse_count(go_to->filter.text, UINT32_MAX, &line)) {
        label_printf(ui, rect_cut_top(&room, ROW_HEIGHT, 0), ALIGN_LEFT, STYLE_BODY,
                     "Enter goes to line %s.", go_to->filter.text);
        if (event == FIELD_ENTERED) {
            workspace_show(&editor->workspace, editor->workspace.current, (size_t)MAX(line, 1));
            go_to->open = false;
        }
    } else if (candidates.count == 0) {
        label_draw(ui, rect_cut_top(&room, ROW_HEIGHT, 0), ALIGN_LEFT, STYLE_SANS(COLOR_DIM),
                   "There is no such label.");
    } else if (show_list(editor, room, candidates) || event == FIELD_ENTERED) {
        const AsmPlace place = candidates.symbols[MIN(go_to->chosen, candidates.count - 1)]->place;
        actions_open(editor, editor->listing.result->files[place.file], place.line);
        go_to->open = false;
    }
    go_to->open &= !cancelled && event != FIELD_CANCELLED;
    free((void *)candidates.symbols);
}
