#include "ui/debugger/watch_list.h"

#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "debugger/debugger.h"
#include "ui/debugger/completing.h"
#include "ui/debugger/rows.h"

/* The formats come first. */
enum { DO_GO_BACK = VARIABLE_FORMAT_COUNT, DO_STOP, DO_REMOVE, DO_COUNT };

static void look(WatchList *list, Lab *lab)
{
    const Board *board = lab_board(lab);
    if (!lab->paused) {
        return;
    }
    if (board->cpu.cycle != list->seen_at) {
        memcpy(list->before, list->seen_at > 0 ? list->seen : board->ram, sizeof list->before);
        memcpy(list->seen, board->ram, sizeof list->seen);
        list->seen_at = board->cpu.cycle;
    }
}

static bool has_changed(const WatchList *list, Lab *lab, const Variable *variable, uint16_t address)
{
    const Board *board = lab_board(lab);
    bool changed = false;
    for (unsigned i = 0; lab->paused && i < variable_size(variable, board, address); i++) {
        const Cell cell = board_decode(board, (uint16_t)(address + i));
        changed |=
            cell.region == REGION_RAM && board->ram[cell.address] != list->before[cell.address];
    }
    return changed;
}

/* Returns whether its menu is asked for. */
static bool show_row(const WatchList *list, Shell *shell, Rect row, const Variable *variable)
{
    Ui *ui = shell_ui(shell);
    Lab *lab = shell_lab(shell);
    char name[sizeof variable->name + 16];
    text_format(name, sizeof name, "Variable %s", variable->name);
    const Touch touch = ui_touch(ui, row, name);
    if (touch.hovered) {
        canvas_fill(ui->canvas, row, 0, COLOR_CARD);
    }
    row = rect_inset(row, WORKBENCH_MARGIN, 0);
    row.width -= 4 + label_draw(ui, row, ALIGN_RIGHT, STYLE_SMALL(COLOR_FAINT), "▾");
    const float name_width =
        label_draw(ui, (Rect){row.x, row.y, row.width / 2, row.height}, ALIGN_LEFT,
                   WORKBENCH_STYLE(COLOR_CHANNEL_2), variable->name);
    rect_cut_left(&row, name_width, 8);
    uint16_t address = 0;
    if (!variable_address(lab, variable, &address)) {
        label_draw(ui, row, ALIGN_RIGHT, STYLE_NOTE, "not loaded");
    } else if (ui->drawing) {
        Buffer value = {0};
        variable_value(variable, lab_board(lab), address, &value);
        const bool changed = has_changed(list, lab, variable, address);
        label_marked(ui, row, ALIGN_RIGHT, WORKBENCH_STYLE(changed ? COLOR_ACCENT : COLOR_BRIGHT),
                     buffer_text(&value), changed);
        buffer_free(&value);
    }
    return touch.clicked || touch.context;
}

static void show_menu(const WatchList *list, Shell *shell, Variable variable, bool open)
{
    Lab *lab = shell_lab(shell);
    uint16_t address = 0;
    const bool is_lost = !variable_address(lab, &variable, &address);
    const bool is_watched = debugger_selected(lab)->points.events_at[address] & ON_WRITE;
    MenuItem items[DO_COUNT] = {
        [VARIABLE_BYTE] = {"As a byte", .disabled = is_lost},
        [VARIABLE_WORD] = {"As a word", .disabled = is_lost},
        [VARIABLE_TEXT] = {"As text", .disabled = is_lost},
        [DO_GO_BACK] = {"Go back to where it was last written", .disabled = is_lost},
        [DO_STOP] = {"Stop when it is written", .checked = is_watched, .disabled = is_lost},
        [DO_REMOVE] = {"Remove", .disabled = false},
    };
    items[variable.format].checked = true;
    const Menu menu = {.name = "Variable menu", .items = items, .count = DO_COUNT};
    const int chosen =
        menu_popup(shell_ui(shell), (Rect){list->menu_at.x, list->menu_at.y, 0, 0}, open, &menu);
    if (chosen < 0) {
        return;
    }
    const unsigned size = variable_size(&variable, lab_board(lab), address);
    const unsigned last = MIN(address + size - 1, UINT16_MAX);
    const char *name = shell_quoted(shell, variable.name);
    if (chosen == DO_GO_BACK) {
        shell_command(shell, "back write $%04X $%04X", address, last);
    } else if (chosen == DO_STOP && is_watched) {
        shell_command(shell, "watch clear $%04X", address);
    } else if (chosen == DO_STOP) {
        shell_command(shell, "watch $%04X $%04X", address, last);
    } else if (chosen == DO_REMOVE) {
        shell_command(shell, "variables remove %s", name);
    } else if (variable.count > 0) {
        shell_command(shell, "variables add %s %s %u", name, variable_format_names[chosen],
                      variable.count);
    } else {
        shell_command(shell, "variables add %s %s", name, variable_format_names[chosen]);
    }
}

void watch_list_show(WatchList *list, Shell *shell, Rect body)
{
    Ui *ui = shell_ui(shell);
    const Variables *variables = &debugger_selected(shell_lab(shell))->variables;
    if (!shell_is_busy(shell)) {
        look(list, shell_lab(shell));
    }
    if (variables->count == 0) {
        label_wrapped(ui, rect_inset(body, WORKBENCH_MARGIN, 4), STYLE_NOTE,
                      "Type a name to see its value, as in: count, sum word, table byte 8");
    }
    const Rect content =
        scroll_begin(ui, &list->scroll, body, (float)variables->count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(&list->scroll, WORKBENCH_ROW, variables->count);
    bool wants_menu = false;
    for (size_t i = range.first; i < range.end; i++) {
        if (show_row(list, shell, workbench_row(content, i), &variables->items[i])) {
            wants_menu = true;
            list->menu_row = i;
            list->menu_at = ui->pointer;
        }
    }
    scroll_end(ui, &list->scroll);
    if (list->menu_row < variables->count) {
        show_menu(list, shell, variables->items[list->menu_row], wants_menu);
    }
}

void watch_list_show_field(WatchList *list, Shell *shell, Rect row)
{
    Field *field = &list->new_variable;
    completing_follow_tab(shell, field, "peek ");
    if (field_edit(shell_ui(shell), row, field, "New variable", "Watch a variable…") ==
            FIELD_ENTERED &&
        field->text[0]) {
        shell_command(shell, "variables add %s", field->text);
        field_set(field, "");
    }
}
