/* The logic view of the processor's bus: address and data in hex, R/W, SYNC and the two channels.
 */
#include <math.h>
#include <mos65xx/mos6502_opcodes.h>

#include "board/hardware.h"
#include "instruments/scope/ui/scope_screen.h"
#include "instruments/scope/ui/units.h"

enum { BUS_SLOT, CHANNEL_SLOT };
enum { LANE_NAMES, LANE_ADDRESS, LANE_DATA, LANE_READ, LANE_SYNC, LANE_CH1, LANE_CH2, LANE_COUNT };

#define TOP_MARGIN 9.0F
#define TALLEST_SWING 26.0F
#define LEAST_TEXT_SIZE 8.0F
#define MONO_ADVANCE 0.61F /* Of the font's size. */

static const struct {
    const char *name;
    uint32_t mask;
} lanes[LANE_CH1] = {
    [LANE_NAMES] = {"", 0},
    [LANE_ADDRESS] = {"ADDR", 0xFFFFU << POINT_A0},
    [LANE_DATA] = {"DATA", 0xFFU << POINT_D0},
    [LANE_READ] = {"R/W", 1U << POINT_READ},
    [LANE_SYNC] = {"SYNC", 1U << POINT_SYNC},
};

static Rect lane_rect(const Sight *sight, int lane)
{
    Rect rest = sight->rect;
    rect_cut_top(&rest, TOP_MARGIN, 0);
    return rect_row(rest, lane, LANE_COUNT, 0);
}

static const Trace *bus_of(const Sight *sight)
{
    const Capture *capture = sight->picture.capture;
    return capture && capture->has_bus ? &capture->bus : NULL;
}

static uint64_t gather(ScopeScreen *screen, const Sight *sight, double seconds)
{
    (void)seconds;
    uint64_t hash = bus_of(sight) ? scope_screen_sample(screen, sight, bus_of(sight), BUS_SLOT) : 0;
    for (size_t i = 0; sight->picture.capture && i < SCOPE_CHANNELS; i++) {
        hash = 3 * hash +
               scope_screen_sample(screen, sight, &sight->picture.capture->leads[i], CHANNEL_SLOT);
    }
    return hash;
}

static void paint_lane(ScopeScreen *screen, const Sight *sight, int lane)
{
    const Rect rect = lane_rect(sight, lane);
    const bool is_channel = lane >= LANE_CH1;
    const bool is_number = lane <= LANE_DATA;
    const float scale = screen->phosphor.shape.scale;
    const float swing =
        is_number ? MIN(rect.height - 4, TALLEST_SWING + 4) : MIN(rect.height / 2, TALLEST_SWING);
    const float high_y = floorf((rect_centre(rect).y - sight->rect.y - swing / 2) * scale) + 0.5F;
    const float low_y = high_y + roundf(swing * scale);
    const size_t beam = lane == LANE_DATA || lane == LANE_CH2;
    const int32_t threshold = (int32_t)(LOGIC_THRESHOLD_VOLTS * TRACE_UNITS_PER_VOLT);
    bool was_edge = false;
    for (int i = 0; i < screen->column_count; i++) {
        const TraceColumn *column = &screen->columns[is_channel ? CHANNEL_SLOT : BUS_SLOT][i];
        const uint32_t mask = is_channel ? 0 : lanes[lane].mask;
        const bool high = is_channel ? column->high > threshold : (uint32_t)column->high & mask;
        const bool edge = is_channel ? high && column->low <= threshold
                                     : (uint32_t)(column->high ^ column->low) & mask;
        if (column->known && edge) {
            phosphor_stroke(&screen->phosphor, beam, i, high_y, low_y,
                            was_edge ? FILL_BAND : FILL_EDGE);
        }
        for (int rail = 0; column->known && !edge && rail < 2; rail++) {
            const float y = rail ? high_y : low_y;
            if (is_number || high == rail) {
                phosphor_stroke(&screen->phosphor, beam, i, y, y, FILL_EDGE);
            }
        }
        was_edge = edge;
    }
}

static void paint(ScopeScreen *screen, const Sight *sight)
{
    for (int lane = LANE_ADDRESS; bus_of(sight) && lane < LANE_CH1; lane++) {
        paint_lane(screen, sight, lane);
    }
    for (int i = 0; i < SCOPE_CHANNELS; i++) {
        if (sight->knobs->channels[i].signal != NO_SIGNAL) {
            scope_screen_sample(screen, sight, &sight->picture.capture->leads[i], CHANNEL_SLOT);
            paint_lane(screen, sight, LANE_CH1 + i);
        }
    }
}

static float text_size(float width, int characters)
{
    return MIN(floorf((width - 3) / (MONO_ADVANCE * (float)characters)), 12);
}

static void label_number(Ui *ui, Rect rect, float size, int digits, unsigned number)
{
    label_printf(ui, rect, ALIGN_CENTRE, ((TextStyle){FACE_MONO, size, COLOR_BRIGHT}), "%0*X",
                 digits, number);
}

