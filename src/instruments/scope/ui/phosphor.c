#include "instruments/scope/ui/phosphor.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"
#include "ui/kit/theme.h"

/* Loops of exactly this length become single vector instructions. */
enum { RUN = 16, MARGIN = PHOSPHOR_NIB_WIDTH / 2, TICKS_PER_DIVISION = 5 };

/* Light, out of 255. */
enum {
    HALO_LIGHT = 80,
    AFTERGLOW_LIGHT = 96,
    EDGE_LIGHT = 215,
    BAND_LIGHT = 105,
    SHADE_LIGHT = 24
};

#define BEAM_WIDTH 1.45F
#define COLOR_GRID 0xFF14281DU
#define COLOR_AXIS 0xFF244332U
#define COLOR_GLASS_MIDDLE 0xFF091810U

static uint8_t light_at(const Phosphor *phosphor, float distance)
{
    const float half_width = BEAM_WIDTH * phosphor->shape.scale / 2;
    const float core = CLAMP(half_width + 0.5F - distance, 0.0F, 1.0F);
    const float halo = MAX(1 - distance / (float)phosphor->reach, 0.0F);
    return (uint8_t)(core * 255 + (1 - core) * HALO_LIGHT * halo * halo);
}

static void shape_nib(Phosphor *phosphor)
{
    const float reach = phosphor->shape.halo * phosphor->shape.scale;
    phosphor->reach = CLAMP((int)reach, 2, MARGIN - 1);
    phosphor->nib_width = phosphor->reach < RUN / 2 ? RUN : 2 * RUN;
    for (int half = 0; half < PHOSPHOR_STROKES_PER_PIXEL; half++) {
        for (int x = 0; x < phosphor->nib_width; x++) {
            const int whole = x - phosphor->nib_width / 2;
            const float across = (float)whole + 0.25F - 0.5F * (float)half;
            for (int row = 0; row < PHOSPHOR_NIB_ROWS; row++) {
                phosphor->ends[half][row][x] = light_at(phosphor, hypotf(across, (float)row / 4));
            }
            const uint8_t light = phosphor->ends[half][0][x];
            phosphor->middles[half][FILL_EDGE][x] = MIN(light, EDGE_LIGHT);
            phosphor->middles[half][FILL_BAND][x] = MIN(light, BAND_LIGHT);
        }
    }
}

/* The hottest part of the beam pales, and its halo is the purest colour. */
static void mix_tints(Color *tints, Color color, Color halo)
{
    for (int light = 0; light < 256; light++) {
        const float share = (float)light / 255;
        const Color hue = color_mix(halo, color, share * 1.15F);
        tints[light] = color_mix(0, hue, share) & 0xFEFEFEU;
    }
}

static void fill(const Pixmap *target, int left, int top, int width, int height, Color color)
{
    const Box whole = {0, 0, target->width, target->height};
    raster_box(target, whole, (Box){left, top, left + width, top + height},
               &(Brush){.color = color, .bottom_color = color});
}

static void draw_graticule(const Pixmap *target, PhosphorShape shape)
{
    const Box whole = {0, 0, shape.width, shape.height};
    const int line = MAX((int)shape.scale, 1);
    const int tick = (int)(2 * shape.scale);
    const float radius = THEME_CONTROL_RADIUS * shape.scale;
    fill(target, 0, 0, shape.width, shape.height, COLOR_CARD);
    raster_box(
        target, whole, whole,
        &(Brush){.color = COLOR_GLASS_MIDDLE, .bottom_color = COLOR_SCREEN, .radius = radius});
    for (int i = 1; i < shape.columns; i++) {
        fill(target, shape.width * i / shape.columns, 0, line, shape.height, COLOR_GRID);
    }
    for (int i = 1; i < shape.rows; i++) {
        fill(target, 0, shape.height * i / shape.rows, shape.width, line, COLOR_GRID);
    }
    if (shape.has_axes) {
        fill(target, shape.width / 2, 0, line, shape.height, COLOR_AXIS);
        fill(target, 0, shape.height / 2, shape.width, line, COLOR_AXIS);
        for (int i = 1, count = shape.columns * TICKS_PER_DIVISION; i < count; i++) {
            fill(target, shape.width * i / count, shape.height / 2 - tick, line, 2 * tick + line,
                 COLOR_AXIS);
        }
        for (int i = 1, count = shape.rows * TICKS_PER_DIVISION; i < count; i++) {
            fill(target, shape.width / 2 - tick, shape.height * i / count, 2 * tick + line, line,
                 COLOR_AXIS);
        }
    }
    raster_box(target, whole, whole,
               &(Brush){COLOR_AXIS, COLOR_AXIS, radius, .outline = (float)line});
}

