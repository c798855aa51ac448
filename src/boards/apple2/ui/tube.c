#include "boards/apple2/ui/tube.h"

#include <math.h>
#include <string.h>

/* The colours are chosen by their documented names, not measured. */
static const Color inks[APPLE2_INKS] = {
    0xFF060B08U, 0xFFB01C50U, 0xFF3230C0U, 0xFFE048F8U, 0xFF08784CU, 0xFF808080U,
    0xFF2C9CF8U, 0xFFB8B4FCU, 0xFF6C5808U, 0xFFF46C20U, 0xFFA0A0A0U, 0xFFFCA0C4U,
    0xFF28D430U, 0xFFD4DC58U, 0xFF78F0C4U, 0xFFFFFFFFU, 0xFF7CFCA0U,
};

/* A pixel shows `dot`, and for `share` of its width the one after it. */
typedef struct {
    size_t dot, next;
    float share;
} Cover;

static Cover cover_of(size_t pixel, size_t pixels, size_t dots)
{
    const size_t dot = pixel * dots / pixels;
    const size_t end = (pixel + 1) * dots;
    const size_t beyond = end - MIN(end, (dot + 1) * pixels);
    return (Cover){dot, MIN(dot + 1, dots - 1), (float)beyond / (float)dots};
}

static Color blend(Color a, Color b, float share)
{
    return a == b || share == 0 ? a : color_mix(a, b, share);
}

/* Every stroke is equally thick at any size, since a pixel on a dot's edge takes its share. */
static void render_row(Tube *tube, int y, Cover lines)
{
    const uint8_t *upper = tube->dots[lines.dot];
    const uint8_t *lower = tube->dots[lines.next];
    Color *row = pixmap_row(&tube->pixels, y);
    for (size_t x = 0; x < (size_t)tube->pixels.width; x++) {
        const Cover at = cover_of(x, (size_t)tube->pixels.width, APPLE2_WIDTH);
        row[x] = blend(blend(inks[upper[at.dot]], inks[upper[at.next]], at.share),
                       blend(inks[lower[at.dot]], inks[lower[at.next]], at.share), lines.share);
    }
}

static void render(Tube *tube, const Apple2 *apple, bool whole)
{
    bool has_changed[APPLE2_HEIGHT];
    for (unsigned y = 0; y < APPLE2_HEIGHT; y++) {
        uint8_t dots[APPLE2_WIDTH];
        apple2_scan_line(apple, y, dots);
        has_changed[y] = whole || memcmp(tube->dots[y], dots, sizeof dots) != 0;
        memcpy(tube->dots[y], dots, sizeof dots);
    }
    for (int y = 0; y < tube->pixels.height; y++) {
        const Cover lines = cover_of((size_t)y, (size_t)tube->pixels.height, APPLE2_HEIGHT);
        if (has_changed[lines.dot] || has_changed[lines.next]) {
            render_row(tube, y, lines);
            tube->version++;
        }
    }
}

Rect tube_draw(Tube *tube, Ui *ui, Rect room, const Apple2 *apple)
{
    Canvas *canvas = ui->canvas;
    const Rect inner = rect_inset(room, 8, 6);
    const float most =
        MIN(inner.width / APPLE2_WIDTH, inner.height / APPLE2_HEIGHT) * canvas->scale;
    /* Whole pixels for each dot are sharpest, where they waste little. */
    const float dot_pixels = floorf(most) > 0.87F * most ? floorf(most) : most;
    const Rect picture = rect_centred(room, roundf(APPLE2_WIDTH * dot_pixels) / canvas->scale,
                                      roundf(APPLE2_HEIGHT * dot_pixels) / canvas->scale);
    const Box box = canvas_pixels(canvas, picture);
    canvas_fill(canvas, room, 10, inks[APPLE2_BLACK]);
    if (ui->drawing && most > 0 && !box_is_empty(box)) {
        render(tube, apple,
               pixmap_resize(&tube->pixels, box.right - box.left, box.bottom - box.top));
        canvas_image(canvas, picture, &tube->pixels, tube->version);
    }
    return picture;
}

void tube_free(Tube *tube)
{
    pixmap_free(&tube->pixels);
}
