#include "ui/finder/finder_view.h"

#include <string.h>

#include "base/text.h"
#include "ui/debugger/completing.h"

#define MARGIN 6.0F
#define PADDING 10.0F
#define PROGRAMS_WIDTH 860.0F
#define ALL_WIDTH 800.0F
#define TALLEST 700.0F
#define FIELD_HEIGHT 32.0F
#define GROUPS_WIDTH 170.0F
#define LEAST_WIDE 510.0F /* Anything narrower is laid out for a phone. */
#define FOOT_HEIGHT 18.0F
#define RESULT_PITCH 18.0F
#define USAGE_STYLE STYLE_MONO(COLOR_BRIGHT)

enum { MOST_GROUPS = 32 };

static size_t count_lines(const Buffer *text)
{
    size_t count = 0;
    for (size_t i = 0; i < text->size; i++) {
        count += text->bytes[i] == '\n';
    }
    return count;
}

/* Returns its height. Nothing is drawn in a `room` without height. */
static float show_usage(Ui *ui, Rect room, const Command *command)
{
    char usage[FIELD_SIZE];
    text_format(usage, sizeof usage, "%s %s", command->name, command->usage);
    room = rect_inset(room, PADDING, 0);
    const float top = label_wrapped_height(ui, room.width, USAGE_STYLE, usage) + 4;
    if (room.height > 0) {
        label_wrapped(ui, room, USAGE_STYLE, usage);
        label_wrapped(ui, (Rect){room.x, room.y + top, room.width, 0}, STYLE_BODY, command->help);
    }
    return top + label_wrapped_height(ui, room.width, STYLE_BODY, command->help) + PADDING;
}

/* The Programs menu keeps its size, so that its groups stay under the pointer. */
static Rect place(const Finder *finder, Ui *ui)
{
    Rect room = rect_inset(ui->window, MARGIN, MARGIN);
    if (finder->scope == FINDER_PROGRAMS) {
        rect_cut_top(&room, rect_bottom(finder->anchor) + 4 - room.y, 0);
        const float width = MIN(room.width, PROGRAMS_WIDTH);
        return (Rect){MIN(finder->anchor.x, rect_right(room) - width), room.y, width,
                      MIN(room.height, TALLEST)};
    }
    rect_cut_top(&room, room.width > ALL_WIDTH ? 44 : 0, 0);
    Rect box = rect_centred(room, MIN(room.width, ALL_WIDTH), room.height);
    const float width = box.width - 2 * PADDING;
    float content = (float)count_lines(&finder->result) * RESULT_PITCH + 2 * MARGIN;
    if (!finder->shows_result) {
        content = finder->list.entries.count > 0 ? entry_list_height(&finder->list, width) : 40;
        content += finder->command ? show_usage(ui, (Rect){.width = width}, finder->command) : 0;
    }
    const float foot = width >= LEAST_WIDE ? FOOT_HEIGHT + PADDING : 0;
    const float height = content + FIELD_HEIGHT + foot + 3 * PADDING + 1;
    box.height = MIN(height, MIN(room.height, TALLEST - 100));
    return box;
}

static void choose_group(Finder *finder, Shell *shell, const char *group)
{
    finder->group = group;
    field_set(&finder->query, "");
    finder_search(finder, shell);
    ui_focus(shell_ui(shell), &finder->query);
}

