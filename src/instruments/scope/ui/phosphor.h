/* The tube: a graticule, and a glowing layer for each of two beams. All is in device pixels.
 *
 * A beam is drawn as upright strokes, two for each column of pixels. A stroke leaves the greater of
 * its own light and what was there, a row at a time, which is cheap and gives an even halo. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_PHOSPHOR_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_PHOSPHOR_H

#include "ui/kit/raster.h"

enum {
    PHOSPHOR_BEAMS = 2,
    PHOSPHOR_STROKES_PER_PIXEL = 2,
    PHOSPHOR_NIB_WIDTH = 32,
    PHOSPHOR_NIB_ROWS = PHOSPHOR_NIB_WIDTH / 2 * 4, /* Quarters of a pixel. */
};

typedef struct {
    int width, height;
    float scale;
    int columns, rows; /* Of the graticule. */
    bool has_axes;
    float halo; /* In logical units. */
} PhosphorShape;

/* How bright a stroke is between its ends. */
typedef enum { FILL_EDGE, FILL_BAND, FILL_COUNT } StrokeFill;

typedef struct {
    PhosphorShape shape;
    Pixmap graticule, image;
    uint8_t *layers[PHOSPHOR_BEAMS];
    int stride;
    Color tints[PHOSPHOR_BEAMS][256];

    int reach, nib_width;
    uint8_t ends[PHOSPHOR_STROKES_PER_PIXEL][PHOSPHOR_NIB_ROWS][PHOSPHOR_NIB_WIDTH];
    uint8_t middles[PHOSPHOR_STROKES_PER_PIXEL][FILL_COUNT][PHOSPHOR_NIB_WIDTH];
} Phosphor;

/* True if the shape is new, and the tube then dark. A zeroed Phosphor may be given. */
bool phosphor_shape(Phosphor *phosphor, PhosphorShape shape);
void phosphor_free(Phosphor *phosphor);

/* Turns what has been drawn into afterglow, of which `retention` is left; 0 clears. */
void phosphor_fade(Phosphor *phosphor, float retention);

void phosphor_stroke(Phosphor *phosphor, size_t beam, int stroke, float top, float bottom,
                     StrokeFill fill);

/* A faint wash from `top` to the bottom of the tube. */
void phosphor_shade(Phosphor *phosphor, size_t beam, int stroke, float top);

/* Makes `image`. */
void phosphor_develop(Phosphor *phosphor);

#endif
