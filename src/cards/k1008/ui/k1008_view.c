#include "cards/k1008/ui/k1008_view.h"

#include <math.h>
#include <string.h>

#define COLOR_TUBE 0xFF050A08U
#define COLOR_DOT 0xFFD6F5E2U

static void render_dots(const K1008View *view)
{
    for (size_t y = 0; y < K1008_HEIGHT; y++) {
        Color *row = pixmap_row(&view->pixels, (int)y);
        for (size_t x = 0; x < K1008_WIDTH; x++) {
            row[x] = k1008_dot(view->shown, x, y) ? COLOR_DOT : COLOR_TUBE;
        }
    }
}

/* On a screen with fewer pixels than dots, each pixel takes the light of all that it covers. */
static void render_reduced(const K1008View *view)
{
    const Pixmap *pixels = &view->pixels;
    const size_t width = (size_t)pixels->width;
    const size_t height = (size_t)pixels->height;
    for (size_t y = 0; y < height; y++) {
        Color *row = pixmap_row(pixels, (int)y);
        for (size_t x = 0; x < width; x++) {
            float lit = 0;
            float dots = 0;
            for (size_t v = y * K1008_HEIGHT / height; v < (y + 1) * K1008_HEIGHT / height; v++) {
                for (size_t u = x * K1008_WIDTH / width; u < (x + 1) * K1008_WIDTH / width; u++) {
                    lit += k1008_dot(view->shown, u, v);
                    dots++;
                }
            }
            row[x] = color_mix(COLOR_TUBE, COLOR_DOT, sqrtf(lit / MAX(dots, 1)));
        }
    }
}

void k1008_view_draw(K1008View *view, Ui *ui, Rect rect, const Device *k1008)
{
    Canvas *canvas = ui->canvas;
    canvas_fill(canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    float dot_pixels = MIN(rect.width / K1008_WIDTH, rect.height / K1008_HEIGHT) * canvas->scale;
    dot_pixels = dot_pixels >= 1 ? floorf(dot_pixels) : dot_pixels;
    const Rect screen = rect_centred(rect, roundf(K1008_WIDTH * dot_pixels) / canvas->scale,
                                     roundf(K1008_HEIGHT * dot_pixels) / canvas->scale);
    const Box box = canvas_pixels(canvas, screen);
    ui_name(ui, screen, "picture", false);
    if (!ui->drawing || box_is_empty(box)) {
        return;
    }
    const bool resized = pixmap_resize(&view->pixels, MIN(box.right - box.left, K1008_WIDTH),
                                       MIN(box.bottom - box.top, K1008_HEIGHT));
    if (resized || memcmp(view->shown, k1008_picture(k1008), sizeof view->shown) != 0) {
        memcpy(view->shown, k1008_picture(k1008), sizeof view->shown);
        if (view->pixels.width == K1008_WIDTH && view->pixels.height == K1008_HEIGHT) {
            render_dots(view);
        } else {
            render_reduced(view);
        }
        view->version++;
    }
    canvas_outline(canvas, rect_inset(screen, -1, -1), 1, 1, COLOR_EDGE);
    canvas_image(canvas, screen, &view->pixels, view->version);
}

void k1008_view_free(K1008View *view)
{
    pixmap_free(&view->pixels);
}
