/* The chip's registers, its pins as lamps, and a jack for each pin that has a signal. */
#include <string.h>

#include "cards/ports/port_card.h"
#include "ui/bench/card.h"
#include "ui/bench/face_parts.h"

#define LINE_HEIGHT 16.0F
#define JACK_ROW_HEIGHT 20.0F
#define LAMP_PITCH 11.0F
enum { JACKS_IN_A_ROW = 7 };

#define STYLE_REGISTERS ((TextStyle){FACE_MONO, 11, COLOR_TEXT})

/* Outputs are amber and inputs green, with bit 7 at the left. */
static void draw_port(Ui *ui, Rect line, char letter, PortView port)
{
    Rect lamps = rect_cut_right(&line, 8 * LAMP_PITCH, 4);
    ui_tooltip(ui, lamps, "The pins, from bit 7 to bit 0: amber for an output, green for an input");
    for (unsigned bit = 0x80; bit; bit >>= 1) {
        face_lamp(ui, rect_centre(rect_cut_left(&lamps, LAMP_PITCH, 0)), 3.5F,
                  port.direction & bit ? COLOR_LAMP_AMBER : COLOR_LAMP_GREEN,
                  port.pins & bit ? 1 : 0);
    }
    label_printf(ui, line, ALIGN_LEFT, STYLE_REGISTERS, "P%c=%02X P%cD=%02X P%cDD=%02X", letter,
                 port.pins, letter, port.data, letter, port.direction);
}

static void draw_jacks(FaceCall call, Rect rect, int count, int rows)
{
    const Device *device = call.device;
    for (int i = 0; i < count; i++) {
        Rect place = rect_column(rect_row(rect, i / JACKS_IN_A_ROW, rows, 0), i % JACKS_IN_A_ROW,
                                 JACKS_IN_A_ROW, 0);
        card_draw_jack(call, &place, (SignalId)(device->signal + i),
                       strchr(device->ops->own_signals[i].name, '.') + 1);
    }
}

static void draw_chip(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const PortCard *card = (const PortCard *)call.device;
    const int jack_count = __builtin_popcountll(card->own_signals);
    const int jack_rows = (jack_count + JACKS_IN_A_ROW - 1) / JACKS_IN_A_ROW;
    draw_jacks(call, rect_cut_bottom(&rect, JACK_ROW_HEIGHT * (float)jack_rows, 2), jack_count,
               jack_rows);

    ChipView chip;
    call.device->cards[0].view_chip(card, &chip);
    Rect well = face_well(ui, rect, COLOR_WELL);
    draw_port(ui, rect_cut_top(&well, LINE_HEIGHT, 0), 'A', chip.a);
    draw_port(ui, rect_cut_top(&well, LINE_HEIGHT, 0), 'B', chip.b);
    label_printf(ui, rect_cut_top(&well, LINE_HEIGHT, 0), ALIGN_LEFT, STYLE_REGISTERS,
                 "TIMER=%0*X DIVIDER=%u FLAG=%d IRQ=%s", chip.count_digits, chip.count,
                 chip.divider, chip.flag, chip.interrupt_enabled ? "on" : "off");
    label_draw(ui, rect_cut_top(&well, LINE_HEIGHT, 0), ALIGN_LEFT, STYLE_REGISTERS, chip.more + 1);
}

const FaceOps via_face = {draw_chip, .least_height = 116, .best_height = 116};
const FaceOps riot_face = {draw_chip, .least_height = 96, .best_height = 96};
