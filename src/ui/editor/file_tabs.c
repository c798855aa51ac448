#include "ui/editor/file_tabs.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "ui/editor/actions.h"

#define WIDEST_NAME 180.0F
#define CLOSE_WIDTH 22.0F
#define TAB_GAP 2.0F

static float tab_width(Ui *ui, const OpenFile *file)
{
    const float name_width = label_width(ui, STYLE_BODY, path_name(file->path));
    return MIN(name_width, WIDEST_NAME) + CLOSE_WIDTH + 14;
}

static float width_of(const Editor *editor, size_t first, size_t end)
{
    float width = 0;
    for (size_t i = first; i < end; i++) {
        width += tab_width(editor->ui, editor->workspace.entries[i].file) + TAB_GAP;
    }
    return width;
}

/* True if its closing cross was clicked. */
static bool show_tab(Editor *editor, Rect tab, OpenFile *file)
{
    Ui *ui = editor->ui;
    const bool is_current = file == editor->workspace.current;
    const bool is_hovered = ui_sense(ui, tab, NULL).hovered;
    if (is_current || is_hovered) {
        canvas_fill(ui->canvas, tab, 4, COLOR_CONTROL);
    }
    if (is_current) {
        canvas_fill(ui->canvas, (Rect){tab.x + 3, rect_bottom(tab) - 2, tab.width - 6, 2}, 1,
                    COLOR_ACCENT);
    }
    const Rect cross = rect_cut_right(&tab, CLOSE_WIDTH, 0);
    char name[PATH_SIZE];
    text_format(name, sizeof name, "tab %s", path_name(file->path));
    ui_name(ui, tab, name, is_current);
    if (ui_touch(ui, tab, NULL).pressed) {
        workspace_show(&editor->workspace, file, 0);
    }
    ui_tooltip(ui, tab, built_in_is_unfiled(file->path) ? "Not in a file yet" : file->path);
    rect_cut_left(&tab, 10, 0);
    label_draw(ui, tab, ALIGN_LEFT, STYLE_SANS(is_current ? COLOR_BRIGHT : COLOR_DIM),
               path_name(file->path));
    text_format(name, sizeof name, "close %s", path_name(file->path));
    const Touch touch = ui_touch(ui, cross, name);
    const bool shows_dot = open_file_is_unsaved(file) && !touch.hovered;
    label_draw(ui, cross, ALIGN_CENTRE,
               STYLE_SMALL(shows_dot       ? COLOR_ACCENT
                           : touch.hovered ? COLOR_BRIGHT
                                           : COLOR_FAINT),
               shows_dot ? "●" : "✕");
    return touch.clicked;
}

static void show_list(Editor *editor, Rect rect)
{
    Workspace *workspace = &editor->workspace;
    MenuItem *items = memory_new(workspace->count, sizeof *items);
    for (size_t i = 0; i < workspace->count; i++) {
        const OpenFile *file = workspace->entries[i].file;
        items[i] =
            (MenuItem){path_name(file->path), open_file_is_unsaved(file) ? "not saved" : NULL,
                       .checked = file == workspace->current};
    }
    const Menu menu = {
        .name = "All files", .label = "All", .items = items, .count = workspace->count};
    const int chosen = menu_button(editor->ui, rect, &menu);
    if (chosen >= 0 && (size_t)chosen < workspace->count) {
        workspace_show(workspace, workspace->entries[chosen].file, 0);
    }
    free(items);
}

void file_tabs_show(Editor *editor, Rect row)
{
    Workspace *workspace = &editor->workspace;
    if (width_of(editor, 0, workspace->count) > row.width) {
        show_list(editor, rect_cut_right(&row, menu_width(editor->ui, "All"), THEME_GAP));
    } else {
        editor->first_tab = 0;
    }
    const size_t current = workspace_index(workspace, workspace->current);
    editor->first_tab = MIN(editor->first_tab, current);
    while (editor->first_tab < current &&
           width_of(editor, editor->first_tab, current + 1) > row.width) {
        editor->first_tab++;
    }
    OpenFile *closed = NULL;
    for (size_t i = editor->first_tab; i < workspace->count; i++) {
        OpenFile *file = workspace->entries[i].file;
        const float width = tab_width(editor->ui, file);
        if (width > row.width && i > current) {
            break;
        }
        closed = show_tab(editor, rect_cut_left(&row, width, TAB_GAP), file) ? file : closed;
    }
    if (closed) {
        actions_close(editor, closed);
    }
}
