#include "ui/bench/patch_grid.h"

#include <math.h>

#include "base/text.h"
#include "ui/bench/signal_menus.h"
#include "ui/kit/contrast.h"

#define ROOMY_WIDTH 900.0F

/* Between groups there is a gap, counted in columns. */
#define GROUP_GAP 0.3F

static const struct {
    const char *title;
    SignalId first;
    int count;
    float width;
} groups[] = {
    {"PORT A", SIGNAL_PA7, 8, 1},
    {"PORT B", SIGNAL_PB7, 7, 1},
    {"NMI", SIGNAL_NMI, 1, 1.1F},
    {"IRQ", SIGNAL_IRQ, 1, 1.1F},
};

void patch_grid_lay_out(PatchGrid *grid, Rect rect)
{
    grid->roomy = rect.width >= ROOMY_WIDTH;
    grid->row_height = grid->roomy ? 24 : 20;
    grid->header_height = grid->roomy ? 70 : 50;
    grid->label_width = grid->roomy ? 170 : rect.width > 420 ? 100 : 86;
    float columns = -GROUP_GAP;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        columns += GROUP_GAP + groups[i].width * (float)groups[i].count;
    }
    grid->pitch = (rect.width - grid->label_width - SCROLL_BAR_WIDTH) / columns;
    float x = rect.x + grid->label_width;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        for (int k = 0; k < groups[i].count; k++) {
            grid->x[groups[i].first - k] = floorf(x + grid->pitch * groups[i].width / 2) + 0.5F;
            x += grid->pitch * groups[i].width;
        }
        x += grid->pitch * GROUP_GAP;
    }
}

void patch_grid_arrow(Canvas *canvas, Point at, float size, bool up, Color color)
{
    const float rise = up ? size : -size;
    const Point corners[] = {{at.x, at.y - rise * 0.9F},
                             {at.x + size, at.y + rise * 0.8F},
                             {at.x - size, at.y + rise * 0.8F}};
    canvas_polygon(canvas, corners, COUNT_OF(corners), color);
}

void patch_grid_open_menu(PatchGrid *grid, Rect anchor, const Device *device, SignalId pin)
{
    grid->patch->menu_device = device;
    grid->patch->menu_pin = pin;
    grid->menu_anchor = anchor;
    grid->opens_menu = true;
}

static bool is_output(const PatchGrid *grid, SignalId pin)
{
    const Board *board = grid->bench->board;
    return board->ops->output_pins(board) & signal_bit(pin);
}

static void explain_pin(const PatchGrid *grid, Rect cell, SignalId pin, float glow)
{
    char tip[UI_TIP_SIZE];
    text_format(tip, sizeof tip, "%s: %s, %s%s. Click to probe, drag to wire, right-click for more",
                grid->signals->names[pin], is_output(grid, pin) ? "output" : "input",
                glow == 1   ? "high"
                : glow == 0 ? "low"
                            : "switching",
                grid->fought & signal_bit(pin) ? ", and driven from outside as well" : "");
    ui_tooltip(grid->ui, cell, tip);
}

static void draw_pin(PatchGrid *grid, Rect cell, SignalId pin, float radius)
{
    Ui *ui = grid->ui;
    const Point centre = {grid->x[pin], cell.y + radius + 3};
    const float glow = readings_glow(grid->readings, grid->signals, pin);
    const Color probe = signal_menus_probe_color(grid->bench, pin);
    const bool hovered = ui_touch(ui, cell, NULL).hovered;
    const char *name = grid->signals->names[pin];
    ui_name(ui, cell, name, glow > 0);
    canvas_disc(ui->canvas, centre, radius + (probe ? 1 : 0),
                probe     ? probe
                : hovered ? COLOR_BRIGHT
                          : COLOR_EDGE);
    canvas_disc(ui->canvas, centre, radius - 1, COLOR_WELL);
    const Color lamp = color_mix(0xFF1B1416U, COLOR_HIGH, glow);
    canvas_disc(ui->canvas, centre, radius - (probe ? 2 : 1), lamp);
    if (pin <= SIGNAL_PB7) {
        const TextStyle style = {FACE_BOLD, grid->roomy ? 13 : 9.5F,
                                 glow == 1   ? 0xFF2A0905U
                                 : glow == 0 ? 0xFFC5C9D1U
                                             : contrast_ink(0xFFFFFFFFU, lamp)};
        label_draw(ui, (Rect){centre.x - 10, centre.y - 8, 20, 16}, ALIGN_CENTRE, style, name + 2);
    }
    const bool output = is_output(grid, pin);
    patch_grid_arrow(ui->canvas, (Point){centre.x, centre.y + radius + 7}, grid->roomy ? 4 : 3,
                     !output,
                     grid->fought & signal_bit(pin) ? COLOR_BAD
                     : output                       ? COLOR_BRIGHT
                                                    : COLOR_FAINT);
    const Rect beside = {centre.x + 3, centre.y + radius + 2, 8, 10};
    if (probe) {
        label_draw(ui, beside, ALIGN_CENTRE, (TextStyle){FACE_BOLD, 9, probe},
                   probe == COLOR_CHANNEL_1 ? "1" : "2");
    }
    if (grid->fought & signal_bit(pin)) {
        label_draw(ui, (Rect){centre.x - 10, beside.y, 7, 10}, ALIGN_CENTRE,
                   (TextStyle){FACE_BOLD, 9, COLOR_BAD}, "!");
    }
    explain_pin(grid, cell, pin, glow);
}

