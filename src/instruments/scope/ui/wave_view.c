/* Two channels against time. */
#include "instruments/scope/ui/characters.h"

enum { BAND_REACH = 4 }; /* In strokes, to either side. */

#define BAND_CROSSINGS 2.2
#define PICKING_REACH 12.0F

static bool is_shown(const Sight *sight, size_t channel)
{
    return sight->picture.capture && sight->picture.capture->signals[channel] != NO_SIGNAL;
}

static uint64_t gather(ScopeScreen *screen, const Sight *sight, double seconds)
{
    (void)seconds;
    uint64_t hash = 0;
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        if (is_shown(sight, i)) {
            hash += scope_screen_sample(screen, sight, &sight->picture.capture->leads[i], i);
        }
    }
    decoding_run(&screen->decoding, sight->picture.capture, sight->knobs);
    return hash;
}

/* A trace that is off the screen still glows at the edge where it left. */
static float pixel_y(const ScopeScreen *screen, const Sight *sight, size_t channel, int32_t value)
{
    const float height = (float)screen->phosphor.shape.height;
    const float share = (sight_y(sight, channel, value / TRACE_UNITS_PER_VOLT) - sight->rect.y) /
                        sight->rect.height;
    return CLAMP(share * height, -1.0F, height + 1);
}

/* Where the trace goes up and down too often to be followed, it is a band within its envelope. */
static bool widen_to_band(const TraceColumn *columns, int count, int at, TraceColumn *band)
{
    double travel = 0;
    TraceColumn envelope = *band;
    for (int i = MAX(at - BAND_REACH, 0); i <= MIN(at + BAND_REACH, count - 1); i++) {
        if (columns[i].known) {
            travel += ((double)columns[i].high - columns[i].low) * (1 + columns[i].busy / 2.0);
            envelope.low = MIN(envelope.low, columns[i].low);
            envelope.high = MAX(envelope.high, columns[i].high);
        }
    }
    const bool crowded = travel > BAND_CROSSINGS * ((double)envelope.high - envelope.low);
    *band = crowded ? envelope : *band;
    return crowded;
}

static void paint(ScopeScreen *screen, const Sight *sight)
{
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        const TraceColumn *columns = screen->columns[channel];
        for (int i = 0; is_shown(sight, channel) && i < screen->column_count; i++) {
            TraceColumn column = columns[i];
            if (column.known) {
                const bool band = column.high > column.low &&
                                  widen_to_band(columns, screen->column_count, i, &column);
                phosphor_stroke(
                    &screen->phosphor, channel, i, pixel_y(screen, sight, channel, column.high),
                    pixel_y(screen, sight, channel, column.low), band ? FILL_BAND : FILL_EDGE);
            }
        }
    }
}

/* Where two traces cross, their flags at 0 V do not say which is which. */
static void number_trace(const ScopeScreen *screen, Ui *ui, const Sight *sight, size_t channel)
{
    const float share = channel ? 0.15F : 0.1F;
    const TraceColumn *column =
        screen->column_count > 0
            ? &screen->columns[channel][(int)(share * (float)screen->column_count)]
            : NULL;
    if (column && column->known) {
        const Point at = {sight->rect.x + share * sight->rect.width,
                          sight_y(sight, channel, (double)column->high / TRACE_UNITS_PER_VOLT)};
        const Rect tag = {at.x - 6, at.y - 6, 12, 12};
        canvas_fill(ui->canvas, tag, channel ? 1 : 6, channel_color(channel));
        label_draw(ui, tag, ALIGN_CENTRE, (TextStyle){FACE_BOLD, 9, COLOR_SCREEN},
                   channel ? "2" : "1");
    }
}

static void label(const ScopeScreen *screen, Ui *ui, const Sight *sight)
{
    float top = sight->rect.y + 14;
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        if (sight->knobs->channels[i].signal == sight->knobs->line) {
            top = CLAMP(sight_y(sight, i, LOGIC_HIGH_VOLTS) - CHARACTERS_HEIGHT - 6,
                        sight->rect.y + 14, rect_bottom(sight->rect) - CHARACTERS_HEIGHT);
        }
    }
    if (is_shown(sight, 0) && is_shown(sight, 1)) {
        number_trace(screen, ui, sight, 0);
        number_trace(screen, ui, sight, 1);
    }
    characters_draw(ui, sight, &screen->decoding, top);
}

static SignalId signal_at(const Sight *sight, Point point)
{
    SignalId nearest = NO_SIGNAL;
    float nearest_distance = 2 * PICKING_REACH;
    const double from = sight_cycle(sight, point.x - PICKING_REACH);
    const double cycles = sight_cycle(sight, point.x + PICKING_REACH) - from;
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        const Capture *capture = sight->picture.capture;
        TraceColumn near = {0};
        if (is_shown(sight, i)) {
            trace_columns(&capture->leads[i], (TraceRaster){from, cycles, capture->end}, &near, 1);
        }
        const float distance = MAX(sight_y(sight, i, near.high / TRACE_UNITS_PER_VOLT) - point.y,
                                   point.y - sight_y(sight, i, near.low / TRACE_UNITS_PER_VOLT));
        if (near.known && distance < nearest_distance) {
            nearest = capture->signals[i];
            nearest_distance = distance;
        }
    }
    return nearest;
}

const TubeView wave_view = {SCOPE_ROWS, 7, gather, paint, label, signal_at};
