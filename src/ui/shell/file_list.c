#include "ui/shell/file_list.h"

#include "base/text.h"

#define ROW_HEIGHT 24.0F

enum { PAGE_ROWS = 10 };

bool file_list_enter(FileList *list, const char *folder, Error *error)
{
    char absolute[PATH_SIZE];
    FolderListing listing;
    if (!folder_absolute(folder, absolute, error) || !folder_list(absolute, &listing, error)) {
        return false;
    }
    folder_listing_free(&list->listing);
    text_copy(list->folder, sizeof list->folder, absolute);
    list->listing = listing;
    list->selected = NULL;
    list->scroll.offset = 0;
    return true;
}

void file_list_seek(FileList *list, const char *start)
{
    list->selected = NULL;
    for (size_t i = 0; i < list->listing.count; i++) {
        if (text_starts_nocase(list->listing.entries[i].name, start)) {
            scroll_reveal(&list->scroll, (float)i * ROW_HEIGHT, ROW_HEIGHT);
            return;
        }
    }
}

static bool follow_keys(Ui *ui, FileList *list)
{
    const int step =
        ui_take_key(ui, SDLK_DOWN, 0) - ui_take_key(ui, SDLK_UP, 0) +
        PAGE_ROWS * (ui_take_key(ui, SDLK_PAGEDOWN, 0) - ui_take_key(ui, SDLK_PAGEUP, 0));
    if (step == 0 || list->listing.count == 0) {
        return false;
    }
    const ptrdiff_t wanted = list->selected ? list->selected - list->listing.entries + step : 0;
    const ptrdiff_t index = CLAMP(wanted, 0, (ptrdiff_t)list->listing.count - 1);
    list->selected = &list->listing.entries[index];
    scroll_reveal(&list->scroll, (float)index * ROW_HEIGHT, ROW_HEIGHT);
    return true;
}

static void draw_page_icon(Canvas *canvas, Rect page)
{
    const float fold = 4;
    const Point corners[] = {{page.x, page.y},
                             {rect_right(page) - fold, page.y},
                             {rect_right(page), page.y + fold},
                             {rect_right(page), rect_bottom(page)},
                             {page.x, rect_bottom(page)}};
    canvas_polygon(canvas, corners, COUNT_OF(corners), COLOR_DIM);
    for (int line = 0; line < 3; line++) {
        canvas_fill(canvas, (Rect){page.x + 2, page.y + 5 + 3 * (float)line, page.width - 4, 1}, 0,
                    COLOR_WELL);
    }
}

static void draw_entry(Ui *ui, const FolderEntry *entry, Rect row)
{
    rect_cut_left(&row, 8, 0);
    const Rect icon = rect_centred(rect_cut_left(&row, 16, 8), 14, 12);
    const Rect size = rect_cut_right(&row, 80, 8);
    if (entry->is_folder) {
        canvas_fill(ui->canvas, (Rect){icon.x, icon.y, 7, 5}, 1.5F, COLOR_ACCENT);
        canvas_fill(ui->canvas, (Rect){icon.x, icon.y + 2, 14, 10}, 1.5F, COLOR_ACCENT);
    } else {
        draw_page_icon(ui->canvas, rect_inset(icon, 2, -1));
        static const char *const units[] = {"B", "KiB", "MiB", "GiB"};
        double amount = (double)entry->size_bytes;
        size_t unit = 0;
        for (; amount >= 1024 && unit + 1 < COUNT_OF(units); unit++) {
            amount /= 1024;
        }
        label_printf(ui, rect_inset(size, 8, 0), ALIGN_RIGHT, STYLE_NOTE, "%.*f %s",
                     unit > 0 && amount < 10, amount, units[unit]);
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_BODY, entry->name);
}

FileListEvent file_list_show(Ui *ui, FileList *list, Rect rect)
{
    FileListEvent event = follow_keys(ui, list) ? FILE_LIST_SELECTED : FILE_LIST_IDLE;
    const size_t count = list->listing.count;
    ui_stop(ui, rect, STOP_KEYED, NULL);
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    if (count == 0) {
        label_draw(ui, rect, ALIGN_CENTRE, STYLE_NOTE, "This folder is empty.");
    }
    const Rect content =
        scroll_begin(ui, &list->scroll, rect_inset(rect, 4, 4), (float)count * ROW_HEIGHT);
    const RowRange rows = scroll_rows(&list->scroll, ROW_HEIGHT, count);
    for (size_t i = rows.first; i < rows.end; i++) {
        const FolderEntry *entry = &list->listing.entries[i];
        const Rect row = {content.x, content.y + (float)i * ROW_HEIGHT, content.width, ROW_HEIGHT};
        const Touch touch = ui_sense(ui, row, entry->name);
        if (touch.pressed) {
            const bool again = ui->input.clicks % 2 == 0 && list->selected == entry;
            event = again ? FILE_LIST_ACTIVATED : FILE_LIST_SELECTED;
            list->selected = entry;
        }
        if (list->selected == entry || touch.hovered) {
            canvas_fill(ui->canvas, row, 4,
                        list->selected == entry ? COLOR_ACCENT_FILL : COLOR_CARD);
        }
        if (list->selected == entry) {
            canvas_outline(ui->canvas, row, 4, 1, COLOR_ACCENT);
        }
        draw_entry(ui, entry, row);
    }
    scroll_end(ui, &list->scroll);
    return event;
}
