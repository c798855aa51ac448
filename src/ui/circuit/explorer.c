#include "ui/circuit/explorer.h"

#include <math.h>
#include <string.h>

#include "ui/circuit/components.h"
#include "ui/circuit/look.h"
#include "ui/circuit/notes.h"
#include "ui/circuit/speed_dial.h"
#include "ui/circuit/status_line.h"

#define RACK_WIDTH 136.0F
#define NOTES_WIDTH 226.0F
#define CYCLES_HEIGHT 200.0F
#define LEAST_PORT_WIDTH 320.0F
#define LEAST_DRAG 4.0F
#define ZOOM_DOUBLINGS 0.67F

/* Millimetres around the board: for its shadow, and at the left for the wires. */
#define MARGIN_MM 3.0F
#define WIRE_ROOM_MM 16.0F

#define COLOR_READ 0xFF6CF0FFU
#define COLOR_WRITE 0xFFFFA04CU

const View *explorer_lay_out(Explorer *explorer, Shell *shell, Rect room, Rect board)
{
    pins_list(&explorer->pins, board_shown(shell));
    explorer->board = rect_inset(board, -MARGIN_MM, -MARGIN_MM);
    explorer->rack = explorer->notes = (Rect){0};
    explorer->room = room;
    /* The instruments are wired to the main board only. */
    if (room.width >= LEAST_PORT_WIDTH + RACK_WIDTH &&
        board_shown(shell) == shell_lab(shell)->board) {
        explorer->rack = rect_cut_left(&room, RACK_WIDTH, 10);
        explorer->board.x -= WIRE_ROOM_MM;
        explorer->board.width += WIRE_ROOM_MM;
    }
    const float wanted =
        (room.height - THEME_CONTROL_HEIGHT) * explorer->board.width / explorer->board.height;
    if (room.width - NOTES_WIDTH >= MAX(0.85F * wanted, LEAST_PORT_WIDTH)) {
        explorer->notes = rect_cut_right(&room, NOTES_WIDTH, 10);
    }
    explorer->dial = rect_cut_bottom(&room, THEME_CONTROL_HEIGHT, 3);
    explorer->status = rect_cut_bottom(&room, STATUS_LINE_HEIGHT, 0);
    explorer->view = camera_view(&explorer->camera, shell_ui(shell)->canvas, room, explorer->board);
    return &explorer->view;
}

void explorer_show_zoom(Explorer *explorer, Ui *ui, Rect *row, Rect panel)
{
    const View *view = &explorer->view;
    const bool is_whole = explorer->camera.closeness == 0;
    const Button frame = {is_whole ? "Keys" : "All", .tip = is_whole
                                                                ? "Zoom in on the keys and the LEDs"
                                                                : "Show the whole board"};
    if (widget_button_with(ui, rect_cut_right(row, 46, 4), frame)) {
        camera_frame(&explorer->camera, view, explorer->board, is_whole ? panel : explorer->board);
    }
    for (int way = 1; way >= -1; way -= 2) {
        const Button zoom = {way > 0 ? "+" : "−", way > 0 ? "Zoom in" : "Zoom out",
                             .tip = "The wheel zooms too, and dragging moves the board"};
        if (widget_button_with(ui, rect_cut_right(row, row->height, way > 0 ? 4 : 12), zoom)) {
            camera_zoom(&explorer->camera, view, explorer->board, rect_centre(view->port),
                        (float)way * ZOOM_DOUBLINGS);
        }
    }
}

static Rect frame_of(const View *view, const Part *part)
{
    return rect_inset(view_rect(view, component_extent(part)), -3, -3);
}

/* So that the arrows go from part to part, and each says what it does. */
static void add_stops(const Explorer *explorer, Ui *ui)
{
    const Hardware *hardware = explorer->pins.hardware;
    for (size_t i = 0; ui->ring.listing && i < hardware->part_count; i++) {
        if (hardware->parts[i].kind != PART_KEYPAD) {
            ui_stop(ui, frame_of(&explorer->view, &hardware->parts[i]), STOP_SPOT, "part");
        }
    }
}