/* A column beside the list, or on a phone a menu above it. */
static void show_groups(Finder *finder, Shell *shell, Rect *room)
{
    Ui *ui = shell_ui(shell);
    MenuItem groups[MOST_GROUPS] = {{"All programs", .checked = !finder->group}};
    size_t sizes[MOST_GROUPS] = {finder->entries.count};
    size_t count = 1;
    size_t current = 0;
    for (size_t i = 0; i < finder->entries.count && count < MOST_GROUPS; i++) {
        const char *group = finder->entries.all[i].group;
        if (strcmp(group, groups[count - 1].label) != 0) {
            current = finder->group && strcmp(group, finder->group) == 0 ? count : current;
            groups[count] = (MenuItem){group, .checked = current == count};
            count++;
        }
        sizes[count - 1]++;
    }
    size_t chosen = count;
    if (!finder->query.text[0] && ui_has_focus(ui, &finder->query)) {
        chosen = ui_take_key(ui, SDLK_RIGHT, 0)  ? (current + 1) % count
                 : ui_take_key(ui, SDLK_LEFT, 0) ? (current + count - 1) % count
                                                 : count;
    }
    if (room->width < LEAST_WIDE) {
        const Menu menu = {"Group", groups[current].label, .items = groups, .count = count};
        const int picked = menu_button(ui, rect_cut_top(room, FIELD_HEIGHT, MARGIN), &menu);
        chosen = picked >= 0 ? (size_t)picked : chosen;
    } else {
        Rect side = rect_cut_left(room, GROUPS_WIDTH, PADDING);
        canvas_fill(ui->canvas, side, THEME_CONTROL_RADIUS, COLOR_WELL);
        side = rect_inset(side, 4, 4);
        const float pitch = MIN(30, side.height / (float)count);
        for (size_t i = 0; i < count; i++) {
            const Rect row = rect_cut_top(&side, pitch, 0);
            char name[64];
            text_format(name, sizeof name, "Group %s", groups[i].label);
            chosen = widget_button_with(ui, row, (Button){.name = name, .flat = true}) ? i : chosen;
            if (i == current) {
                canvas_fill(ui->canvas, row, THEME_CONTROL_RADIUS, COLOR_ACCENT_FILL);
                canvas_fill(ui->canvas, (Rect){row.x, row.y + 5, 3, pitch - 10}, 1, COLOR_ACCENT);
            }
            label_draw(ui, rect_inset(row, 10, 0), ALIGN_LEFT,
                       STYLE_SANS(i == current ? COLOR_ACCENT : COLOR_TEXT), groups[i].label);
            label_printf(ui, rect_inset(row, 8, 0), ALIGN_RIGHT, STYLE_NOTE, "%zu", sizes[i]);
        }
    }
    if (chosen < count) {
        choose_group(finder, shell, chosen > 0 ? groups[chosen].label : NULL);
    }
}

static void show_result(Finder *finder, Ui *ui, Rect room)
{
    Scroll *scroll = &finder->result_scroll;
    const int lines = ui_take_key(ui, SDLK_DOWN, 0) - ui_take_key(ui, SDLK_UP, 0);
    const int pages = ui_take_key(ui, SDLK_PAGEDOWN, 0) - ui_take_key(ui, SDLK_PAGEUP, 0);
    scroll->offset += (float)lines * RESULT_PITCH + (float)pages * (room.height - 2 * RESULT_PITCH);
    canvas_fill(ui->canvas, room, THEME_CONTROL_RADIUS, COLOR_WELL);
    const size_t count = count_lines(&finder->result);
    const Rect content =
        scroll_begin(ui, scroll, rect_inset(room, 8, MARGIN), (float)count * RESULT_PITCH);
    const RowRange rows = scroll_rows(scroll, RESULT_PITCH, count);
    const char *line = buffer_text(&finder->result);
    for (size_t i = 0; i < rows.end; i++) {
        const size_t length = strcspn(line, "\n");
        if (i >= rows.first) {
            const Rect row = {content.x, content.y + (float)i * RESULT_PITCH, content.width,
                              RESULT_PITCH};
            label_printf(ui, row, ALIGN_LEFT, STYLE_MONO(COLOR_TEXT), "%.*s", (int)length, line);
        }
        line += length + (line[length] != '\0');
    }
    scroll_end(ui, scroll);
}

static const char *keys_hint(const Finder *finder)
{
    if (finder->shows_result) {
        return "Enter runs it again  ·  Type to find something else  ·  Esc closes";
    }
    if (finder->command) {
        return "Tab completes a word  ·  Enter runs the line  ·  Esc closes";
    }
    return finder->scope == FINDER_PROGRAMS
               ? "↑ ↓ choose a program  ·  ← → choose a group  ·  Enter starts it  ·  Esc closes"
               : "↑ ↓ choose  ·  Enter does it  ·  Esc closes";
}

