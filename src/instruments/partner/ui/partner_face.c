#include "board/monitor_ops.h"
#include "board/status.h"
#include "instruments/partner/partner.h"
#include "ui/bench/face_parts.h"
#include "ui/kit/led_display.h"

static void tick(void *leds, const Device *device)
{
    const Partner *partner = (const Partner *)device;
    if (device->attached) {
        led_display_update(leds, &partner->room.board.leds, partner->sim.clock.now);
    }
}

/* A board with a keyboard has characters in place of scanned digits. */
static void draw_display(FaceCall call, Rect rect, const Board *board)
{
    Ui *ui = call.ui;
    canvas_gradient(ui->canvas, rect, THEME_CONTROL_RADIUS, 0xFF1F5A3BU, 0xFF17472EU);
    if (board->ops->monitor->keyboard) {
        char text[DISPLAY_TEXT_SIZE];
        const LedReading now = leds_read(&board->leds, board->sim->clock.now);
        board->ops->display->text(board, &now, text);
        label_draw(ui, rect_inset(rect, 8, 0), ALIGN_LEFT, STYLE_MONO(0xFFF4EEE2U), text);
        return;
    }
    const float height = MIN(rect.height - 8, (rect.width - 8) / LED_DISPLAY_ASPECT);
    led_display_draw(call.state, ui, rect_centred(rect, height * LED_DISPLAY_ASPECT, height));
}

static void draw_partner(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const Partner *partner = (const Partner *)call.device;
    const bool selected = shell_lab(call.shell)->selected == call.device;
    Rect row = rect_cut_bottom(&rect, 24, 4);
    draw_display(call, rect, &partner->room.board);
    if (widget_button_with(ui, rect_cut_right(&row, 56, THEME_GAP),
                           (Button){"Show", .tip = "See both machines together"})) {
        shell_show_pane(call.shell, "partner");
    }
    if (widget_button_with(ui, rect_cut_right(&row, 64, THEME_GAP),
                           (Button){.label = "Select",
                                    .on = selected,
                                    .tip = "The keypad and the commands work the partner"})) {
        shell_command(call.shell, "select %s", selected ? "kim" : "partner");
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE,
               led_display_is_dark(call.state) ? status_of(&partner->room.board).text
                                               : "6522 at A000, on the link");
}

const FaceOps partner_face = {draw_partner,
                              .least_height = 76,
                              .best_height = 116,
                              .comes_forward = true,
                              .state_size = sizeof(LedDisplay),
                              .tick = tick};
