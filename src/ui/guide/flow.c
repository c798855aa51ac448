#include "ui/guide/flow.h"

#include <string.h>

#include "base/text.h"

#define SMALLEST_TITLE 11.0F

void flow_title(Ui *ui, Rect row, const char *title)
{
    TextStyle style = STYLE_TITLE;
    while (style.size > SMALLEST_TITLE && label_width(ui, style, title) > row.width) {
        style.size -= 1;
    }
    label_draw(ui, row, ALIGN_LEFT, style, title);
}

float flow_text(Ui *ui, Rect room, TextStyle style, const char *text, bool shown)
{
    float height = 0;
    while (*text) {
        char paragraph[sizeof(Guide){0}.text];
        const size_t length = strcspn(text, "\n");
        text_copy(paragraph, length + 1, text);
        text += length + (text[length] == '\n');
        const Rect place = {room.x, room.y + height, room.width, 0};
        height += shown ? label_wrapped(ui, place, style, paragraph)
                        : label_wrapped_height(ui, room.width, style, paragraph);
        height += *text ? 5 : FLOW_GAP;
    }
    return height;
}

float flow_buttons(Ui *ui, const GuideButton *buttons, size_t count, Rect room, int *clicked)
{
    Rect place = {room.x, room.y, 0, THEME_CONTROL_HEIGHT};
    for (size_t i = 0; i < count; i++) {
        const float width = widget_width(ui, buttons[i].label) - 4;
        place.width = MIN(width, room.width);
        if (rect_right(place) > rect_right(room) + 0.5F) {
            place.x = room.x;
            place.y += THEME_CONTROL_HEIGHT + THEME_GAP;
        }
        if (clicked && widget_button(ui, place, buttons[i].label)) {
            *clicked = (int)i;
        }
        place.x += place.width + THEME_GAP;
    }
    return count > 0 ? rect_bottom(place) - room.y + FLOW_GAP : 0;
}

void flow_scroll_end(Ui *ui, Scroll *scroll)
{
    Rect view = scroll->view;
    if (scroll->offset < scroll->limit) {
        canvas_gradient(ui->canvas, rect_cut_bottom(&view, 14, 0), 0, color_fade(COLOR_CARD, 0),
                        COLOR_CARD);
    }
    scroll_end(ui, scroll);
}
