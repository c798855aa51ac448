/* Glyphs are rendered four times as wide as they are shown, and hinted only vertically. So stems
 * can start at any quarter of a pixel, and small text is evenly spaced at every density. */
#include "ui/kit/font.h"

#include <SDL_ttf.h>
#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/utf8.h"

extern const unsigned char font_sans[], font_bold[], font_mono[];
extern const size_t font_sans_size, font_bold_size, font_mono_size;

enum {
    SUBPIXELS = 4,
    POINTS_PER_INCH = 72,
    ASCII_COUNT = 128,
    OTHER_SLOTS = 251, /* Characters past ASCII share these, by their remainder. */
    MANY_FONTS = 32,
    LARGEST_SIZE_PIXELS = 400,
};

typedef struct {
    uint32_t character;       /* 0 while the slot is free. */
    int advance, left, width; /* In subpixels. */
    int top, height;          /* In pixels; `top` counts down from the baseline. */
    uint8_t *coverage;        /* Of a whole pixel that starts at each subpixel. */
} Glyph;

struct Font {
    Face face;
    int size_subpixels;
    TTF_Font *outlines; /* NULL if the file is no font; then nothing is drawn. */
    Glyph glyphs[ASCII_COUNT + OTHER_SLOTS];
    int8_t kerning[ASCII_COUNT][ASCII_COUNT];
    bool kerning_known[ASCII_COUNT][ASCII_COUNT];
};

static TTF_Font *open_outlines(Face face, int size_subpixels)
{
    const unsigned char *const files[FACE_COUNT] = {font_sans, font_bold, font_mono};
    const size_t sizes[FACE_COUNT] = {font_sans_size, font_bold_size, font_mono_size};
    TTF_Font *outlines =
        TTF_OpenFontDPIRW(SDL_RWFromConstMem(files[face], (int)sizes[face]), SDL_TRUE,
                          size_subpixels, POINTS_PER_INCH, POINTS_PER_INCH / SUBPIXELS);
    if (outlines) {
        TTF_SetFontHinting(outlines, TTF_HINTING_LIGHT);
    }
    return outlines;
}

bool font_cache_open(FontCache *cache, Error *error)
{
    *cache = (FontCache){0};
    return TTF_Init() == 0 || FAIL(error, "cannot draw text: %s", TTF_GetError());
}

static void forget_fonts(FontCache *cache)
{
    for (size_t i = 0; i < cache->count; i++) {
        Font *font = cache->fonts[i];
        for (size_t slot = 0; slot < COUNT_OF(font->glyphs); slot++) {
            free(font->glyphs[slot].coverage);
        }
        TTF_CloseFont(font->outlines);
        free(font);
    }
    cache->count = 0;
}

void font_cache_close(FontCache *cache)
{
    forget_fonts(cache);
    free(cache->fonts);
    TTF_Quit();
}

void font_cache_trim(FontCache *cache)
{
    if (cache->count > MANY_FONTS) {
        forget_fonts(cache);
    }
}

Font *font_cache_get(FontCache *cache, Face face, float size_pixels)
{
    const int size = (int)lroundf(CLAMP(size_pixels, 1, LARGEST_SIZE_PIXELS) * SUBPIXELS);
    for (size_t i = 0; i < cache->count; i++) {
        if (cache->fonts[i]->face == face && cache->fonts[i]->size_subpixels == size) {
            return cache->fonts[i];
        }
    }
    Font *font = memory_new(1, sizeof *font);
    font->face = face;
    font->size_subpixels = size;
    font->outlines = open_outlines(face, size);
    cache->fonts = memory_grow(cache->fonts, &cache->capacity, cache->count + 1, sizeof(Font *));
    cache->fonts[cache->count++] = font;
    return font;
}

static void filter_glyph(Glyph *glyph, const SDL_Surface *image)
{
    glyph->width = image->w + SUBPIXELS - 1;
    glyph->height = image->h;
    glyph->coverage = memory_new((size_t)glyph->width, (size_t)glyph->height);
    for (int y = 0; y < image->h; y++) {
        const uint8_t *row = (const uint8_t *)image->pixels + (ptrdiff_t)y * image->pitch;
        int sum = 0;
        for (int x = 0; x < glyph->width; x++) {
            sum += (x < image->w ? row[x] : 0) - (x >= SUBPIXELS ? row[x - SUBPIXELS] : 0);
            /* Blending in sRGB thins light strokes; lifting the middle tones makes up for it. */
            const int mean = sum / SUBPIXELS;
            glyph->coverage[y * glyph->width + x] = (uint8_t)(mean + mean * (255 - mean) / 768);
        }
    }
}

