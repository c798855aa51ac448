/* The embedded typefaces, with each glyph rendered once. Lengths are in device pixels. */
#ifndef KIMLAB_UI_KIT_FONT_H
#define KIMLAB_UI_KIT_FONT_H

#include "base/error.h"
#include "ui/kit/raster.h"

typedef enum { FACE_SANS, FACE_BOLD, FACE_MONO, FACE_COUNT } Face;

typedef struct {
    Face face;
    float size; /* Of the em, in logical units. */
    Color color;
} TextStyle;

/* One face at one size. */
typedef struct Font Font;

typedef struct {
    Font **fonts;
    size_t count, capacity;
} FontCache;

bool font_cache_open(FontCache *cache, Error *error);
void font_cache_close(FontCache *cache);

/* Forgets all fonts if there are many. Call when no Font pointer is in use. */
void font_cache_trim(FontCache *cache);

Font *font_cache_get(FontCache *cache, Face face, float size_pixels);

float font_width(Font *font, const char *text, size_t length);

/* How many bytes of the text, in whole characters, are no wider than `width`. */
size_t font_fit(Font *font, const char *text, size_t length, float width);

/* `start` is the left end of the baseline. */
void font_paint(Font *font, const Pixmap *target, Box clip, Point start, Color color,
                const char *text, size_t length);

#endif
