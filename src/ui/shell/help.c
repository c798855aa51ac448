#include "ui/shell/help.h"

#include "base/text.h"
#include "ui/circuit/look.h"

#define WIDTH 920.0F
#define LINE_HEIGHT 19.0F
#define KEYS_WIDTH 112.0F
#define LEAST_COLUMN_WIDTH 290.0F
#define WINDOW_MARGIN 64.0F
#define COLUMN_GAP 20.0F
#define FOOT_HEIGHT 44.0F

enum { COLUMNS = 3 };

#define INTRODUCTION                                                                               \
    "Choose a program from the menu, or drop a tape recording or a program file on the window. "   \
    "To enter a program yourself: %s What you type goes to the keypad or the teletype, whichever " \
    "has the amber frame."

static const Shortcut without_mouse[] = {
    {"Tab, Shift+Tab", "the next control, the one before"},
    {"Ctrl+F6", "the next pane, from anywhere"},
    {"Space, Enter", "press it"},
    {"Arrows", "move in a list or grid; drag a handle"},
    {"PgUp, PgDn", "turn the wheel"},
    {"Alt+Enter", "the right button"},
    {"Esc", "put the blue ring away"},
    {0},
};

/* Returns its height. */
static float section(Ui *ui, Rect place, const char *title, const Shortcut *shortcuts, bool drawn)
{
    if (drawn) {
        label_draw(ui, (Rect){place.x, place.y, place.width, LINE_HEIGHT}, ALIGN_LEFT,
                   STYLE_CAPTION(COLOR_ACCENT), title);
    }
    float height = LINE_HEIGHT + 2;
    for (; shortcuts->keys; shortcuts++) {
        Rect action = {place.x, place.y + height, place.width, LINE_HEIGHT};
        const Rect keys = rect_cut_left(&action, KEYS_WIDTH, THEME_GAP);
        if (drawn) {
            label_wrapped(ui, keys, STYLE_SMALL(COLOR_BRIGHT), shortcuts->keys);
            label_wrapped(ui, action, STYLE_NOTE, shortcuts->action);
        }
        const float keys_height = label_wrapped_height(ui, keys.width, STYLE_NOTE, shortcuts->keys);
        const float action_height =
            label_wrapped_height(ui, action.width, STYLE_NOTE, shortcuts->action);
        height += MAX(keys_height, action_height) + 2;
    }
    return height + 12;
}

/* Each section goes under the shortest column so far. Returns the height of it all. */
static float lay_out(Ui *ui, Rect room, const Panes *panes, const Shortcut *of_window, bool drawn)
{
    const BoardLook *look = look_of(panes->lab, panes->lab->board);
    char introduction[512];
    text_format(introduction, sizeof introduction, INTRODUCTION, look->first_steps);
    const float top = 14 + (drawn ? label_wrapped(ui, room, STYLE_BODY, introduction)
                                  : label_wrapped_height(ui, room.width, STYLE_BODY, introduction));
    float bottoms[COLUMNS] = {top, top, top};
    const int columns = CLAMP((int)(room.width / LEAST_COLUMN_WIDTH), 1, COLUMNS);
    float height = top;
    const PaneOps general[] = {{.title = "Window", .shortcuts = of_window},
                               {.title = "Without a mouse", .shortcuts = without_mouse}};
    for (size_t i = 0; i < COUNT_OF(general) + PANE_COUNT; i++) {
        const PaneOps *part =
            i < COUNT_OF(general) ? &general[i] : panes->ops[i - COUNT_OF(general)];
        const Shortcut *shortcuts =
            part == panes->ops[PANE_BOARD] ? look->shortcuts : part->shortcuts;
        int column = 0;
        for (int other = 1; other < columns && other < COLUMNS; other++) {
            column = bottoms[other] < bottoms[column] ? other : column;
        }
        if (shortcuts) {
            Rect place = rect_column(room, column, columns, COLUMN_GAP);
            place.y += bottoms[column];
            bottoms[column] += section(ui, place, part->title, shortcuts, drawn);
            height = MAX(height, bottoms[column]);
        }
    }
    return height;
}

void help_show(Help *help, Ui *ui, const Panes *panes, const Shortcut *of_window)
{
    if (!help->open) {
        return;
    }
    ui->group = "help";
    const float width = MIN(WIDTH, ui->window.width - WINDOW_MARGIN) - SCROLL_BAR_WIDTH;
    const float height = lay_out(ui, (Rect){.width = width}, panes, of_window, false);
    Rect room = widget_dialog(ui, LAYER_DIALOG, "Help", WIDTH, height + FOOT_HEIGHT + 1);
    Rect foot = rect_cut_bottom(&room, 30, FOOT_HEIGHT - 30);
    if (widget_toggle(ui, rect_cut_right(&foot, 90, THEME_GAP), "Close", true) ||
        ui_take_key(ui, SDLK_ESCAPE, 0) || ui_take_key(ui, SDLK_RETURN, 0) ||
        ui_take_key(ui, SDLK_F1, 0)) {
        help->open = false;
    }
    label_draw(ui, foot, ALIGN_LEFT, STYLE_NOTE,
               "Every button is a command too: Ctrl+P finds them all.");
    Rect content = scroll_begin(ui, &help->scroll, room, height);
    content.width = width;
    lay_out(ui, content, panes, of_window, true);
    scroll_end(ui, &help->scroll);
}
