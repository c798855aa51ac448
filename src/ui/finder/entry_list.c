#include "ui/finder/entry_list.h"

#include <string.h>

#define ONE_LINE_HEIGHT 26.0F
#define TWO_LINES_HEIGHT 44.0F
#define HEADING_HEIGHT 28.0F
#define LEAST_ONE_LINE_WIDTH 600.0F
#define TITLE_WIDTH 200.0F
#define CHECK_WIDTH 22.0F

enum { ROWS_PER_PAGE = 10 };

void entry_list_start_at(EntryList *list, size_t index)
{
    list->highlighted = index;
    list->scroll.offset = 0;
    list->centres = true;
}

void entry_list_follow_keys(EntryList *list, Ui *ui)
{
    const size_t count = list->entries.count;
    const size_t before = list->highlighted;
    if (count == 0) {
        return;
    }
    if (ui_take_key(ui, SDLK_DOWN, 0)) {
        list->highlighted = (before + 1) % count;
    } else if (ui_take_key(ui, SDLK_UP, 0)) {
        list->highlighted = (before + count - 1) % count;
    } else if (ui_take_key(ui, SDLK_PAGEDOWN, 0)) {
        list->highlighted = MIN(before + ROWS_PER_PAGE, count - 1);
    } else if (ui_take_key(ui, SDLK_PAGEUP, 0)) {
        list->highlighted = before - MIN(before, ROWS_PER_PAGE);
    }
    list->reveals |= list->highlighted != before;
}

static bool has_heading(const EntryList *list, size_t index)
{
    const Entry *entries = list->entries.all;
    return list->has_headings &&
           (index == 0 || strcmp(entries[index].group, entries[index - 1].group) != 0);
}

static float row_height(float width)
{
    return width >= LEAST_ONE_LINE_WIDTH ? ONE_LINE_HEIGHT : TWO_LINES_HEIGHT;
}

/* Of the first `count` rows. */
static float height_of(const EntryList *list, size_t count, float width)
{
    float height = 0;
    for (size_t i = 0; i < count; i++) {
        height += row_height(width) + (has_heading(list, i) ? HEADING_HEIGHT : 0);
    }
    return height;
}

float entry_list_height(const EntryList *list, float width)
{
    return height_of(list, list->entries.count, width);
}

static void draw_title(Ui *ui, Rect rect, const Entry *entry)
{
    const TextStyle style =
        entry->kind >= ENTRY_COMMAND ? STYLE_MONO(COLOR_BRIGHT) : STYLE_SANS(COLOR_BRIGHT);
    rect_cut_left(&rect, label_draw(ui, rect, ALIGN_LEFT, style, entry->title), 8);
    if (entry->kind == ENTRY_COMMAND) {
        label_draw(ui, rect, ALIGN_LEFT, (TextStyle){FACE_MONO, 11, COLOR_FAINT},
                   entry->command->usage);
    }
}

static void draw_entry(Ui *ui, Rect row, const Entry *entry, bool names_group)
{
    const Rect mark = rect_cut_left(&row, CHECK_WIDTH, 0);
    if (entry->is_current) {
        label_draw(ui, mark, ALIGN_CENTRE, STYLE_SANS(COLOR_ACCENT), "✓");
    }
    rect_cut_right(&row, 8, 0);
    const bool has_two_lines = row.height > ONE_LINE_HEIGHT;
    row = rect_inset(row, 0, 4);
    Rect title = has_two_lines ? rect_cut_top(&row, row.height / 2, 0)
                               : rect_cut_left(&row, TITLE_WIDTH, THEME_PADDING);
    if (names_group) {
        Rect *place = has_two_lines ? &title : &row;
        const TextStyle style = STYLE_SMALL(COLOR_ACCENT);
        rect_cut_right(place, label_draw(ui, *place, ALIGN_RIGHT, style, entry->group), 10);
    }
    draw_title(ui, title, entry);
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, entry->line);
}

static bool show_row(EntryList *list, Ui *ui, Rect row, size_t index)
{
    const Entry *entry = &list->entries.all[index];
    ui_name(ui, row, entry->title, entry->is_current);
    const Touch touch = ui_sense(ui, row, NULL);
    if (touch.clicked || (touch.hovered && ui->input.kind == INPUT_MOVE)) {
        list->highlighted = index;
    }
    if (index == list->highlighted) {
        canvas_fill(ui->canvas, row, THEME_CONTROL_RADIUS, COLOR_ACCENT_FILL);
        canvas_outline(ui->canvas, row, THEME_CONTROL_RADIUS, 1, COLOR_ACCENT);
    }
    draw_entry(ui, row, entry, !list->has_headings);
    return touch.clicked;
}

static void follow_highlight(EntryList *list, Rect rect)
{
    if (list->entries.count > 0 && (list->reveals || list->centres)) {
        const float bottom = height_of(list, list->highlighted + 1, rect.width);
        const float height = row_height(rect.width) + HEADING_HEIGHT;
        if (list->reveals) {
            scroll_reveal(&list->scroll, bottom - height, height);
        } else if (bottom > rect.height) {
            list->scroll.offset = bottom - rect.height / 2;
        }
    }
    list->reveals = list->centres = false;
}

bool entry_list_show(EntryList *list, Ui *ui, Rect rect)
{
    follow_highlight(list, rect);
    Rect rest = scroll_begin(ui, &list->scroll, rect, entry_list_height(list, rect.width));
    bool clicked = false;
    for (size_t i = 0; i < list->entries.count && rest.y < rect_bottom(rect); i++) {
        if (has_heading(list, i)) {
            Rect heading = rect_inset(rect_cut_top(&rest, HEADING_HEIGHT, 0), 6, 0);
            rect_cut_top(&heading, 6, 0);
            const char *group = list->entries.all[i].group;
            rect_cut_left(&heading,
                          label_draw(ui, heading, ALIGN_LEFT, STYLE_CAPTION(COLOR_ACCENT), group),
                          8);
            canvas_fill(ui->canvas, rect_centred(heading, heading.width, 1), 0, COLOR_EDGE);
        }
        const Rect row = rect_cut_top(&rest, row_height(rect.width), 0);
        if (rect_bottom(row) > rect.y) {
            clicked |= show_row(list, ui, row, i);
        }
    }
    scroll_end(ui, &list->scroll);
    return clicked;
}