/* A click probes it, and a drag to another pin makes a wire. */
static void work_pin(PatchGrid *grid, const Rect cells[PATCH_COLUMNS], SignalId pin, float radius)
{
    Ui *ui = grid->ui;
    const char *const *names = grid->signals->names;
    const Touch touch = ui_drag(ui, cells[pin], NULL, &grid->patch->handles[pin]);
    if (touch.clicked) {
        shell_command(grid->shell, "probe %d %s", ui->input.modifiers & INPUT_SHIFT ? 2 : 1,
                      names[pin]);
    } else if (touch.context) {
        patch_grid_open_menu(grid, cells[pin], NULL, pin);
    } else if (touch.released) {
        for (size_t other = 0; other < PATCH_COLUMNS; other++) {
            if (rect_contains(cells[other], ui->pointer)) {
                shell_command(grid->shell, "wire %s %s", names[pin], names[other]);
            }
        }
    } else if (touch.held && !rect_contains(cells[pin], ui->pointer)) {
        canvas_line(ui->canvas, (Point){grid->x[pin], cells[pin].y + radius + 3}, ui->pointer, 2.5F,
                    COLOR_DRIVES);
    }
}

static void draw_legend(const PatchGrid *grid, Rect rect)
{
    const TextStyle style = {FACE_SANS, grid->roomy ? 11.5F : 10, COLOR_DIM};
    static const char *const texts[] = {"high", "reads pin", "drives pin"};
    for (int i = 0; i < 3; i++) {
        Rect line = rect_row(rect, i, 3, 0);
        const Point mark = rect_centre(rect_cut_left(&line, 8, 4));
        if (i == 0) {
            canvas_disc(grid->ui->canvas, mark, 3.5F, COLOR_HIGH);
        } else {
            patch_grid_arrow(grid->ui->canvas, mark, 3.5F, i == 2,
                             i == 2 ? COLOR_DRIVES : COLOR_READS);
        }
        label_draw(grid->ui, line, ALIGN_LEFT, style, texts[i]);
    }
}

void patch_grid_draw_pins(PatchGrid *grid, Rect rect)
{
    const TextStyle style = {FACE_BOLD, grid->roomy ? 11 : 9, COLOR_DIM};
    const float radius = MIN(grid->pitch / 2 - 0.5F, grid->roomy ? 13 : 8.5F);
    draw_legend(grid, rect_inset((Rect){rect.x, rect.y, grid->label_width, rect.height}, 6, 5));
    const Rect titles = rect_cut_top(&rect, grid->roomy ? 24 : 17, 0);
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const float left = grid->x[groups[i].first];
        const float right = grid->x[groups[i].first - groups[i].count + 1];
        label_draw(grid->ui, (Rect){left - 20, titles.y + 3, right - left + 40, titles.height - 3},
                   ALIGN_CENTRE, style, groups[i].title);
    }
    Rect cells[PATCH_COLUMNS];
    for (size_t pin = 0; pin < PATCH_COLUMNS; pin++) {
        cells[pin] = (Rect){grid->x[pin] - grid->pitch / 2, rect.y, grid->pitch, rect.height};
        draw_pin(grid, cells[pin], (SignalId)pin, radius);
    }
    for (size_t pin = 0; pin < PATCH_COLUMNS; pin++) {
        work_pin(grid, cells, (SignalId)pin, radius);
    }
}
