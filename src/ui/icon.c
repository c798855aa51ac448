#include "ui/icon.h"

#include "base/macros.h"
#include "ui/kit/raster.h"

enum { SIDE = 64 };

static void draw_lines(const Pixmap *icon, const Point *points, size_t count, Brush brush)
{
    for (size_t i = 1; i < count; i++) {
        raster_line(icon, (Box){0, 0, SIDE, SIDE}, points[i - 1], points[i], &brush);
    }
}

void icon_give_to(SDL_Window *window)
{
    static const Point six[] = {{28, 14}, {17, 14}, {15, 34}, {26, 34}, {27, 24}, {16, 24}};
    static const Point five[] = {{49, 14}, {38, 14}, {37, 24}, {48, 24}, {47, 34}, {36, 34}};
    static const Point trace[] = {{10, 55}, {19, 55}, {19, 47}, {28, 47}, {28, 55},
                                  {37, 55}, {37, 47}, {46, 47}, {46, 55}, {54, 55}};
    Color pixels[SIDE * SIDE] = {0};
    const Pixmap icon = {pixels, SIDE, SIDE, SIDE};
    const Box all = {0, 0, SIDE, SIDE};
    raster_box(&icon, all, (Box){2, 2, 62, 62}, &(Brush){0xFF256443U, 0xFF15402AU, 11, 0, 0});
    raster_box(&icon, all, (Box){8, 8, 56, 40}, &(Brush){0xFF1A0505U, 0xFF1A0505U, 5, 0, 0});
    draw_lines(&icon, six, COUNT_OF(six), (Brush){.color = 0xFFFF5A45U, .radius = 1.75F});
    draw_lines(&icon, five, COUNT_OF(five), (Brush){.color = 0xFFFF5A45U, .radius = 1.75F});
    draw_lines(&icon, trace, COUNT_OF(trace), (Brush){.color = 0xFF7DFCB0U, .radius = 1.25F});
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormatFrom(
        pixels, SIDE, SIDE, 32, SIDE * (int)sizeof(Color), SDL_PIXELFORMAT_ARGB8888);
    if (surface) {
        SDL_SetWindowIcon(window, surface);
        SDL_FreeSurface(surface);
    }
}
