/* Six seven-segment digits behind red glass, glowing by the share of time that they are driven. */
#ifndef KIMLAB_UI_KIT_LED_DISPLAY_H
#define KIMLAB_UI_KIT_LED_DISPLAY_H

#include "board/leds.h"
#include "ui/kit/ui.h"

/* Its width over its height. */
#define LED_DISPLAY_ASPECT 3.8F

/* The eye averages over this many short spans of time. */
enum { LED_DISPLAY_SPANS = 4 };

enum { LED_FULL_GLOW = 16 };

/* All zeroes is a dark one. */
typedef struct {
    LedReading readings[LED_DISPLAY_SPANS]; /* The newest first. */
    uint8_t glow[LED_DIGITS][LED_SEGMENTS];
    uint8_t point_glow[LED_DIGITS];
} LedDisplay;

/* Call on every tick. While the machine stands still, the display keeps what it showed. */
void led_display_update(LedDisplay *display, const Leds *leds, Cycle now);

bool led_display_is_dark(const LedDisplay *display);
void led_display_draw(const LedDisplay *display, Ui *ui, Rect rect);

/* One digit alone, for a display with a glass of its own. `rect` runs through the middles of the
 * outer segments. */
void led_display_draw_digit(const LedDisplay *display, Ui *ui, size_t digit, Rect rect);

/* The decimal point that goes with that digit, for a display that has them. */
void led_display_draw_point(const LedDisplay *display, Ui *ui, size_t digit, Rect rect);

#endif
