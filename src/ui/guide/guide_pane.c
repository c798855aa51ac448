/* The guide card: what a script or a library program tells the user, or else a welcome. */
#include <string.h>

#include "base/text.h"
#include "editor/built_in.h"
#include "ui/circuit/look.h"
#include "ui/guide/course_dialog.h"
#include "ui/guide/flow.h"
#include "ui/guide/key_legend.h"
#include "ui/guide/lesson_card.h"
#include "ui/pane.h"

typedef struct {
    Scroll scroll;
    uint64_t shown_hash;
    LessonCard lesson;
    CourseDialog course;
} GuidePane;

static const Guide welcome = {
    .title = "Welcome to the KIM-1",
    .text = "Try the keys, choose a program, or drop a tape or a file here. F1 gives help.",
    .buttons = {{"Function generator", "program funcgen"},
                {"First steps", "program first-steps"},
                {"Write a program", "show editor"},
                {"Lessons", "course"},
                {"BASIC", "program basic"},
                {"Lunar lander", "program lander"},
                {"Chess", "program chess"},
                {"Music", "program music"}},
    .button_count = 8,
};

/* The library is the KIM-1's, so another board's welcome leads to its own monitor. */
static const Guide *welcome_of(Shell *shell)
{
    const Guide *other_welcome = look_of(shell_lab(shell), shell_lab(shell)->board)->welcome;
    return other_welcome ? other_welcome : &welcome;
}

static const Guide *guide_of(Shell *shell)
{
    const Guide *guide = &shell_lab(shell)->guide;
    return guide->title[0] || guide->text[0] || guide->button_count > 0 || guide->bindings.count > 0
               ? guide
               : welcome_of(shell);
}

static void click(Shell *shell, const Guide *guide, size_t index)
{
    if (guide == welcome_of(shell)) {
        shell_command(shell, "%s", guide->buttons[index].commands);
    } else {
        /* By its label, so that it runs with no more trust than the script that made it. */
        shell_command(shell, "click %s", shell_quoted(shell, guide->buttons[index].label));
    }
}

static float flow_own_buttons(Shell *shell, const Guide *guide, Rect room, bool shown)
{
    int clicked = -1;
    const float height = flow_buttons(shell_ui(shell), guide->buttons, guide->button_count, room,
                                      shown ? &clicked : NULL);
    if (clicked >= 0) {
        click(shell, guide, (size_t)clicked);
    }
    return height;
}

/* The buttons that fit in one row, and a menu of the others. */
static void show_folded_buttons(Shell *shell, const Guide *guide, Rect row)
{
    Ui *ui = shell_ui(shell);
    const Rect opener = rect_cut_right(&row, menu_width(ui, "More"), THEME_GAP);
    size_t count = guide->button_count - 1;
    while (flow_buttons(ui, guide->buttons, count, row, NULL) > row.height + FLOW_GAP + 1) {
        count--;
    }
    int clicked = -1;
    flow_buttons(ui, guide->buttons, count, row, &clicked);
    MenuItem items[GUIDE_MAX_BUTTONS];
    for (size_t i = count; i < guide->button_count; i++) {
        items[i - count] = (MenuItem){.label = guide->buttons[i].label};
    }
    const Menu menu = {"More", "More", .items = items, .count = guide->button_count - count};
    const int chosen = menu_button(ui, opener, &menu);
    if (clicked >= 0 || chosen >= 0) {
        click(shell, guide, clicked >= 0 ? (size_t)clicked : count + (size_t)chosen);
    }
}

static float flow_card(Shell *shell, Rect room, bool shown)
{
    Ui *ui = shell_ui(shell);
    const Guide *guide = guide_of(shell);
    const float top = room.y;
    room.y += key_legend_flow(ui, &guide->bindings, room, shown);
    room.y += flow_text(ui, room, STYLE_BODY, guide->text, shown);
    room.y += flow_text(ui, room, STYLE_NOTE, guide->note, shown);
    return MAX(room.y - top - FLOW_GAP, 0);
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
    if (label_width(ui, STYLE_TITLE, title) + widget_width(ui, button.label) - 8 > row->width) {
        button.label = "</>";
    }
    if (source && widget_button_with(
                      ui, rect_cut_right(row, widget_width(ui, button.label) - 12, 0), button)) {
        shell_command(shell, "edit %s", shell_lab(shell)->program);
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    GuidePane *pane = state;
    if (lesson_card_draw(&pane->lesson, shell, room)) {
        return;
    }
    Ui *ui = shell_ui(shell);
    const Guide *guide = guide_of(shell);
    const uint64_t hash = damage_hash(0, guide->text, strlen(guide->text));
    if (hash != pane->shown_hash) {
        pane->shown_hash = hash;
        pane->scroll.offset = 0;
    }
    show_source_button(shell, &room.toolbar, guide->title);
    flow_title(ui, rect_inset(room.toolbar, FLOW_MARGIN, 0), guide->title);
    Rect view = rect_inset(room.body, FLOW_MARGIN, 0);
    view.width = MIN(view.width, 720);
    view.y -= 2;
    view.height += 2;

    /* The buttons keep their place at the foot, however long the text is. */
    const float buttons_height = flow_own_buttons(shell, guide, view, false);
    if (guide->button_count > 1 && buttons_height >= view.height * 0.7F) {
        show_folded_buttons(shell, guide, rect_cut_bottom(&view, THEME_CONTROL_HEIGHT, THEME_GAP));
    } else if (guide->button_count > 0) {
        flow_own_buttons(shell, guide,
                         rect_cut_bottom(&view, buttons_height - THEME_GAP, THEME_GAP), true);
    }
    const float height = flow_card(shell, view, false);
    view.width += height > view.height ? SCROLL_BAR_WIDTH : 0;
    flow_card(shell, scroll_begin(ui, &pane->scroll, view, height), true);
    flow_scroll_end(ui, &pane->scroll);
}

static void tick(void *state, Shell *shell)
{
    lesson_watch_tick(&((GuidePane *)state)->lesson.watch, shell);
}

static void update(void *state, Shell *shell)
{
    lesson_watch_update(&((GuidePane *)state)->lesson.watch, shell);
}

static void overlay(void *state, Shell *shell)
{
    course_dialog_show(&((GuidePane *)state)->course, shell);
}

static void close_pane(void *state, Shell *shell)
{
    (void)shell;
    GuidePane *pane = state;
    lesson_card_free(&pane->lesson);
    course_dialog_close(&pane->course);
}

const PaneOps guide_pane = {.name = "guide",
                            .title = "Guide",
                            .state_size = sizeof(GuidePane),
                            .close = close_pane,
                            .tick = tick,
                            .update = update,
                            .draw = draw,
                            .overlay = overlay};