static const Glyph *find_glyph(Font *font, uint32_t character)
{
    character = MAX(character, (uint32_t)' ');
    Glyph *glyph =
        &font->glyphs[character < ASCII_COUNT ? character : ASCII_COUNT + character % OTHER_SLOTS];
    if (glyph->character == character) {
        return glyph;
    }
    free(glyph->coverage);
    *glyph = (Glyph){.character = character};
    int left;
    int top;
    if (!font->outlines || TTF_GlyphMetrics32(font->outlines, character, &left, NULL, NULL, &top,
                                              &glyph->advance) != 0) {
        return glyph;
    }
    /* In a shaded image each byte is the coverage. */
    SDL_Surface *image = TTF_RenderGlyph32_Shaded(
        font->outlines, character, (SDL_Color){255, 255, 255, 255}, (SDL_Color){0, 0, 0, 255});
    if (image) {
        glyph->left = MIN(left, 0) - (SUBPIXELS - 1);
        glyph->top = -MAX(TTF_FontAscent(font->outlines), top);
        filter_glyph(glyph, image);
        SDL_FreeSurface(image);
    }
    return glyph;
}

static int kerning(Font *font, uint32_t before, uint32_t after)
{
    if (font->face == FACE_MONO || before <= ' ' || before >= ASCII_COUNT || after >= ASCII_COUNT ||
        !font->outlines) {
        return 0;
    }
    if (!font->kerning_known[before][after]) {
        const int shift = TTF_GetFontKerningSizeGlyphs32(font->outlines, before, after);
        font->kerning[before][after] = (int8_t)CLAMP(shift, INT8_MIN, INT8_MAX);
        font->kerning_known[before][after] = true;
    }
    return font->kerning[before][after];
}

/* A walk along a text. */
typedef struct {
    size_t at;
    uint32_t previous;
    int start, end; /* Of the latest glyph, in subpixels. */
} Pen;

static const Glyph *advance(Font *font, Pen *pen, const char *text, size_t length)
{
    const uint32_t character = utf8_next(text, length, &pen->at);
    const Glyph *glyph = find_glyph(font, character);
    pen->start = pen->end + kerning(font, pen->previous, character);
    pen->end = pen->start + glyph->advance;
    pen->previous = character;
    return glyph;
}

float font_width(Font *font, const char *text, size_t length)
{
    Pen pen = {0};
    while (pen.at < length) {
        advance(font, &pen, text, length);
    }
    return (float)pen.end / SUBPIXELS;
}

size_t font_fit(Font *font, const char *text, size_t length, float width)
{
    Pen pen = {0};
    while (pen.at < length) {
        const size_t fitting = pen.at;
        advance(font, &pen, text, length);
        if ((float)pen.end > width * SUBPIXELS + 0.5F) {
            return fitting;
        }
    }
    return length;
}

static void paint_glyph(const Glyph *glyph, const Pixmap *target, Box clip, int origin_subpixels,
                        int baseline, Color color)
{
    const int left = origin_subpixels + glyph->left;
    const int top = baseline + glyph->top;
    clip = box_overlap(clip, (Box){(left + SUBPIXELS - 1) / SUBPIXELS, top,
                                   (left + glyph->width + SUBPIXELS - 1) / SUBPIXELS,
                                   top + glyph->height});
    const uint32_t opacity = (color >> 24) + (color >> 31);
    for (int y = clip.top; y < clip.bottom; y++) {
        Color *row = pixmap_row(target, y);
        for (int x = clip.left; x < clip.right; x++) {
            const uint32_t covered =
                glyph->coverage[(y - top) * glyph->width + x * SUBPIXELS - left];
            if (covered > 0) {
                row[x] = color_blend(row[x], color | 0xFF000000U, (covered + 1) * opacity >> 8);
            }
        }
    }
}

void font_paint(Font *font, const Pixmap *target, Box clip, Point start, Color color,
                const char *text, size_t length)
{
    const int baseline = (int)lroundf(start.y);
    Pen pen = {.end = (int)lroundf(start.x * SUBPIXELS)};
    while (pen.at < length && pen.end < clip.right * SUBPIXELS + font->size_subpixels) {
        const Glyph *glyph = advance(font, &pen, text, length);
        if (glyph->coverage) {
            paint_glyph(glyph, target, clip, pen.start, baseline, color);
        }
    }
}
