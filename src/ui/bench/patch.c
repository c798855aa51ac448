#include "ui/bench/patch.h"

#include <math.h>
#include <string.h>

#include "base/text.h"
#include "ui/bench/signal_menus.h"

#define COLOR_LINE color_mix(COLOR_WELL, COLOR_EDGE, 0.6F)

bool patch_lists(const Device *device)
{
    return device->attached && device->ops->presence != DEVICE_BUILT_IN;
}

static float rows_height(const PatchGrid *grid, const Bench *bench)
{
    size_t count = bench->wiring.count;
    for (size_t i = 0; i < bench->device_count; i++) {
        count += patch_lists(bench->devices[i]);
    }
    return (float)count * grid->row_height + 4;
}

float patch_height(const Bench *bench, float width)
{
    PatchGrid grid;
    patch_grid_lay_out(&grid, (Rect){.width = width});
    return grid.header_height + rows_height(&grid, bench);
}

static void draw_joints(const PatchGrid *grid, Rect row, SignalMask reads, SignalMask drives,
                        bool from_label)
{
    Canvas *canvas = grid->ui->canvas;
    const float y = floorf(rect_centre(row).y) + 0.5F;
    const SignalMask joined = (reads | drives) & (signal_bit(PATCH_COLUMNS) - 1);
    float left = from_label ? row.x + grid->label_width - 2 : rect_right(row);
    float right = 0;
    for (SignalMask rest = joined; rest;) {
        const float x = grid->x[signal_take(&rest)];
        left = MIN(left, x);
        right = MAX(right, x);
    }
    if (joined) {
        canvas_line(canvas, (Point){left, y}, (Point){right, y}, 1.2F, COLOR_FAINT);
    }
    for (SignalMask rest = joined; rest;) {
        const SignalId pin = signal_take(&rest);
        const bool up = drives & signal_bit(pin);
        patch_grid_arrow(canvas, (Point){grid->x[pin], y}, grid->roomy ? 6 : 4.5F, up,
                         !up                              ? COLOR_READS
                         : grid->fought & signal_bit(pin) ? COLOR_BAD
                                                          : COLOR_DRIVES);
        if (up && grid->fought & signal_bit(pin)) {
            label_draw(grid->ui, (Rect){grid->x[pin] + 4, y - 8, 8, 12}, ALIGN_CENTRE,
                       STYLE_CAPTION(COLOR_BAD), "!");
        }
    }
}

static bool can_be_rejoined(const Device *device)
{
    bool can = device_own_signals(device) != 0;
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        const SettingKind kind = device->ops->settings[i].kind;
        can = can || kind == SETTING_INPUT || kind == SETTING_OUTPUT;
    }
    return can;
}

static void work_crossings(PatchGrid *grid, Rect row, const Device *device)
{
    for (size_t pin = 0; pin < PATCH_COLUMNS; pin++) {
        const Rect cell = {grid->x[pin] - grid->pitch / 2, row.y, grid->pitch, row.height};
        const Touch touch = ui_touch(grid->ui, cell, NULL);
        if (touch.hovered) {
            canvas_outline(grid->ui->canvas, rect_centred(cell, 15, 15), 7.5F, 1, COLOR_TEXT);
        }
        if (touch.clicked) {
            patch_grid_open_menu(grid, cell, device, (SignalId)pin);
        }
    }
}

/* For an instrument that touches no pin: what it does take and give. */
static void draw_other_joints(const PatchGrid *grid, Rect rect, SignalMask reads, SignalMask drives)
{
    Buffer text = {0};
    for (int side = 0; side < 2; side++) {
        const char *joiner = side ? "→ " : "";
        for (SignalMask rest = side ? drives : reads; rest; joiner = "") {
            const char *name = grid->signals->names[signal_take(&rest)];
            buffer_printf(&text, "%s%s%s", joiner, name, rest ? ", " : " ");
        }
    }
    const TextStyle style = {FACE_SANS, grid->roomy ? 11.5F : 10.5F, COLOR_DIM};
    const float width = MIN(label_width(grid->ui, style, buffer_text(&text)) + 6, rect.width);
    if (text.size > 0) {
        canvas_fill(grid->ui->canvas, (Rect){rect.x, rect.y + 2, width, rect.height - 4}, 3,
                    COLOR_CARD);
        label_draw(grid->ui, rect_inset(rect, 4, 0), ALIGN_LEFT, style, buffer_text(&text));
    }
    buffer_free(&text);
}

