#include "ui/circuit/chips.h"

#include <string.h>

#include "base/macros.h"
#include "ui/circuit/copper.h"
#include "ui/circuit/lettering.h"

#define COLOR_GOLD 0xFFE0B74EU
#define COLOR_TIN 0xFFC9CDD0U

/* Pixels in a millimetre, from which the names of the pins can be read. */
#define PIN_NAME_SCALE 5.5F

static bool stands_upright(const Part *chip)
{
    return part_pin_place(chip, 0).x == part_pin_place(chip, 1).x;
}

Rect chip_body(const Part *chip)
{
    const Rect pads = {chip->left, chip->top, chip->right - chip->left, chip->bottom - chip->top};
    return stands_upright(chip) ? rect_inset(pads, 0.95F, -1.1F) : rect_inset(pads, -1.1F, 0.95F);
}

static void paint_legs(const Pen *pen, const Part *chip, Color metal)
{
    const bool upright = stands_upright(chip);
    const size_t count = part_pin_count(chip);
    for (size_t pin = 0; pin < count; pin++) {
        const PartPlace place = part_pin_place(chip, pin);
        const float inwards = pin < count / 2 ? 0.55F : -0.55F;
        const Rect shoulder = upright
                                  ? (Rect){place.x + inwards - 0.6F, place.y - 0.72F, 1.2F, 1.44F}
                                  : (Rect){place.x - 0.72F, place.y + inwards - 0.6F, 1.44F, 1.2F};
        copper_pad(pen, (Point){place.x, place.y}, 0.85F);
        pen_rod(pen, shoulder, 0.25F, upright, metal, 0.7F);
    }
}

static void paint_pin_names(const Pen *pen, const Part *chip, Color color)
{
    const bool upright = stands_upright(chip);
    const size_t count = part_pin_count(chip);
    for (size_t pin = 0; pin < count; pin++) {
        char text[PART_PIN_TEXT_SIZE];
        part_pin_label(chip, pin, text);
        const char *name = strchr(text, '.') ? strchr(text, '.') + 1 : text;
        Lettering style = {0.95F, 0.14F, color, !upright};
        style.height *= MIN(1, (upright ? 2.3F : 3) / lettering_length(style, name));
        const float inwards =
            (1.3F + lettering_length(style, name) / 2) * (pin < count / 2 ? 1.0F : -1);
        const PartPlace place = part_pin_place(chip, pin);
        lettering_paint(
            pen, (Point){place.x + (upright ? inwards : 0), place.y + (upright ? 0 : inwards)},
            style, name);
    }
}

static Point notch_of(const Part *chip, Rect body, float inset)
{
    const Point centre = rect_centre(body);
    const float side = chip->turn == PIN_ONE_FIRST ? -1 : 1;
    return stands_upright(chip) ? (Point){centre.x, centre.y + side * (body.height / 2 - inset)}
                                : (Point){centre.x + side * (body.width / 2 - inset), centre.y};
}

static void paint_plastic(const Pen *pen, const Part *chip, Rect body, bool names_pins)
{
    const bool upright = stands_upright(chip);
    pen_gradient(pen, body, 0.35F, 0xFF4A4B50U, 0xFF0B0B0DU);
    pen_gradient(pen, rect_inset(body, 0.3F, 0.3F), 0.25F, 0xFF2B2C30U, 0xFF1C1C1FU);
    pen_grain(pen, rect_inset(body, 0.4F, 0.4F), 6);
    const Point notch = notch_of(chip, body, 0.75F);
    pen_gradient(pen, (Rect){notch.x - 0.75F, notch.y - 0.75F, 1.5F, 1.5F}, 0.65F, 0xFF050506U,
                 0xFF18181BU);
    if (names_pins) {
        paint_pin_names(pen, chip, 0xFFD8D9D2U);
        return;
    }
    Lettering style = {2.1F, 0.13F, 0xFFCFD0C8U, upright};
    const float room = MAX(body.width, body.height) - 4;
    style.height *= MIN(1, room / lettering_length(style, chip->value));
    lettering_paint(pen, rect_centre(body), style, chip->value);
}

/* White ceramic, with a gold lid over the die and a strip that grounds the lid. */
static void paint_ceramic(const Pen *pen, const Part *chip, Rect body, bool names_pins)
{
    pen_gradient(pen, body, 0.4F, 0xFFFFFFFAU, 0xFF9D9A90U);
    pen_gradient(pen, rect_inset(body, 0.25F, 0.3F), 0.3F, 0xFFF1EEE4U, 0xFFDDD9CCU);
    const Point centre = rect_centre(body);
    const Point notch = notch_of(chip, body, 0.9F);
    pen_line(pen, notch, centre, 0.9F, 0xFFB9B5A8U);
    pen_disc(pen, notch, 0.9F, 0xFFC39A38U);
    const Rect lid = rect_centred(body, 17, names_pins ? 4.4F : 10.2F);
    pen_fill(pen, rect_inset(lid, -0.6F, names_pins ? -0.2F : -0.6F), 1.1F, 0xFFB58C2CU);
    pen_shadow(pen, lid, 0.8F, 0.6F);
    pen_gradient(pen, lid, 0.8F, 0xFFFFF0B0U, 0xFF9C7420U);
    pen_gradient(pen, rect_inset(lid, 0.22F, 0.22F), 0.7F, 0xFFF2D273U, 0xFFD2A339U);
    Lettering style = {3.1F, 0.15F, 0xFF33260AU, false};
    style.height *= MIN(1, 14.4F / lettering_length(style, chip->value));
    lettering_paint(pen, centre, style, chip->value);
    if (names_pins) {
        paint_pin_names(pen, chip, 0xFF3A3832U);
    }
}

void chip_paint(const Pen *pen, const Part *chip)
{
    const Rect body = chip_body(chip);
    const bool ceramic = chip->kind == PART_CERAMIC_CHIP;
    /* Names take the place of a small chip's marking, so they wait until they are easy to read. */
    const bool names_pins = chip->pins && pen->scale >= PIN_NAME_SCALE * (ceramic ? 1 : 1.6F);
    pen_shadow(pen, body, 0.4F, 3.4F);
    paint_legs(pen, chip, ceramic ? COLOR_GOLD : COLOR_TIN);
    (ceramic ? paint_ceramic : paint_plastic)(pen, chip, body, names_pins);
}