bool phosphor_shape(Phosphor *phosphor, PhosphorShape shape)
{
    const PhosphorShape *old = &phosphor->shape;
    if (shape.width == old->width && shape.height == old->height && shape.scale == old->scale &&
        shape.columns == old->columns && shape.rows == old->rows &&
        shape.has_axes == old->has_axes && shape.halo == old->halo) {
        return false;
    }
    phosphor->shape = shape;
    pixmap_resize(&phosphor->graticule, shape.width, shape.height);
    pixmap_resize(&phosphor->image, shape.width, shape.height);
    phosphor->stride = (shape.width + 2 * MARGIN + RUN - 1) / RUN * RUN;
    for (size_t beam = 0; beam < PHOSPHOR_BEAMS; beam++) {
        free(phosphor->layers[beam]);
        phosphor->layers[beam] = memory_new((size_t)shape.height, (size_t)phosphor->stride);
    }
    mix_tints(phosphor->tints[0], COLOR_CHANNEL_1, 0xFF20F070U);
    mix_tints(phosphor->tints[1], COLOR_CHANNEL_2, 0xFF1880FFU);
    shape_nib(phosphor);
    draw_graticule(&phosphor->graticule, shape);
    return true;
}

void phosphor_free(Phosphor *phosphor)
{
    pixmap_free(&phosphor->graticule);
    pixmap_free(&phosphor->image);
    for (size_t beam = 0; beam < PHOSPHOR_BEAMS; beam++) {
        free(phosphor->layers[beam]);
    }
}

static bool is_dark(const uint8_t *run)
{
    uint64_t words[RUN / sizeof(uint64_t)];
    memcpy(words, run, RUN);
    return (words[0] | words[1]) == 0;
}

void phosphor_fade(Phosphor *phosphor, float retention)
{
    const uint16_t kept = (uint16_t)(retention * 256);
    const size_t size = (size_t)phosphor->stride * (size_t)phosphor->shape.height;
    for (size_t beam = 0; beam < PHOSPHOR_BEAMS; beam++) {
        uint8_t *const end = phosphor->layers[beam] + size;
        for (uint8_t *run = phosphor->layers[beam]; run < end; run += RUN) {
            if (is_dark(run)) {
                continue;
            }
            for (int i = 0; i < RUN; i++) {
                const uint8_t light = MIN(run[i], AFTERGLOW_LIGHT);
                run[i] = (uint8_t)((uint16_t)(light * kept) >> 8);
            }
        }
    }
}

static void stamp(uint8_t *restrict run, const uint8_t *restrict nib)
{
    for (int i = 0; i < RUN; i++) {
        run[i] = MAX(run[i], nib[i]);
    }
}

static uint8_t *light_of(const Phosphor *phosphor, size_t beam, int x, int y)
{
    return phosphor->layers[beam] + (ptrdiff_t)y * phosphor->stride + MARGIN + x;
}

void phosphor_stroke(Phosphor *phosphor, size_t beam, int stroke, float top, float bottom,
                     StrokeFill fill)
{
    const int half = stroke % PHOSPHOR_STROKES_PER_PIXEL;
    const int first = MAX((int)top - phosphor->reach, 0);
    const int last = MIN((int)bottom + phosphor->reach, phosphor->shape.height - 1);
    const int top_quarters = (int)(4 * top + 0.5F);
    const int bottom_quarters = (int)(4 * bottom + 0.5F);
    const ptrdiff_t stride = phosphor->stride;
    const bool wide = phosphor->nib_width > RUN;
    uint8_t *run = light_of(phosphor, beam,
                            stroke / PHOSPHOR_STROKES_PER_PIXEL - phosphor->nib_width / 2, first);
    for (int y = first; y <= last; y++, run += stride) {
        const int beyond = MAX(top_quarters - (4 * y + 2), 4 * y + 2 - bottom_quarters);
        const uint8_t *nib = beyond < -2
                                 ? phosphor->middles[half][fill]
                                 : phosphor->ends[half][CLAMP(beyond, 0, PHOSPHOR_NIB_ROWS - 1)];
        stamp(run, nib);
        if (wide) {
            stamp(run + RUN, nib + RUN);
        }
    }
}

void phosphor_shade(Phosphor *phosphor, size_t beam, int stroke, float top)
{
    for (int y = MAX((int)top, 0); y < phosphor->shape.height; y++) {
        uint8_t *light = light_of(phosphor, beam, stroke / PHOSPHOR_STROKES_PER_PIXEL, y);
        *light = MAX(*light, SHADE_LIGHT);
    }
}

/* Each colour's lowest bit makes room for its neighbour's carry, which then saturates it. */
static Color add_light(Color color, Color light)
{
    const Color sum = (color & 0xFEFEFEU) + light;
    const Color carries = sum & 0x1010100U;
    return sum | (carries - (carries >> 8)) | 0xFF000000U;
}

void phosphor_develop(Phosphor *phosphor)
{
    const int width = phosphor->shape.width;
    for (int y = 0; y < phosphor->shape.height; y++) {
        Color *row = pixmap_row(&phosphor->image, y);
        memcpy(row, pixmap_row(&phosphor->graticule, y), (size_t)width * sizeof *row);
        for (size_t beam = 0; beam < PHOSPHOR_BEAMS; beam++) {
            const uint8_t *lights = light_of(phosphor, beam, 0, y);
            const Color *tints = phosphor->tints[beam];
            for (int from = 0; from < width; from += RUN) {
                const int to = is_dark(lights + from) ? from : MIN(from + RUN, width);
                for (int x = from; x < to; x++) {
                    row[x] = lights[x] ? add_light(row[x], tints[lights[x]]) : row[x];
                }
            }
        }
    }
}