static void draw_device_row(PatchGrid *grid, Rect row, const Device *device)
{
    Ui *ui = grid->ui;
    const bool chosen = grid->patch->chosen == device->ops;
    const Touch touch = ui_touch(ui, row, NULL);
    const Rect label = {row.x + 7, row.y, grid->label_width - 7, row.height};
    ui_name(ui, label, device->ops->title, chosen);
    if (touch.clicked) {
        grid->patch->chosen = device->ops;
    }
    if (chosen || touch.hovered) {
        canvas_fill(ui->canvas, rect_inset(row, 2, 1), 4,
                    chosen ? color_fade(COLOR_ACCENT_FILL, 0.8F) : color_fade(COLOR_BRIGHT, 0.05F));
    }
    if (chosen) {
        canvas_fill(ui->canvas, (Rect){row.x + 2, row.y + 2, 3, row.height - 4}, 1, COLOR_ACCENT);
    }
    const TextStyle style = {FACE_SANS, grid->roomy ? 12.5F : 11.5F,
                             chosen ? COLOR_ACCENT : COLOR_TEXT};
    const char *title = device->ops->title;
    const bool fits = label_width(ui, style, title) <= label.width;
    label_printf(ui, label, ALIGN_LEFT, style, "%.*s", (int)strcspn(title, fits ? "" : " "), title);
    const SignalMask reads = device_inputs(device, &device->settings);
    const SignalMask drives = device_outputs(device, &device->settings);
    if ((reads | drives) & (signal_bit(PATCH_COLUMNS) - 1)) {
        draw_joints(grid, row, reads, drives, true);
    } else {
        Rect rest = row;
        rect_cut_left(&rest, grid->label_width, 0);
        draw_other_joints(grid, rest, reads, drives);
    }
    if (can_be_rejoined(device)) {
        work_crossings(grid, row, device);
    }
}

static void draw_wire_row(PatchGrid *grid, Rect row, Wire wire)
{
    const char *const *names = grid->signals->names;
    const bool both_pins = wire.from < PATCH_COLUMNS && wire.to < PATCH_COLUMNS;
    Rect label = {row.x + 2, row.y, grid->label_width - 2, row.height};
    char command[80];
    text_format(command, sizeof command, "unwire %s %s", names[wire.from], names[wire.to]);
    if (widget_button_with(
            grid->ui, rect_inset(rect_cut_left(&label, 16, 1), 0, 2),
            (Button){"×", command, "Remove the wire", .flat = true, .color = COLOR_DIM})) {
        shell_command(grid->shell, "%s", command);
    }
    /* The text may run on as far as the wire's first pin. */
    const float from_x = wire.from < PATCH_COLUMNS ? grid->x[wire.from] : rect_right(row);
    const float to_x = wire.to < PATCH_COLUMNS ? grid->x[wire.to] : rect_right(row);
    label.width = MIN(from_x, to_x) - 8 - label.x;
    const float width =
        label_printf(grid->ui, label, ALIGN_LEFT,
                     (TextStyle){FACE_SANS, grid->roomy ? 12.5F : 11.5F, COLOR_TEXT}, "%s → %s",
                     names[wire.from], names[wire.to]);
    row.x = label.x + width + 6 - grid->label_width;
    draw_joints(grid, row, signal_bit(wire.from), signal_bit(wire.to), !both_pins);
}

static void draw_rows(PatchGrid *grid, Rect view)
{
    Patch *patch = grid->patch;
    const Bench *bench = grid->bench;
    for (size_t pin = 0; pin < PATCH_COLUMNS; pin++) {
        const float glow = readings_glow(grid->readings, grid->signals, (SignalId)pin);
        canvas_fill(grid->ui->canvas, (Rect){grid->x[pin] - 0.5F, view.y, 1, view.height - 4}, 0,
                    color_mix(COLOR_LINE, COLOR_HIGH, 0.14F * glow));
    }
    const Rect content = scroll_begin(grid->ui, &patch->scroll, view, rows_height(grid, bench));
    Rect rest = content;
    for (size_t i = 0; i < bench->device_count; i++) {
        if (patch->reveal_chosen && patch->chosen == bench->devices[i]->ops) {
            scroll_reveal(&patch->scroll, rest.y - content.y, grid->row_height + 4);
        }
        if (patch_lists(bench->devices[i])) {
            draw_device_row(grid, rect_cut_top(&rest, grid->row_height, 0), bench->devices[i]);
        }
    }
    patch->reveal_chosen = false;
    for (size_t i = 0; i < bench->wiring.count; i++) {
        draw_wire_row(grid, rect_cut_top(&rest, grid->row_height, 0), bench->wiring.wires[i]);
    }
    scroll_end(grid->ui, &patch->scroll);
}

void patch_draw(Patch *patch, Shell *shell, Rect rect, const Readings *readings)
{
    const Lab *lab = shell_lab(shell);
    PatchGrid grid = {patch,
                      shell,
                      shell_ui(shell),
                      &lab->bench,
                      &lab->sim.signals,
                      readings,
                      .fought = bench_fought_pins(&lab->bench)};
    patch_grid_lay_out(&grid, rect);
    canvas_fill(grid.ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    const Rect header = rect_cut_top(&rect, grid.header_height, 0);
    draw_rows(&grid, rect);
    if (patch->scroll.offset > 0) {
        canvas_fill(grid.ui->canvas, (Rect){rect.x, rect.y, rect.width, 1}, 0, COLOR_EDGE);
    }
    patch_grid_draw_pins(&grid, header);
    if (grid.opens_menu || command_menu_may_be_open(shell)) {
        CommandMenu menu = {0};
        if (patch->menu_device) {
            signal_menus_add_joins(&menu, patch->menu_device, patch->menu_pin);
        } else {
            signal_menus_add_uses(&menu, grid.bench, patch->menu_pin);
        }
        command_menu_show(&menu, shell, grid.menu_anchor, grid.opens_menu, "pin menu");
    }
}
