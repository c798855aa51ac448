#ifndef KIMLAB_UI_KIT_COLOR_H
#define KIMLAB_UI_KIT_COLOR_H

#include <stdint.h>

/* 0xAARRGGBB; an alpha of FF is opaque. */
typedef uint32_t Color;

/* From `under` at a weight of 0 to `over` at 256, on all four channels, two at a time. */
static inline Color color_blend(Color under, Color over, uint32_t weight)
{
    const uint32_t rest = 256 - weight;
    const uint32_t red_blue = (under & 0xFF00FFU) * rest + (over & 0xFF00FFU) * weight;
    const uint32_t alpha_green = (under >> 8 & 0xFF00FFU) * rest + (over >> 8 & 0xFF00FFU) * weight;
    return (red_blue >> 8 & 0xFF00FFU) | (alpha_green & 0xFF00FF00U);
}

/* From `from` at 0 to `to` at 1. */
static inline Color color_mix(Color from, Color to, float share)
{
    return color_blend(from, to, share <= 0 ? 0 : share >= 1 ? 256 : (uint32_t)(share * 256));
}

/* The same hue, with its opacity multiplied by `share`. */
static inline Color color_fade(Color color, float share)
{
    return color_mix(color & 0xFFFFFFU, color, share);
}

#endif