static void mark_addressed(const Explorer *explorer, Ui *ui, const BusWatch *watch)
{
    const Hardware *hardware = explorer->pins.hardware;
    const Moment *moment = &watch->shown;
    const char *title = hardware->answerer(watch->board, moment->address).title;
    const bool writes = moment->access == ACCESS_WRITE;
    const Color color = writes ? COLOR_WRITE : COLOR_READ;
    Rect first = {0};
    for (size_t i = 0; i < hardware->part_count; i++) {
        if (strcmp(hardware->parts[i].title, title) == 0) {
            const Rect frame = frame_of(&explorer->view, &hardware->parts[i]);
            canvas_fill(ui->canvas, frame, 5, color_fade(color, 0.2F));
            canvas_outline(ui->canvas, frame, 5, 2, color);
            first = first.width > 0 ? first : frame;
        }
    }
    if (first.width > 0) {
        const Rect tag =
            rect_centred((Rect){rect_centre(first).x, rect_bottom(first) + 11, 0, 0}, 112, 18);
        canvas_fill(ui->canvas, tag, 9, color);
        label_printf(ui, tag, ALIGN_CENTRE, ((TextStyle){FACE_MONO, 11.5F, 0xFF06141AU}),
                     writes ? "%04X ← %02X write" : "%04X → %02X read", moment->address,
                     moment->data);
    }
}

static void probe(Shell *shell, const Pin *pin, int channel)
{
    char name[PART_PIN_TEXT_SIZE];
    part_pin_name(pin->part, pin->index, name);
    if (board_shown(shell) != shell_lab(shell)->board) {
        shell_message(shell, "The scope is joined to the main board, not to the partner.");
        return;
    }
    shell_command(shell, "probe %d %s", channel, name);
    if (!shell_shows_pane(shell, "scope")) {
        shell_message(shell, "Channel %d of the scope is on %s.", channel, name);
    }
}

/* Without a column for them, the notes lie in a corner, clear of the part and of the keys. */
static Rect place_of_notes(const Explorer *explorer, Ui *ui, const BusWatch *watch,
                           const Part *part, const Pin *pin)
{
    const Rect port = explorer->view.port;
    const float left = explorer->room.x;
    const float height = notes_on_part(ui, (Rect){0, 0, NOTES_WIDTH, 0}, watch, part, pin) + 18;
    const float width = NOTES_WIDTH + 20;
    const Rect corners[] = {{left, port.y, width, height},
                            {rect_right(port) - width, port.y, width, height},
                            {left, rect_bottom(port) - height, width, height}};
    Rect card = corners[0];
    float least = INFINITY;
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        const Rect hidden = rect_overlap(corners[i], frame_of(&explorer->view, part));
        if (hidden.width * hidden.height < least) {
            least = hidden.width * hidden.height;
            card = corners[i];
        }
    }
    return card;
}

static bool notes_float(const Explorer *explorer, const Part *part)
{
    return part && part->kind != PART_KEYPAD && explorer->notes.width == 0 &&
           !explorer->cables.is_dragged;
}

static void float_notes(const Explorer *explorer, Ui *ui, const BusWatch *watch, const Part *part,
                        const Pin *pin)
{
    const Rect card = place_of_notes(explorer, ui, watch, part, pin);
    widget_popup(ui, card, THEME_CARD_RADIUS);
    notes_on_part(ui, rect_inset(card, 10, 9), watch, part, pin);
    if (part == explorer->chosen) {
        label_draw(ui, (Rect){rect_right(card) - 28, card.y + 6, 22, 22}, ALIGN_CENTRE,
                   STYLE_SANS(COLOR_TEXT), "×");
    }
}

/* Notes that are kept in sight lie over jacks and pins, so a click on them, or Esc, puts them away
 * and does nothing else. Returns whether the pointer is on them. */
static bool follow_kept_notes(Explorer *explorer, Shell *shell, const BusWatch *watch)
{
    Ui *ui = shell_ui(shell);
    if (!notes_float(explorer, explorer->chosen)) {
        return false;
    }
    const Rect card = place_of_notes(explorer, ui, watch, explorer->chosen, NULL);
    const bool is_under_pointer = rect_contains(card, ui->pointer) && !ui->ring.shown;
    const bool is_pressed = is_under_pointer && ui->input.kind == INPUT_PRESS;
    const bool esc_is_free = !ui->focus && shell_keyboard(shell) != KEYBOARD_TELETYPE;
    if (ui_drag(ui, is_pressed ? card : (Rect){0}, NULL, &explorer->chosen).pressed ||
        (esc_is_free && ui_take_key(ui, SDLK_ESCAPE, 0))) {
        explorer->chosen = NULL;
    }
    return is_under_pointer;
}

