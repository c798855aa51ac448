/* The guide card: what a script or a library program tells the user, or else a welcome. */
#include <string.h>

#include "base/text.h"
#include "editor/built_in.h"
#include "ui/guide/key_legend.h"
#include "ui/pane.h"

#define MARGIN 2.0F
#define PART_GAP 9.0F

typedef struct {
    Scroll scroll;
    uint64_t shown_hash;
} GuidePane;

static const Guide welcome = {
    .title = "Welcome to the KIM-1",
    .text = "Try the keys, choose a program above, or drop a tape or a program file here.",
    .buttons = {{"Function generator", "program funcgen"},
                {"First steps", "program first-steps"},
                {"Write a program", "show editor"}},
    .button_count = 3,
    .note = "F1 shows the shortcuts.",
};

static const Guide *guide_of(Shell *shell)
{
    const Guide *guide = &shell_lab(shell)->guide;
    return guide->title[0] || guide->text[0] || guide->button_count > 0 || guide->bindings.count > 0
               ? guide
               : &welcome;
}

static void click(Shell *shell, const Guide *guide, size_t index)
{
    if (guide == &welcome) {
        shell_command(shell, "%s", guide->buttons[index].commands);
    } else {
        /* By its label, so that it runs with no more trust than the script that made it. */
        shell_command(shell, "click %s", shell_quoted(shell, guide->buttons[index].label));
    }
}

/* These lay their part out from the top of `room`, and return its height. */
static float flow_buttons(Shell *shell, const Guide *guide, Rect room, bool shown)
{
    Ui *ui = shell_ui(shell);
    Rect place = {room.x, room.y, 0, THEME_CONTROL_HEIGHT};
    for (size_t i = 0; i < guide->button_count; i++) {
        const float width = widget_width(ui, guide->buttons[i].label) - 4;
        place.width = MIN(width, room.width);
        if (rect_right(place) > rect_right(room) + 0.5F) {
            place.x = room.x;
            place.y += THEME_CONTROL_HEIGHT + THEME_GAP;
        }
        if (shown && widget_button(ui, place, guide->buttons[i].label)) {
            click(shell, guide, i);
        }
        place.x += place.width + THEME_GAP;
    }
    return guide->button_count > 0 ? rect_bottom(place) - room.y + PART_GAP : 0;
}

static float flow_text(Ui *ui, Rect room, TextStyle style, const char *text, bool shown)
{
    float height = 0;
    while (*text) {
        char paragraph[sizeof welcome.text];
        const size_t length = strcspn(text, "\n");
        text_copy(paragraph, length + 1, text);
        text += length + (text[length] == '\n');
        const Rect place = {room.x, room.y + height, room.width, 0};
        height += shown ? label_wrapped(ui, place, style, paragraph)
                        : label_wrapped_height(ui, room.width, style, paragraph);
        height += *text ? 5 : PART_GAP;
    }
    return height;
}

static float flow_card(Shell *shell, Rect room, bool with_buttons, bool shown)
{
    Ui *ui = shell_ui(shell);
    const Guide *guide = guide_of(shell);
    const float top = room.y;
    room.y += key_legend_flow(ui, &guide->bindings, room, shown);
    room.y += flow_text(ui, room, STYLE_BODY, guide->text, shown);
    room.y += with_buttons ? flow_buttons(shell, guide, room, shown) : 0;
    room.y += flow_text(ui, room, STYLE_NOTE, guide->note, shown);
    return MAX(room.y - top - PART_GAP, 0);
}

/* Takes its place from the right of the title's row. */
static void show_source_button(Shell *shell, Rect *row, const char *title)
{
    Ui *ui = shell_ui(shell);
    const LibraryText *source = built_in_source_of(shell_lab(shell)->program);
    Button button = {"Show the source", "Show the source",
                     "Show the source, to read or to change and run as a copy", .flat = true,
                     .color = COLOR_ACCENT};
    if (label_width(ui, STYLE_TITLE, title) + widget_width(ui, button.label) - 8 > row->width) {
        button.label = "Source";
    }
    if (source && widget_button_with(
                      ui, rect_cut_right(row, widget_width(ui, button.label) - 12, 0), button)) {
        shell_command(shell, "edit %s", shell_lab(shell)->program);
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    GuidePane *pane = state;
    Ui *ui = shell_ui(shell);
    const Guide *guide = guide_of(shell);
    const uint64_t hash = damage_hash(0, guide->text, strlen(guide->text));
    if (hash != pane->shown_hash) {
        pane->shown_hash = hash;
        pane->scroll.offset = 0;
    }
    show_source_button(shell, &room.toolbar, guide->title);
    label_draw(ui, rect_inset(room.toolbar, MARGIN, 0), ALIGN_LEFT, STYLE_TITLE, guide->title);
    Rect view = rect_inset(room.body, MARGIN, 0);
    view.width = MIN(view.width, 720);
    view.y -= 2;
    view.height += 2;

    /* The buttons keep their place at the foot, however long the text is, if there is room. */
    const float buttons_height = flow_buttons(shell, guide, view, false);
    const bool pinned = guide->button_count > 0 && buttons_height < view.height * 0.7F;
    if (pinned) {
        flow_buttons(shell, guide, rect_cut_bottom(&view, buttons_height - THEME_GAP, THEME_GAP),
                     true);
    }
    const float height = flow_card(shell, view, !pinned, false);
    view.width += height > view.height ? SCROLL_BAR_WIDTH : 0;
    flow_card(shell, scroll_begin(ui, &pane->scroll, view, height), !pinned, true);
    if (pane->scroll.offset < pane->scroll.limit) {
        canvas_gradient(ui->canvas, rect_cut_bottom(&view, 14, 0), 0, color_fade(COLOR_CARD, 0),
                        COLOR_CARD);
    }
    scroll_end(ui, &pane->scroll);
}

const PaneOps guide_pane = {
    .name = "guide", .title = "Guide", .state_size = sizeof(GuidePane), .draw = draw};
