#include "ui/editor/find_bar.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "ui/editor/actions.h"

Search find_bar_search(const Editor *editor)
{
    const FindBar *find = &editor->find;
    return (Search){find->open ? find->text.text : "", find->matches_case, find->whole_words};
}

void find_bar_open(Editor *editor, bool to_replace)
{
    FindBar *find = &editor->find;
    const Document *document = &editor->workspace.current->document;
    const TextRange selected = document_selected(document);
    const char *start = lines_at(&document->lines, selected.start);
    const size_t size = selected.end - selected.start;
    char text[FIELD_SIZE];
    text_copy(text, sizeof text, find->text.text);
    if (size > 0 && size < sizeof text && strcspn(start, "\r\n") >= size) {
        text_copy(text, size + 1, start);
    }
    field_set(&find->text, text);
    find->open = true;
    find->origin = selected.start;
    editor->wants_keyboard = false;
    ui_focus(editor->ui, to_replace && size > 0 ? &find->replacement : &find->text);
}

static void select_from(Editor *editor, size_t from, bool backwards)
{
    const Search search = find_bar_search(editor);
    search_select(&editor->workspace.current->document, &search, from, backwards);
    editor->view.reveal = REVEAL_WITH_CONTEXT;
}

static void step(Editor *editor, bool backwards)
{
    const Document *document = &editor->workspace.current->document;
    const TextRange selected = document_selected(document);
    select_from(editor, backwards ? selected.start : selected.end, backwards);
    editor->find.origin = document_selected(document).start;
}

static void replace(Editor *editor, bool all)
{
    Document *document = &editor->workspace.current->document;
    const Search search = find_bar_search(editor);
    const size_t count = search_tally(document, &search).count;
    const bool fits = (all ? search_replace_all : search_replace)(document, &search,
                                                                  editor->find.replacement.text);
    actions_changed(editor, fits);
    editor->view.reveal = REVEAL_WITH_CONTEXT;
    if (all && fits) {
        shell_message(editor->shell, "Replaced %zu", count);
    }
}

static void draw_tally(Editor *editor, Rect rect)
{
    FindBar *find = &editor->find;
    const Document *document = &editor->workspace.current->document;
    const Search search = find_bar_search(editor);
    const uint64_t parts[] = {editor->inputs_seen,
                              document->edition,
                              document->selection.caret,
                              document->selection.anchor,
                              search.matches_case,
                              search.whole_words,
                              hash_bytes(search.text, strlen(search.text))};
    if (editor->ui->drawing && find->tallied != hash_numbers(parts, COUNT_OF(parts))) {
        find->tallied = hash_numbers(parts, COUNT_OF(parts));
        find->tally = search_tally(document, &search);
    }
    if (find->tally.selected > 0) {
        label_printf(editor->ui, rect, ALIGN_CENTRE, STYLE_NOTE, "%zu of %zu", find->tally.selected,
                     find->tally.count);
    } else if (search.text[0]) {
        label_printf(editor->ui, rect, ALIGN_CENTRE,
                     STYLE_SMALL(find->tally.count > 0 ? COLOR_DIM : COLOR_BAD), "%zu found",
                     find->tally.count);
    }
}

static void follow_keys(Editor *editor)
{
    Ui *ui = editor->ui;
    FindBar *find = &editor->find;
    const bool in_text = ui_has_focus(ui, &find->text);
    const bool in_field = in_text || ui_has_focus(ui, &find->replacement);
    if (in_field && ui_take_key(ui, SDLK_DOWN, 0)) {
        step(editor, false);
    } else if (in_field && ui_take_key(ui, SDLK_UP, 0)) {
        step(editor, true);
    } else if (in_field &&
               (ui_take_key(ui, SDLK_TAB, 0) || ui_take_key(ui, SDLK_TAB, INPUT_SHIFT))) {
        Field *other = in_text ? &find->replacement : &find->text;
        other->anchor = 0;
        other->caret = strlen(other->text);
        ui_focus(ui, other);
    } else if (in_field && ui_take_key(ui, SDLK_z, INPUT_CTRL)) {
        document_undo(&editor->workspace.current->document);
    }
}

static bool button(Ui *ui, Rect *row, float width, Button button)
{
    return widget_button_with(ui, rect_cut_left(row, width, 3), button);
}

void find_bar_show(Editor *editor, Rect *room)
{
    Ui *ui = editor->ui;
    FindBar *find = &editor->find;
    if (!find->open) {
        return;
    }
    follow_keys(editor);
    Rect row = rect_cut_top(room, THEME_CONTROL_HEIGHT, THEME_GAP);
    const bool closed = widget_button_with(
        ui, rect_cut_right(&row, 24, 3), (Button){"✕", "Close find", "Close (Esc)", .flat = true});
    const float field_width = CLAMP((row.width - 330) / 2, 60, 240);
    const FieldEvent finding =
        field_edit(ui, rect_cut_left(&row, field_width, 3), &find->text, "Find field", "Find");
    draw_tally(editor, rect_cut_left(&row, 76, 3));
    if (button(ui, &row, 26, (Button){"↑", "Previous", .tip = "The match before (Up)"})) {
        step(editor, true);
    }
    if (button(ui, &row, 26, (Button){"↓", "Next", .tip = "The next match (Enter)"}) ||
        finding == FIELD_ENTERED) {
        step(editor, false);
    } else if (finding == FIELD_EDITED) {
        select_from(editor, find->origin, false);
    }
    find->matches_case ^= button(
        ui, &row, 30,
        (Button){"Aa", "Case", "Tell capitals from small letters", .on = find->matches_case});
    find->whole_words ^=
        button(ui, &row, 44, (Button){"Word", .tip = "Only whole words", .on = find->whole_words});
    rect_cut_left(&row, 6, 0);
    const FieldEvent replacing = field_edit(ui, rect_cut_left(&row, field_width, 3),
                                            &find->replacement, "Replace field", "Replace with");
    if (button(ui, &row, 62, (Button){"Replace", .tip = "Replace this match, and find the next"}) ||
        replacing == FIELD_ENTERED) {
        replace(editor, false);
    }
    if (button(ui, &row, 32,
               (Button){"All", .tip = "Replace every match; one Undo takes it back"})) {
        replace(editor, true);
    }
    if (closed || finding == FIELD_CANCELLED || replacing == FIELD_CANCELLED) {
        find->open = false;
        ui_focus(ui, &editor->view.scroll);
    }
}
