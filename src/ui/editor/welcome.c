#include "ui/editor/welcome.h"

#include "ui/editor/actions.h"

#define WIDEST 620.0F
#define TILE_HEIGHT 54.0F
#define RECENT_HEIGHT 22.0F

static bool show_tile(Ui *ui, Rect tile, const Template *template)
{
    const bool clicked = widget_button_with(ui, tile, (Button){.name = template->title});
    const Rect inside = rect_inset(tile, 12, 8);
    label_draw(ui, rect_row(inside, 0, 2, 0), ALIGN_LEFT, STYLE_TITLE, template->title);
    label_draw(ui, rect_row(inside, 1, 2, 0), ALIGN_LEFT, STYLE_NOTE, template->summary);
    return clicked;
}

static void show_recent(Editor *editor, Rect room)
{
    Ui *ui = editor->ui;
    const RecentFiles *recent = &editor->workspace.recent;
    if (recent->count > 0) {
        label_draw(ui, rect_cut_top(&room, 20, 4), ALIGN_LEFT, STYLE_CAPTION(COLOR_ACCENT),
                   "Recent files");
    }
    for (size_t i = 0; i < recent->count && room.height >= RECENT_HEIGHT; i++) {
        const char *path = recent->paths[i];
        Rect row = rect_cut_top(&room, RECENT_HEIGHT, 0);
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
    room = rect_centred(room, MIN(room.width, WIDEST), room.height);
    rect_cut_top(&room, room.height > 560 ? 48 : 12, 0);
    label_draw(ui, rect_cut_top(&room, 26, 4), ALIGN_LEFT, (TextStyle){FACE_BOLD, 18, COLOR_BRIGHT},
               "Write a program");
    rect_cut_top(&room,
                 label_wrapped(ui, room, STYLE_BODY,
                               "Choose a program to start from, change it, and press F5 to run it. "
                               "Or drop a source of your own on the window."),
                 14);
    Rect row = {0};
    for (int i = 0; i < TEMPLATE_COUNT; i++) {
        row = i % 2 ? row : rect_cut_top(&room, TILE_HEIGHT, THEME_GAP);
        if (show_tile(ui, rect_column(row, i % 2, 2, THEME_GAP), &built_in_templates[i])) {
            workspace_new(&editor->workspace, &built_in_templates[i]);
        }
    }
    rect_cut_top(&room, 12, 0);
    show_recent(editor, room);
}
