#include "ui/kit/led_display.h"

#include <math.h>
#include <string.h>

#include "base/text.h"

/* The monitor drives a digit for 16 % of the time, give or take a part of one scan. All of that
 * range is full brightness, so that its display is steady, and costs no painting. */
#define FULL_DUTY 0.10
#define FAINTEST_DUTY 0.003

#define COLOR_GLASS 0xFF1B0506U
#define COLOR_UNLIT 0xFF300C0DU
#define COLOR_LIT 0xFFFF5A45U
#define COLOR_HALO 0x58FF2010U
#define SLANT 0.08F

enum { SPAN_CYCLES = 8000 };

static uint8_t glow_of(double duty, uint8_t before)
{
    if (duty >= FULL_DUTY || duty <= FAINTEST_DUTY) {
        return duty >= FULL_DUTY ? LED_FULL_GLOW : 0;
    }
    /* Brightness is seen roughly as a root of the light. Small changes are only the beat between
     * the program's scan and our frames. */
    const double glow =
        LED_FULL_GLOW * pow((duty - FAINTEST_DUTY) / (FULL_DUTY - FAINTEST_DUTY), 0.7);
    return fabs(glow - before) < 1.5 ? before : (uint8_t)lround(glow);
}

/* After a step back in time or a change of machine, the counters are no longer comparable. */
static bool follows(const LedReading *earlier, const LedReading *later)
{
    bool plausible = later->at >= earlier->at;
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
            plausible &= later->lit_cycles[digit][segment] - earlier->lit_cycles[digit][segment] <=
                         later->at - earlier->at;
        }
        plausible &=
            later->point_cycles[digit] - earlier->point_cycles[digit] <= later->at - earlier->at;
    }
    return plausible;
}

void led_display_update(LedDisplay *display, const Leds *leds, Cycle now)
{
    LedReading *readings = display->readings;
    if (now - readings[0].at < SPAN_CYCLES) {
        return;
    }
    const LedReading reading = leds_read(leds, now);
    if (!follows(&readings[0], &reading)) {
        for (size_t i = 0; i < LED_DISPLAY_SPANS; i++) {
            readings[i] = reading;
        }
        return;
    }
    const LedReading *from = &readings[LED_DISPLAY_SPANS - 1];
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
            const Cycle lit = reading.lit_cycles[digit][segment] - from->lit_cycles[digit][segment];
            uint8_t *glow = &display->glow[digit][segment];
            *glow = glow_of((double)lit / (double)(reading.at - from->at), *glow);
        }
        const Cycle lit = reading.point_cycles[digit] - from->point_cycles[digit];
        display->point_glow[digit] =
            glow_of((double)lit / (double)(reading.at - from->at), display->point_glow[digit]);
    }
    memmove(readings + 1, readings, (LED_DISPLAY_SPANS - 1) * sizeof *readings);
    readings[0] = reading;
}

bool led_display_is_dark(const LedDisplay *display)
{
    static const uint8_t dark[LED_DIGITS][LED_SEGMENTS];
    return memcmp(display->glow, dark, sizeof dark) == 0 &&
           memcmp(display->point_glow, dark, sizeof display->point_glow) == 0;
}

/* `digit` runs through the middles of the outer segments. */
static void segment_ends(Rect digit, size_t segment, float gap, Point ends[2])
{
    static const Point corners[LED_SEGMENTS][2] = {
        {{0, 0}, {1, 0}},    {{1, 0}, {1, 0.5F}}, {{1, 0.5F}, {1, 1}},    {{0, 1}, {1, 1}},
        {{0, 0.5F}, {0, 1}}, {{0, 0}, {0, 0.5F}}, {{0, 0.5F}, {1, 0.5F}},
    };
    const bool level = corners[segment][0].y == corners[segment][1].y;
    for (size_t end = 0; end < 2; end++) {
        const float inwards = end == 0 ? gap : -gap;
        const float y = corners[segment][end].y * digit.height + (level ? 0 : inwards);
        const float x = corners[segment][end].x * digit.width + (level ? inwards : 0);
        ends[end] = (Point){digit.x + x + (digit.height / 2 - y) * SLANT, digit.y + y};
    }
}

