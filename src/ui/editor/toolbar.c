#include "ui/editor/toolbar.h"

#include "ui/editor/actions.h"
#include "ui/editor/keys.h"

#define BUTTON_GAP 4.0F

enum { MOST_USED_FILES = 12 };

static int show_menu(Ui *ui, Rect *row, Menu menu)
{
    menu.label = menu.name;
    return menu_button(ui, rect_cut_left(row, menu_width(ui, menu.label) - 4, BUTTON_GAP), &menu);
}

static bool show_button(Ui *ui, Rect *row, Button button)
{
    const float width = widget_width(ui, button.label) - 4;
    return row->width >= width &&
           widget_button_with(ui, rect_cut_left(row, width, BUTTON_GAP), button);
}

static void show_new(Editor *editor, Rect *row)
{
    const TemplateList templates =
        built_in_templates(lab_board(shell_lab(editor->shell))->ops->name);
    MenuItem items[MOST_TEMPLATES];
    const size_t count = MIN(templates.count, COUNT_OF(items));
    for (size_t i = 0; i < count; i++) {
        items[i] = (MenuItem){templates.items[i].title, .detail = templates.items[i].summary};
    }
    const int chosen = show_menu(editor->ui, row, (Menu){"New", .items = items, .count = count});
    if (chosen >= 0) {
        workspace_new(&editor->workspace, &templates.items[chosen]);
    }
}

static void upload(Editor *editor)
{
    actions_assemble(editor);
    shell_upload(editor->shell, editor->listing.root);
}

static void show_file(Editor *editor, Rect *row)
{
    enum { OPEN, SAVE_AS, UPLOAD, CLOSE, FIXED_COUNT };
    Workspace *workspace = &editor->workspace;
    const AsmResult *result = editor->listing.result;
    MenuItem items[FIXED_COUNT + MOST_USED_FILES + RECENT_LIMIT] = {
        [OPEN] = {"Open…", .detail = "Ctrl+O"},
        [SAVE_AS] = {"Save as…", "Ctrl+Shift+S", .disabled = !workspace->current},
        [UPLOAD] = {"Upload…", .disabled = !workspace->current},
        [CLOSE] = {"Close", "Ctrl+W", .disabled = !workspace->current},
    };
    const char *paths[COUNT_OF(items)] = {0};
    size_t count = FIXED_COUNT;
    for (size_t i = 0; result && i < MIN(result->file_count, MOST_USED_FILES); i++) {
        if (i != editor->listing.file_index) {
            paths[count] = result->files[i];
            items[count++] =
                (MenuItem){path_name(result->files[i]), .group = "Parts of this program"};
        }
    }
    for (size_t i = 0; i < workspace->recent.count; i++) {
        const char *path = paths[count] = workspace->recent.paths[i];
        items[count++] = (MenuItem){path_name(path), path, .group = "Recent files"};
    }
    const int chosen = show_menu(editor->ui, row, (Menu){"File", .items = items, .count = count});
    if (chosen == OPEN) {
        actions_choose_to_open(editor);
    } else if (chosen == SAVE_AS && workspace->current) {
        actions_save_as(editor);
    } else if (chosen == UPLOAD && workspace->current) {
        upload(editor);
    } else if (chosen == CLOSE && workspace->current) {
        actions_close(editor, workspace->current);
    } else if (chosen >= 0 && paths[chosen]) {
        actions_open(editor, paths[chosen], 0);
    }
}

static void show_edit(Editor *editor, Rect *row)
{
    Preferences *preferences = shell_preferences(editor->shell);
    const bool shows_bytes = preferences_flag(preferences, EDITOR_BYTES_KEY, true);
    MenuItem items[DEED_COUNT + 1];
    keys_list_deeds(editor, items);
    items[DEED_COUNT] =
        (MenuItem){"Addresses, bytes and cycles", .group = "Margin", .checked = shows_bytes};
    const int chosen =
        show_menu(editor->ui, row, (Menu){"Edit", .items = items, .count = COUNT_OF(items)});
    if (chosen == DEED_COUNT) {
        preferences_set_flag(preferences, EDITOR_BYTES_KEY, !shows_bytes);
    } else if (chosen >= 0) {
        keys_do(editor, (Deed)chosen);
    }
}

void toolbar_show(Editor *editor, Rect row)
{
    Ui *ui = editor->ui;
    show_new(editor, &row);
    show_file(editor, &row);
    if (!editor->workspace.current) {
        return;
    }
    show_edit(editor, &row);
    rect_cut_left(&row, THEME_GAP, 0);
    if (show_button(ui, &row,
                    (Button){"▶ Run", "Run",
                             "Assemble, load and run, saved or not (F5; at a stop, Ctrl+Enter)",
                             .color = COLOR_GOOD})) {
        actions_run(editor);
    }
    if (show_button(ui, &row, (Button){"Save", .tip = "Save this source (Ctrl+S)"})) {
        actions_save(editor);
    }
    if (show_button(
            ui, &row,
            (Button){"Upload…", .tip = "Send this program to a real board, saved or not"})) {
        upload(editor);
    }
    if (show_button(ui, &row, (Button){"Find", .tip = "Find and replace (Ctrl+F)"})) {
        keys_do(editor, DEED_FIND);
    }
    if (show_button(ui, &row, (Button){"Go to", .tip = "Go to a label or a line (Ctrl+G)"})) {
        keys_do(editor, DEED_GO_TO);
    }
}
