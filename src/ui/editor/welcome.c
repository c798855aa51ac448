#include "ui/editor/welcome.h"

#include "ui/editor/actions.h"

#define WIDEST 620.0F
#define TALLEST 2000.0F
#define TILE_HEIGHT 46.0F
#define NARROW_TILE_HEIGHT 62.0F /* For a summary of two lines. */
#define NARROW_WIDTH 560.0F
#define TITLE_HEIGHT 19.0F
#define RECENT_HEIGHT 22.0F

static bool show_tile(Ui *ui, Rect tile, const Template *template)
{
    const bool clicked = widget_button_with(ui, tile, (Button){.name = template->title});
    Rect inside = rect_inset(tile, 12, 6);
    const float summary_height =
        label_wrapped_height(ui, inside.width, STYLE_NOTE, template->summary);
    inside = rect_centred(inside, inside.width, TITLE_HEIGHT + summary_height);
    label_draw(ui, rect_cut_top(&inside, TITLE_HEIGHT, 0), ALIGN_LEFT, STYLE_TITLE,
               template->title);
    label_wrapped(ui, inside, STYLE_NOTE, template->summary);
    return clicked;
}

static void show_recent(Editor *editor, Rect *room)
{
    Ui *ui = editor->ui;
    const RecentFiles *recent = &editor->workspace.recent;
    if (recent->count > 0) {
        rect_cut_top(room, 12, 0);
        label_draw(ui, rect_cut_top(room, 20, 4), ALIGN_LEFT, STYLE_CAPTION(COLOR_ACCENT),
                   "Recent files");
    }
    for (size_t i = 0; i < recent->count; i++) {
        const char *path = recent->paths[i];
        Rect row = rect_cut_top(room, RECENT_HEIGHT, 0);
        if (widget_button_with(ui, row, (Button){.name = path_name(path), .flat = true})) {
            shell_command(editor->shell, "edit %s", shell_quoted(editor->shell, path));
        }
        char folder[PATH_SIZE];
        row = rect_inset(row, 6, 0);
        rect_cut_left(
            &row, label_draw(ui, row, ALIGN_LEFT, STYLE_SANS(COLOR_BRIGHT), path_name(path)), 12);
        label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, path_folder(path, folder));
    }
}

void welcome_show(Editor *editor, Rect room)
{
    Ui *ui = editor->ui;
    const float view_height = room.height;
    room =
        scroll_begin(ui, &editor->welcome_scroll, room, MAX(view_height, editor->welcome_height));
    const float top = room.y;
    room = rect_centred(room, MIN(room.width, WIDEST), room.height);
    room.height = MAX(room.height, TALLEST);
    rect_cut_top(&room, view_height > 560 ? 48 : 0, 0);
    label_draw(ui, rect_cut_top(&room, 26, 4), ALIGN_LEFT, (TextStyle){FACE_BOLD, 18, COLOR_BRIGHT},
               "Write a program");
    rect_cut_top(&room,
                 label_wrapped(ui, room, STYLE_BODY,
                               "Choose a program to start from, change it, and press F5 to run it. "
                               "Or drop a source of your own on the window."),
                 14);
    const float tile_height = room.width < NARROW_WIDTH ? NARROW_TILE_HEIGHT : TILE_HEIGHT;
    const TemplateList templates =
        built_in_templates(lab_board(shell_lab(editor->shell))->ops->name);
    Rect row = {0};
    for (int i = 0; i < (int)templates.count; i++) {
        row = i % 2 ? row : rect_cut_top(&room, tile_height, THEME_GAP);
        if (show_tile(ui, rect_column(row, i % 2, 2, THEME_GAP), &templates.items[i])) {
            workspace_new(&editor->workspace, &templates.items[i]);
        }
    }
    show_recent(editor, &room);
    editor->welcome_height = room.y - top;
    scroll_end(ui, &editor->welcome_scroll);
}