/* In a narrow cycle the high byte stands above the low one. */
static void label_address(Ui *ui, Rect rect, float cycle_width, uint16_t address)
{
    if (text_size(cycle_width, 4) > LEAST_TEXT_SIZE) {
        label_number(ui, rect, text_size(cycle_width, 4), 4, address);
        return;
    }
    rect = rect_centred(rect, rect.width, MIN(rect.height - 6, TALLEST_SWING));
    const float size = CLAMP(floorf(rect.height / 2), LEAST_TEXT_SIZE, text_size(cycle_width, 2));
    label_number(ui, rect_row(rect, 0, 2, 0), size, 2, address >> 8);
    label_number(ui, rect_row(rect, 1, 2, 0), size, 2, address & 0xFF);
}

/* `next` is what the bus holds from `end` on. */
static void label_step(Ui *ui, const Sight *sight, const TraceStep *step, Cycle end, uint32_t next)
{
    const uint32_t bits = (uint32_t)step->last;
    const float left = sight_x(sight, (double)step->at);
    const float cycle_width = sight->rect.width / (float)(sight->picture.to - sight->picture.from);
    const float width = sight_x(sight, (double)end) - left;
    Rect address = lane_rect(sight, LANE_ADDRESS);
    Rect data = lane_rect(sight, LANE_DATA);
    address.x = data.x = left;
    address.width = data.width = width;
    if (width > cycle_width / 2) {
        label_number(ui, data, text_size(cycle_width, 2), 2, bits >> POINT_D0 & 0xFF);
        label_address(ui, address, cycle_width, (uint16_t)bits);
    }
    const TextStyle style = {FACE_MONO, text_size(2 * cycle_width, 3), COLOR_ACCENT};
    if (bits & lanes[LANE_SYNC].mask && style.size >= LEAST_TEXT_SIZE) {
        /* An interrupt fetches an opcode too, but does not go on to the byte after it. */
        const char *name =
            (uint16_t)next == (uint16_t)bits
                ? "int"
                : mos65xx_opcode(sight->bench->board->processor, (uint8_t)(bits >> POINT_D0))
                      ->mnemonic;
        Rect rect = lane_rect(sight, LANE_NAMES);
        rect.x = left + 2;
        label_draw(ui, rect, ALIGN_LEFT, style, name);
    }
}

static bool label_cycles(Ui *ui, const Sight *sight)
{
    const Trace *bus = bus_of(sight);
    const ScopePicture *picture = &sight->picture;
    if (text_size(sight->rect.width / (float)(picture->to - picture->from), 2) < LEAST_TEXT_SIZE) {
        return false;
    }
    const Cycle last = MIN((Cycle)MAX(picture->to, 0) + 2, picture->capture->end);
    const Cycle first = MAX((Cycle)MAX(picture->from, 0), trace_exact_start(bus));
    TraceWalk walk = trace_walk(bus, first, last, 0);
    for (const TraceStep *step = first < last ? trace_next(&walk) : NULL; step;) {
        const TraceStep *next = trace_next(&walk);
        label_step(ui, sight, step, next ? next->at : last,
                   (uint32_t)(next ? next->last : ~step->last));
        step = next;
    }
    return true;
}

static SignalId signal_of(const Sight *sight, int lane)
{
    return lane >= LANE_CH1 ? sight->knobs->channels[lane - LANE_CH1].signal : NO_SIGNAL;
}

static void label(const ScopeScreen *screen, Ui *ui, const Sight *sight)
{
    (void)screen;
    if (bus_of(sight) && !label_cycles(ui, sight)) {
        label_draw(ui, lane_rect(sight, LANE_NAMES), ALIGN_CENTRE, STYLE_SMALL(COLOR_ACCENT),
                   "Zoom in to read the cycles");
    }
    for (int lane = LANE_ADDRESS; lane < LANE_COUNT; lane++) {
        const TextStyle style = {FACE_MONO, 11,
                                 channel_color(lane == LANE_DATA || lane == LANE_CH2)};
        const SignalName channel = signal_name(sight->bench, signal_of(sight, lane));
        const char *name = lane < LANE_CH1 ? lanes[lane].name : channel.text;
        Rect box = lane_rect(sight, lane);
        box.width = MAX(label_width(ui, style, name), label_width(ui, style, "ADDR")) + 10;
        canvas_fill(ui->canvas, box, 0, COLOR_SCREEN);
        label_draw(ui, box, ALIGN_CENTRE, style, name);
    }
}

static SignalId signal_at(const Sight *sight, Point point)
{
    int lane = LANE_CH2;
    while (lane > 0 && point.y < lane_rect(sight, lane).y) {
        lane--;
    }
    return signal_of(sight, lane);
}

const TubeView bus_view = {1, 3, gather, paint, label, signal_at};