/* True if Enter was pressed. */
static bool show_query(Finder *finder, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    const Button close = {"✕", "Close", "Close (Esc)", .flat = true};
    if (widget_button_with(ui, rect_cut_right(&row, FIELD_HEIGHT, MARGIN), close)) {
        finder->scope = FINDER_CLOSED;
    }
    if (ui_is_live(ui)) {
        /* Typing always searches, wherever Tab has led. */
        (ui->input.kind == INPUT_TEXT ? ui_focus : ui_offer_focus)(ui, &finder->query);
    }
    const uint64_t before = damage_hash(0, finder->query.text, strlen(finder->query.text));
    if (finder->command) {
        completing_follow_tab(shell, &finder->query, "");
    }
    const FieldEvent event =
        field_edit(ui, row, &finder->query, "Search",
                   finder->scope == FINDER_PROGRAMS ? "Search the programs"
                                                    : "Find a program, a pane or a command");
    if (before != damage_hash(0, finder->query.text, strlen(finder->query.text))) {
        finder->group = NULL;
        finder_search(finder, shell);
    }
    return event == FIELD_ENTERED && !ui->input.repeated;
}

static bool is_dismissed(Ui *ui, Rect box)
{
    const bool is_pressed = ui->input.kind == INPUT_PRESS || ui->input.kind == INPUT_CONTEXT;
    return (ui_is_live(ui) && is_pressed && !rect_contains(box, ui->pointer)) ||
           ui_take_key(ui, SDLK_ESCAPE, 0);
}

bool finder_view_show(Finder *finder, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    finder_await_result(finder, shell);
    if (finder->scope == FINDER_CLOSED) {
        return false;
    }
    ui->group = finder->scope == FINDER_PROGRAMS ? "menu" : "finder";
    ui_layer(ui, LAYER_DIALOG);
    if (ui_take_key(ui, SDLK_p, INPUT_CTRL)) {
        finder->query.anchor = 0;
        finder->query.caret = strlen(finder->query.text);
        ui_focus(ui, &finder->query);
    }
    const Rect box = place(finder, ui);
    if (is_dismissed(ui, box)) {
        finder->scope = FINDER_CLOSED;
        return false;
    }
    if (finder->scope == FINDER_ALL) {
        canvas_fill(ui->canvas, ui->window, 0, color_fade(COLOR_SHADOW, 0.5F));
    }
    widget_popup(ui, box, THEME_CARD_RADIUS);
    Rect room = rect_inset(box, PADDING, PADDING);
    const Rect top = rect_cut_top(&room, FIELD_HEIGHT, PADDING);
    if (room.width >= LEAST_WIDE) {
        label_draw(ui, rect_inset(rect_cut_bottom(&room, FOOT_HEIGHT, PADDING), 4, 0), ALIGN_LEFT,
                   STYLE_SMALL(COLOR_FAINT), keys_hint(finder));
    }
    if (finder->scope == FINDER_PROGRAMS) {
        show_groups(finder, shell, &room);
    }
    bool chosen = show_query(finder, shell, top);
    if (finder->shows_result) {
        show_result(finder, ui, room);
        if (chosen) {
            finder_run_again(finder, shell);
        }
        return false;
    }
    if (finder->command) {
        rect_cut_top(&room, show_usage(ui, room, finder->command), 0);
    }
    if (finder->list.entries.count == 0) {
        label_draw(ui, rect_cut_top(&room, 40, 0), ALIGN_CENTRE, STYLE_SANS(COLOR_DIM),
                   "Nothing has that name. Try fewer letters.");
    }
    entry_list_follow_keys(&finder->list, ui);
    chosen |= entry_list_show(&finder->list, ui, room);
    return chosen && finder_choose(finder, shell);
}
