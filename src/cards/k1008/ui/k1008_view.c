#include "cards/k1008/ui/k1008_view.h"

#include <math.h>
#include <string.h>

#define COLOR_TUBE 0xFF050A08U
#define COLOR_DOT 0xFFD6F5E2U

/* Whole pixels for each dot are sharpest, but between one and two they would waste too much. */
static float pixels_for_a_dot(float room)
{
    return room < 1 || (room >= 1.4F && room < 2) ? room : floorf(room);
}

/* How much of a dot lies in a pixel, along an axis with so many of each. A whole pixel is `dots`.
 */
static size_t overlap(size_t dot, size_t dots, size_t pixel, size_t pixels)
{
    return MIN((dot + 1) * pixels, (pixel + 1) * dots) - MAX(dot * pixels, pixel * dots);
}

/* Each pixel takes the light of all that it covers. */
static void render_row(const Pixmap *pixels, size_t y, const uint8_t *picture)
{
    const size_t width = (size_t)pixels->width;
    const size_t height = (size_t)pixels->height;
    size_t columns[K1008_WIDTH] = {0};
    for (size_t v = y * K1008_HEIGHT / height; v * height < (y + 1) * K1008_HEIGHT; v++) {
        for (size_t u = 0; u < K1008_WIDTH; u++) {
            columns[u] += k1008_dot(picture, u, v) * overlap(v, K1008_HEIGHT, y, height);
        }
    }
    Color *row = pixmap_row(pixels, (int)y);
    for (size_t x = 0; x < width; x++) {
        size_t lit = 0;
        for (size_t u = x * K1008_WIDTH / width; u * width < (x + 1) * K1008_WIDTH; u++) {
            lit += columns[u] * overlap(u, K1008_WIDTH, x, width);
        }
        const float share = (float)lit / (K1008_WIDTH * K1008_HEIGHT);
        row[x] = color_mix(COLOR_TUBE, COLOR_DOT, sqrtf(share));
    }
}

/* A game changes a few lines in every frame, so the others are left as they are. */
static void render(K1008View *view, const uint8_t *picture, bool whole)
{
    const size_t height = (size_t)view->pixels.height;
    for (size_t y = 0; y < height; y++) {
        const size_t from = y * K1008_HEIGHT / height * K1008_ROW_BYTES;
        const size_t to = ((y + 1) * K1008_HEIGHT + height - 1) / height * K1008_ROW_BYTES;
        if (whole || memcmp(view->shown + from, picture + from, to - from) != 0) {
            render_row(&view->pixels, y, picture);
        }
    }
    memcpy(view->shown, picture, sizeof view->shown);
    view->version++;
}

void k1008_view_draw(K1008View *view, Ui *ui, Rect rect, const Device *k1008)
{
    Canvas *canvas = ui->canvas;
    canvas_fill(canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    const float dot_pixels =
        pixels_for_a_dot(MIN(rect.width / K1008_WIDTH, rect.height / K1008_HEIGHT) * canvas->scale);
    const Rect screen = rect_centred(rect, roundf(K1008_WIDTH * dot_pixels) / canvas->scale,
                                     roundf(K1008_HEIGHT * dot_pixels) / canvas->scale);
    const Box box = canvas_pixels(canvas, screen);
    ui_name(ui, screen, "picture", false);
    if (!ui->drawing || box_is_empty(box)) {
        return;
    }
    const bool is_stretched = dot_pixels >= 2;
    const bool resized =
        pixmap_resize(&view->pixels, is_stretched ? K1008_WIDTH : box.right - box.left,
                      is_stretched ? K1008_HEIGHT : box.bottom - box.top);
    if (resized || memcmp(view->shown, k1008_picture(k1008), sizeof view->shown) != 0) {
        render(view, k1008_picture(k1008), resized);
    }
    canvas_outline(canvas, rect_inset(screen, -1, -1), 1, 1, COLOR_EDGE);
    canvas_image(canvas, screen, &view->pixels, view->version);
}

void k1008_view_free(K1008View *view)
{
    pixmap_free(&view->pixels);
}
