/* The port pins as lanes, under the line that is being decoded. */
#include <math.h>

#include "instruments/scope/ui/characters.h"
#include "instruments/scope/ui/units.h"

enum { PINS_SLOT, LINE_SLOT };

#define TOP_MARGIN 11.0F
#define BOTTOM_MARGIN 3.0F
#define TALLEST_SWING 26.0F

typedef struct {
    SignalId signal;
    bool is_line;
    float top, height;
} Lane;

typedef struct {
    Lane lanes[SIGNAL_PB7 + 2];
    size_t count;
} Lanes;

static bool has_line(const Sight *sight)
{
    return sight->knobs->code != DECODE_OFF && sight->knobs->line != NO_SIGNAL;
}

static Lanes lay_out(const Sight *sight)
{
    Lanes all = {0};
    const bool line = has_line(sight);
    float top = sight->rect.y + TOP_MARGIN + (line ? CHARACTERS_HEIGHT : 0);
    const float height = (rect_bottom(sight->rect) - BOTTOM_MARGIN - top) /
                         ((float)__builtin_popcountll(sight->knobs->pins) + (line ? 1.5F : 0));
    if (line) {
        all.lanes[all.count++] = (Lane){sight->knobs->line, true, top, 1.5F * height};
        top += 1.5F * height;
    }
    for (SignalMask left = sight->knobs->pins; left; top += height) {
        all.lanes[all.count++] = (Lane){signal_take(&left), false, top, height};
    }
    return all;
}

static uint64_t gather(ScopeScreen *screen, const Sight *sight, double seconds)
{
    (void)seconds;
    const Capture *capture = sight->picture.capture;
    decoding_run(&screen->decoding, capture, sight->knobs);
    if (!capture) {
        return 0;
    }
    const Trace *line = has_line(sight) ? capture_find(capture, sight->knobs->line).trace : NULL;
    return scope_screen_sample(screen, sight, &capture->pins, PINS_SLOT) +
           (line ? scope_screen_sample(screen, sight, line, LINE_SLOT) : 0);
}

static size_t beam_of(const Lane *lane)
{
    return !lane->is_line && signal_bit(lane->signal) & SIGNALS_PORT_B;
}

static void paint_lane(ScopeScreen *screen, const Sight *sight, const Lane *lane)
{
    const Capture *capture = sight->picture.capture;
    const CapturedSignal captured = lane->is_line ? capture_find(capture, lane->signal)
                                                  : (CapturedSignal){&capture->pins, lane->signal};
    const float scale = screen->phosphor.shape.scale;
    const float middle = lane->top + lane->height / 2 - sight->rect.y;
    const float swing = MIN(0.58F * lane->height, TALLEST_SWING);
    const float high_y = floorf((middle - swing / 2) * scale) + 0.5F;
    const float low_y = high_y + roundf(swing * scale);
    bool was_edge = false;
    for (int i = 0; captured.trace && i < screen->column_count; i++) {
        const TraceColumn *column = &screen->columns[lane->is_line ? LINE_SLOT : PINS_SLOT][i];
        const bool was_high = captured_volts(captured, column->high) > LOGIC_THRESHOLD_VOLTS;
        const bool was_low = captured_volts(captured, column->low) <= LOGIC_THRESHOLD_VOLTS;
        if (column->known) {
            phosphor_stroke(&screen->phosphor, beam_of(lane), i, was_high ? high_y : low_y,
                            was_low ? low_y : high_y, was_edge ? FILL_BAND : FILL_EDGE);
        }
        was_edge = was_high && was_low;
    }
}

static void paint(ScopeScreen *screen, const Sight *sight)
{
    const Lanes all = lay_out(sight);
    for (size_t i = 0; i < all.count; i++) {
        paint_lane(screen, sight, &all.lanes[i]);
    }
}

static void label(const ScopeScreen *screen, Ui *ui, const Sight *sight)
{
    const Lanes all = lay_out(sight);
    characters_draw(ui, sight, &screen->decoding, sight->rect.y + TOP_MARGIN);
    for (size_t i = 0; i < all.count; i++) {
        const Lane *lane = &all.lanes[i];
        const TextStyle style = {FACE_MONO, CLAMP(floorf(lane->height), 8.0F, 11.0F),
                                 lane->is_line ? COLOR_ACCENT : channel_color(beam_of(lane))};
        const SignalName name = signal_name(sight->bench, lane->signal);
        const Rect box = {sight->rect.x, lane->top, label_width(ui, style, name.text) + 10,
                          lane->height};
        canvas_fill(ui->canvas, box, 0, COLOR_SCREEN);
        label_draw(ui, box, ALIGN_CENTRE, style, name.text);
    }
}

static SignalId signal_at(const Sight *sight, Point point)
{
    const Lanes all = lay_out(sight);
    size_t i = 0;
    while (i + 1 < all.count && point.y >= all.lanes[i + 1].top) {
        i++;
    }
    return all.lanes[i].signal;
}

const TubeView logic_view = {1, 3, gather, paint, label, signal_at};
