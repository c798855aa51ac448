#include "ui/editor/keys.h"

#include "base/text.h"
#include "editor/editing.h"
#include "ui/editor/actions.h"
#include "ui/editor/find_bar.h"
#include "ui/editor/go_to.h"

const Shortcut editor_shortcuts[] = {
    {"F5, F9", "run or go on, breakpoint"},
    {"Ctrl+F, Ctrl+H", "find, replace"},
    {"Ctrl+G, Ctrl+E", "go to a label, the next error"},
    {"Esc, then Tab", "leave the text, where Tab indents"},
    {"Ctrl+click", "go to where a name is defined"},
    {0},
};

static const struct {
    const char *label, *keys, *group;
    SDL_Keycode key; /* With Ctrl. */
} deeds[DEED_COUNT] = {
    [DEED_UNDO] = {"Undo", "Ctrl+Z", "Change", SDLK_z},
    [DEED_REDO] = {"Redo", "Ctrl+Y", "Change", SDLK_y},
    [DEED_CUT] = {"Cut", "Ctrl+X", "Change", SDLK_x},
    [DEED_COPY] = {"Copy", "Ctrl+C", "Change", SDLK_c},
    [DEED_PASTE] = {"Paste", "Ctrl+V", "Change", SDLK_v},
    [DEED_SELECT_ALL] = {"Select all", "Ctrl+A", "Change", SDLK_a},
    [DEED_COMMENT] = {"Comment out, or in", "Ctrl+/", "Change", SDLK_SLASH},
    [DEED_FIND] = {"Find", "Ctrl+F", "Look", SDLK_f},
    [DEED_REPLACE] = {"Replace", "Ctrl+H", "Look", SDLK_h},
    [DEED_GO_TO] = {"Go to a label or line", "Ctrl+G", "Look", SDLK_g},
    [DEED_DEFINITION] = {"Go to the definition", "Ctrl+D", "Look", SDLK_d},
    [DEED_NEXT_PROBLEM] = {"Next error", "Ctrl+E", "Look", SDLK_e},
};

void keys_list_deeds(const Editor *editor, MenuItem items[DEED_COUNT])
{
    const Document *document = &editor->workspace.current->document;
    const AsmResult *result = editor->listing.result;
    for (Deed deed = 0; deed < DEED_COUNT; deed++) {
        items[deed] = (MenuItem){deeds[deed].label, deeds[deed].keys, .group = deeds[deed].group};
    }
    items[DEED_UNDO].disabled = document->applied == 0;
    items[DEED_REDO].disabled = document->applied == document->change_count;
    items[DEED_NEXT_PROBLEM].disabled = !result || result->diagnostic_count == 0;
}

static void copy(const Document *document)
{
    Buffer text = {0};
    editing_copy(document, &text);
    if (text.size > 0) {
        ui_copy(buffer_text(&text));
    }
    buffer_free(&text);
}

static void paste(Editor *editor, bool (*fetch)(Ui *ui, Buffer *text))
{
    Buffer text = {0};
    if (fetch(editor->ui, &text)) {
        actions_changed(editor,
                        editing_paste(&editor->workspace.current->document, buffer_text(&text)));
    }
    buffer_free(&text);
}

static const char *comment_mark(const OpenFile *file)
{
    if (text_ends_nocase(file->path, ".cfg") || text_ends_nocase(file->path, ".lab")) {
        return "#";
    }
    return text_ends_nocase(file->path, ".c") || text_ends_nocase(file->path, ".h") ? "//" : ";";
}

void keys_do(Editor *editor, Deed deed)
{
    OpenFile *file = editor->workspace.current;
    Document *document = &file->document;
    const size_t caret = document->selection.caret;
    switch (deed) {
    case DEED_UNDO:
    case DEED_REDO:
        (deed == DEED_UNDO ? document_undo : document_redo)(document);
        editor->view.reveal = REVEAL_WITH_CONTEXT;
        break;
    case DEED_CUT:
        copy(document);
        editing_cut(document);
        actions_changed(editor, true);
        break;
    case DEED_COPY:
        copy(document);
        break;
    case DEED_PASTE:
        paste(editor, ui_paste);
        break;
    case DEED_SELECT_ALL:
        document_select(document, 0, document->lines.text.size);
        break;
    case DEED_COMMENT:
        actions_changed(editor, editing_toggle_comment(document, comment_mark(file)));
        break;
    case DEED_FIND:
    case DEED_REPLACE:
        find_bar_open(editor, deed == DEED_REPLACE);
        break;
    case DEED_GO_TO:
        go_to_open(editor);
        break;
    case DEED_DEFINITION:
        actions_follow(editor, motion_is_word_character(*lines_at(&document->lines, caret))
                                   ? caret
                                   : lines_previous(&document->lines, caret));
        break;
    case DEED_NEXT_PROBLEM:
        actions_show_next_problem(editor);
        break;
    case DEED_COUNT:
        break;
    }
}

static void follow_deeds(Editor *editor, Deed first, Deed end)
{
    for (Deed deed = first; deed < end; deed++) {
        if (ui_take_key(editor->ui, deeds[deed].key, INPUT_CTRL)) {
            keys_do(editor, deed);
        }
    }
}

static void turn_to_file(Workspace *workspace, size_t steps)
{
    const size_t index = workspace_index(workspace, workspace->current) + steps;
    workspace_show(workspace, workspace->entries[index % workspace->count].file, 0);
}

