#include "instruments/scope/ui/readouts.h"

#include <string.h>

#include "base/text.h"
#include "instruments/scope/ui/units.h"

/* Figures that change faster cannot be read. */
#define REFRESH_SECONDS 0.25
#define STATUS_WIDTH 76.0F

/* As many of the figures as fit, the most telling first. */
static void draw_channel(Ui *ui, Rect rect, size_t channel, const MeterReading *reading,
                         bool analog)
{
    Quantity duty;
    text_format(duty.text, sizeof duty.text, "%.1f %%", reading->duty_percent);
    const Quantity swing = quantity(reading->max_volts - reading->min_volts, 3, "Vpp");
    const Quantity rms = quantity(reading->rms_volts, 3, "Vrms");
    const Quantity frequency =
        reading->frequency_hz > 0 ? quantity(reading->frequency_hz, 4, "Hz") : (Quantity){"– Hz"};
    const Quantity steady = quantity(reading->max_volts, 3, "V DC");
    const Quantity *const of_steady[] = {&steady, NULL};
    const Quantity *const of_analog[] = {&frequency, &swing, &rms, &duty, NULL};
    const Quantity *const of_logic[] = {&frequency, &duty, &swing, &rms, NULL};
    const Quantity *const *figure = reading->min_volts == reading->max_volts ? of_steady
                                    : analog                                 ? of_analog
                                                                             : of_logic;
    const TextStyle style = {FACE_MONO, rect.width < 320 ? 11.5F : 12.5F, channel_color(channel)};
    char text[128];
    text_format(text, sizeof text, "CH%zu", channel + 1);
    for (; *figure; figure++) {
        const size_t length = strlen(text);
        text_format(text + length, sizeof text - length, "  %s", (*figure)->text);
        if (label_width(ui, style, text) > rect.width) {
            text[length] = '\0';
            break;
        }
    }
    label_draw(ui, rect, ALIGN_LEFT, style, text);
}

void readouts_draw(Readouts *readouts, Ui *ui, const Sight *sight, Rect row)
{
    const struct {
        const char *text;
        Color color;
    } statuses[] = {{"Waiting", COLOR_ACCENT},
                    {"Triggered", COLOR_ACCENT},
                    {"Free run", COLOR_DIM},
                    {"Rolling", COLOR_DIM},
                    {"Stopped", COLOR_BAD}};
    if (!ui->drawing) {
        return;
    }
    const ScopeStatus status = sight->picture.status;
    if (ui->seconds >= readouts->due_seconds || status != readouts->status) {
        readouts->due_seconds = ui->seconds + REFRESH_SECONDS;
        readouts->status = status;
        for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
            readouts->known[i] = scope_read(&sight->picture, i, &readouts->readings[i]);
        }
    }
    label_draw(ui, rect_cut_right(&row, STATUS_WIDTH, 0), ALIGN_RIGHT,
               STYLE_MONO(statuses[status].color), statuses[status].text);
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        const SignalId signal = sight->knobs->channels[i].signal;
        if (readouts->known[i] && signal != NO_SIGNAL) {
            draw_channel(ui, rect_column(row, (int)i, SCOPE_CHANNELS, THEME_PADDING), i,
                         &readouts->readings[i], signals_is_analog(sight->signals, signal));
        }
    }
}
