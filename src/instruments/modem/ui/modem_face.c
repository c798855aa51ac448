/* The modem's lamps and tuning, the last of its paper, and the distant station's keyboard. */
#include "instruments/modem/line_code.h"
#include "instruments/modem/modem.h"
#include "ui/bench/face_parts.h"

static const PaperStock paper = {0xFFE3ECDDU, 0xFFE3ECDDU, 0xFF1F3326U, PAPER_COLUMNS, false};

static void draw_lamps(Ui *ui, Rect row, const Modem *modem)
{
    const bool carrier = demodulator_has_carrier(&modem->demodulator);
    const struct {
        const char *name, *tip;
        Color color;
        bool lit;
    } lamps[] = {
        {"TX", "It is sending a space", COLOR_LAMP_RED,
         !device_input_level(&modem->device, MODEM_IN)},
        {"CD", "It hears a carrier", COLOR_LAMP_GREEN, carrier},
        {"RX", "It is receiving a space", COLOR_LAMP_AMBER, !modem->demodulator.mark},
    };
    for (size_t i = 0; i < COUNT_OF(lamps); i++) {
        Rect cell = rect_cut_left(&row, 36, 0);
        ui_name(ui, cell, lamps[i].name, lamps[i].lit);
        ui_tooltip(ui, cell, lamps[i].tip);
        face_lamp(ui, rect_centre(rect_cut_left(&cell, 10, 3)), 4, lamps[i].color, lamps[i].lit);
        label_draw(ui, cell, ALIGN_LEFT, (TextStyle){FACE_BOLD, 9.5F, COLOR_DIM}, lamps[i].name);
    }
    const Tuning tuning = modem_tuning(modem);
    const TextStyle style = {FACE_SANS, 11, COLOR_TEXT};
    if (row.width >= 220) {
        label_printf(ui, row, ALIGN_RIGHT, style, "%g/%g Hz · %g Bd %s", tuning.mark_hz,
                     tuning.space_hz, tuning.baud, line_code_name(tuning.baud));
    } else {
        label_printf(ui, row, ALIGN_RIGHT, style, "%g Bd %s", tuning.baud,
                     line_code_name(tuning.baud));
    }
}

static void draw_station(FaceCall call, Rect row)
{
    Field *field = call.state;
    const bool clicked =
        widget_button_with(call.ui, rect_cut_right(&row, 52, THEME_GAP),
                           (Button){.label = "Send",
                                    .on = station_is_on_air(&((const Modem *)call.device)->station),
                                    .tip = "A distant station sends this line to the modem"});
    if (field_edit(call.ui, row, field, "station", "Text of a distant station") == FIELD_ENTERED ||
        clicked) {
        Buffer line = {0};
        buffer_printf(&line, "%s\r\n", field->text[0] ? field->text : "RYRYRY CQ CQ DE KIM1 K");
        shell_command(call.shell, "transmit %s", shell_quoted(call.shell, buffer_text(&line)));
        buffer_free(&line);
        field_set(field, field->text);
    }
}

static void draw_modem(FaceCall call, Rect rect)
{
    draw_lamps(call.ui, face_well(call.ui, rect_cut_top(&rect, 24, 4), COLOR_WELL),
               (const Modem *)call.device);
    draw_station(call, rect_cut_bottom(&rect, 24, 4));
    paper_view_draw(call.ui, rect, call.device, &paper, NULL, 11.5F);
}

const FaceOps modem_face = {draw_modem, .least_height = 78, .best_height = 126,
                            .state_size = sizeof(Field), .paper = &paper};