void keys_follow_pane(Editor *editor)
{
    Ui *ui = editor->ui;
    Workspace *workspace = &editor->workspace;
    const bool is_repeat = ui->input.repeated;
    if (ui_take_key(ui, SDLK_o, INPUT_CTRL)) {
        actions_choose_to_open(editor);
    } else if (ui_take_key(ui, SDLK_n, INPUT_CTRL) && !is_repeat) {
        const TemplateList templates =
            built_in_templates(lab_board(shell_lab(editor->shell))->ops->name);
        workspace_new(workspace, &templates.items[templates.count - 1]);
    }
    if (!workspace->current) {
        return;
    }
    follow_deeds(editor, DEED_FIND, DEED_COUNT);
    if ((ui_take_key(ui, SDLK_F5, 0) || ui_take_key(ui, SDLK_RETURN, INPUT_CTRL)) && !is_repeat) {
        actions_run(editor);
    } else if (ui_take_key(ui, SDLK_s, INPUT_CTRL) && !is_repeat) {
        actions_save(editor);
    } else if (ui_take_key(ui, SDLK_s, INPUT_CTRL | INPUT_SHIFT)) {
        actions_save_as(editor);
    } else if (ui_take_key(ui, SDLK_w, INPUT_CTRL) && !is_repeat) {
        actions_close(editor, workspace->current);
    } else if (ui_take_key(ui, SDLK_TAB, INPUT_CTRL) ||
               ui_take_key(ui, SDLK_PAGEDOWN, INPUT_CTRL)) {
        turn_to_file(workspace, 1);
    } else if (ui_take_key(ui, SDLK_TAB, INPUT_CTRL | INPUT_SHIFT) ||
               ui_take_key(ui, SDLK_PAGEUP, INPUT_CTRL)) {
        turn_to_file(workspace, workspace->count - 1);
    }
}

static bool follow_motions(Editor *editor, Document *document)
{
    static const struct {
        SDL_Keycode key;
        Motion plain, with_control;
    } motions[] = {
        {SDLK_LEFT, MOTION_LEFT, MOTION_WORD_LEFT},
        {SDLK_RIGHT, MOTION_RIGHT, MOTION_WORD_RIGHT},
        {SDLK_HOME, MOTION_HOME, MOTION_TOP},
        {SDLK_END, MOTION_END, MOTION_BOTTOM},
    };
    Ui *ui = editor->ui;
    const unsigned shift = ui->input.modifiers & INPUT_SHIFT;
    const unsigned control = ui->input.modifiers & INPUT_CTRL;
    for (size_t i = 0; i < COUNT_OF(motions); i++) {
        if (ui_take_key(ui, motions[i].key, shift | control)) {
            motion_move(document, control ? motions[i].with_control : motions[i].plain, shift);
            return true;
        }
    }
    const int lines = ui_take_key(ui, SDLK_DOWN, shift) - ui_take_key(ui, SDLK_UP, shift);
    const int pages = ui_take_key(ui, SDLK_PAGEDOWN, shift) - ui_take_key(ui, SDLK_PAGEUP, shift);
    const ptrdiff_t page_lines = pages * (ptrdiff_t)editor->view.page_rows;
    if (lines == 0 && pages == 0) {
        return false;
    }
    editor->workspace.current->top_offset += (float)page_lines * EDITOR_ROW_HEIGHT;
    motion_move_lines(document, lines + page_lines, shift);
    return true;
}

static bool follow_erasing(Ui *ui, Document *document)
{
    const unsigned control = ui->input.modifiers & INPUT_CTRL;
    if (ui_take_key(ui, SDLK_BACKSPACE, control)) {
        editing_erase(document, control ? MOTION_WORD_LEFT : MOTION_LEFT);
    } else if (ui_take_key(ui, SDLK_DELETE, control)) {
        editing_erase(document, control ? MOTION_WORD_RIGHT : MOTION_RIGHT);
    } else if (ui_take_key(ui, SDLK_TAB, INPUT_SHIFT)) {
        editing_outdent(document);
    } else {
        return false;
    }
    return true;
}

void keys_follow_text(Editor *editor)
{
    Ui *ui = editor->ui;
    Document *document = &editor->workspace.current->document;
    const Selection selection = document->selection;
    const char *typed = ui_take_text(ui);
    if (typed) {
        actions_changed(editor, editing_type(document, typed));
    } else if (ui_take_key(ui, SDLK_RETURN, 0)) {
        actions_changed(editor, editing_break_line(document));
    } else if (ui_take_key(ui, SDLK_TAB, 0)) {
        actions_changed(editor, editing_tab(document));
    } else if (follow_motions(editor, document) || follow_erasing(ui, document)) {
        editor->view.reveal = REVEAL_CARET;
    } else if (ui_take_key(ui, SDLK_z, INPUT_CTRL | INPUT_SHIFT)) {
        keys_do(editor, DEED_REDO);
    } else if (ui_take_key(ui, SDLK_INSERT, INPUT_CTRL)) {
        keys_do(editor, DEED_COPY);
    } else if (editor->find.open && ui_take_key(ui, SDLK_ESCAPE, 0)) {
        editor->find.open = false;
    } else if (selection.anchor != selection.caret && ui_take_key(ui, SDLK_ESCAPE, 0)) {
        document_select(document, selection.caret, selection.caret);
    }
    paste(editor, ui_take_paste);
    follow_deeds(editor, 0, DEED_FIND);
}