static void draw_notes(const Explorer *explorer, Ui *ui, const BusWatch *watch, const Part *part,
                       const Pin *pin)
{
    Rect notes = explorer->notes;
    if (notes.width > 0) {
        rect_cut_top(&notes, 6, 0);
        notes_on_cycles(ui, rect_cut_bottom(&notes, MIN(CYCLES_HEIGHT, 0.35F * notes.height), 8),
                        watch);
        const Rect outer = canvas_clip(ui->canvas, notes);
        notes_on_part(ui, notes, watch, part, pin);
        canvas_unclip(ui->canvas, outer);
        return;
    }
    if (watch->by_cycle) {
        const Rect port = explorer->view.port;
        const Rect line = {rect_right(port) - 230, port.y + 2, 226, 24};
        widget_popup(ui, line, THEME_CONTROL_RADIUS);
        notes_on_cycle(ui, rect_inset(line, 8, 0), watch);
    }
    if (notes_float(explorer, part)) {
        float_notes(explorer, ui, watch, part, pin);
    }
}

static void follow_pointer(Explorer *explorer, Shell *shell, const Part *part, const Pin *pin,
                           Rect keys)
{
    Ui *ui = shell_ui(shell);
    const View *view = &explorer->view;
    if (ui->input.kind == INPUT_PRESS && rect_contains(view_rect(view, keys), ui->pointer)) {
        return;
    }
    const Touch touch = camera_follow_input(&explorer->camera, ui, view, explorer->board);
    if (touch.pressed) {
        explorer->press = ui->pointer;
    }
    if (touch.double_clicked && part) {
        camera_frame(&explorer->camera, view, explorer->board,
                     rect_inset(component_extent(part), -12, -12));
    } else if (touch.clicked && hypotf(ui->pointer.x - explorer->press.x,
                                       ui->pointer.y - explorer->press.y) <= LEAST_DRAG) {
        explorer->chosen = part;
    } else if (touch.context && pin && net_is_line(pin->net)) {
        probe(shell, pin, 2);
    }
}

void explorer_show(Explorer *explorer, Shell *shell, BusWatch *watch, Rect keys)
{
    Ui *ui = shell_ui(shell);
    const View *view = &explorer->view;
    const bool points = !follow_kept_notes(explorer, shell, watch) && ui_is_live(ui) &&
                        rect_contains(view->port, ui->pointer);
    const Pin *pin = points ? pins_at(&explorer->pins, view, ui->pointer) : NULL;
    const Part *pointed =
        pin      ? pin->part
        : points ? component_at(explorer->pins.hardware->parts, explorer->pins.hardware->part_count,
                                view_to_board(view, ui->pointer))
                 : NULL;
    const Part *part = pointed ? pointed : explorer->chosen;

    Rect outer = canvas_clip(ui->canvas, view->port);
    if (watch->by_cycle && ui->drawing) {
        mark_addressed(explorer, ui, watch);
    }
    if (part && part->kind != PART_KEYPAD) {
        canvas_outline(ui->canvas, frame_of(view, part), 5, 1.5F, 0xE0FFFFFFU);
    }
    add_stops(explorer, ui);
    pins_draw(&explorer->pins, ui, view, watch, pin);
    canvas_unclip(ui->canvas, outer);

    Rack rack;
    rack.count = 0;
    if (explorer->rack.width > 0) {
        rack_show(&rack, shell, explorer->rack, &explorer->rack_scroll);
        if (ui->drawing && explorer->notes.width == 0) {
            notes_on_use(ui, rect_inset(rack.spare, 3, 6));
        }
    }
    const float left = explorer->room.x;
    outer = canvas_clip(
        ui->canvas, (Rect){left, view->port.y, rect_right(view->port) - left, view->port.height});
    const Pin *clicked =
        cables_show(&explorer->cables, &(CableScene){shell, view, &explorer->pins, &rack});
    canvas_unclip(ui->canvas, outer);
    if (clicked) {
        probe(shell, clicked, ui->input.modifiers & INPUT_SHIFT ? 2 : 1);
    }
    follow_pointer(explorer, shell, pointed, pin, keys);
    speed_dial_show(watch, shell, explorer->dial);
    if (ui->drawing) {
        draw_notes(explorer, ui, watch, part, pin);
    }
}

void explorer_free(Explorer *explorer)
{
    pins_free(&explorer->pins);
}