/* A bar with pointed ends. */
static void draw_bar(Canvas *canvas, const Point ends[2], float thickness, Color color)
{
    const float length = hypotf(ends[1].x - ends[0].x, ends[1].y - ends[0].y);
    const Point along = {(ends[1].x - ends[0].x) / length * thickness / 2,
                         (ends[1].y - ends[0].y) / length * thickness / 2};
    const Point across = {-along.y, along.x};
    const Point corners[] = {
        ends[0],
        {ends[0].x + along.x + across.x, ends[0].y + along.y + across.y},
        {ends[1].x - along.x + across.x, ends[1].y - along.y + across.y},
        ends[1],
        {ends[1].x - along.x - across.x, ends[1].y - along.y - across.y},
        {ends[0].x + along.x - across.x, ends[0].y + along.y - across.y},
    };
    canvas_polygon(canvas, corners, COUNT_OF(corners), color);
}

static void draw_digit(Canvas *canvas, Rect digit, const uint8_t glow[LED_SEGMENTS])
{
    const float thickness = digit.height * 0.105F;
    Point ends[2];
    for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
        if (glow[segment] > 0) {
            segment_ends(digit, segment, thickness, ends);
            canvas_glow_line(canvas, ends[0], ends[1], 1.4F * thickness, 1.9F * thickness,
                             color_fade(COLOR_HALO, (float)glow[segment] / LED_FULL_GLOW));
        }
    }
    for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
        const float brightness = (float)glow[segment] / LED_FULL_GLOW;
        segment_ends(digit, segment, thickness / 4, ends);
        draw_bar(canvas, ends, thickness, color_mix(COLOR_UNLIT, COLOR_LIT, brightness));
        if (glow[segment] > 0) {
            segment_ends(digit, segment, thickness, ends);
            canvas_glow_line(canvas, ends[0], ends[1], thickness / 3, thickness / 3,
                             color_fade(0x70FFC0A0U, brightness * brightness));
        }
    }
}

void led_display_draw_digit(const LedDisplay *display, Ui *ui, size_t digit, Rect rect)
{
    if (ui->map) {
        char name[16];
        text_format(name, sizeof name, "digit %zu", digit + 1);
        ui_name(ui, rect, name, false);
    }
    draw_digit(ui->canvas, rect, display->glow[digit]);
}

void led_display_draw_point(const LedDisplay *display, Ui *ui, size_t digit, Rect rect)
{
    const float radius = rect.height * 0.068F;
    const float brightness = (float)display->point_glow[digit] / LED_FULL_GLOW;
    const Point centre = {rect_right(rect) + 2 * radius, rect_bottom(rect)};
    if (brightness > 0) {
        canvas_glow_line(ui->canvas, centre, centre, 2.6F * radius, 3 * radius,
                         color_fade(COLOR_HALO, brightness));
    }
    canvas_disc(ui->canvas, centre, radius, color_mix(COLOR_UNLIT, COLOR_LIT, brightness));
}

void led_display_draw(const LedDisplay *display, Ui *ui, Rect rect)
{
    Canvas *canvas = ui->canvas;
    const float unit = MIN(rect.width / LED_DISPLAY_ASPECT, rect.height) / 88;
    canvas_gradient(canvas, rect, 6 * unit, color_mix(COLOR_GLASS, 0xFF000000U, 0.3F), COLOR_GLASS);
    canvas_outline(canvas, rect, 6 * unit, 1, 0xFF461A18U);
    const Rect row = rect_centred(rect, 292 * unit, 52 * unit);
    for (size_t i = 0; i < LED_DIGITS; i++) {
        /* The two data digits stand apart from the four of the address. */
        const float left = (float)i * 48 + (i >= 4 ? 24.0F : 0);
        const Rect digit = {row.x + left * unit, row.y, 28 * unit, row.height};
        led_display_draw_digit(display, ui, i, digit);
        if (display->point_glow[i] > 0) {
            led_display_draw_point(display, ui, i, digit);
        }
    }
}
