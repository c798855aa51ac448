/* SDL's window, served by the page. It is always the whole page, and counts in CSS pixels. */
#include <SDL.h>

#include "host/web/browser.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN(misc-unused-parameters, readability-non-const-parameter) */

struct SDL_Window {
    SDL_Surface *surface;
};

int SDL_Init(Uint32 flags)
{
    return 0;
}

int SDL_InitSubSystem(Uint32 flags)
{
    return 0;
}

Uint32 SDL_WasInit(Uint32 flags)
{
    return flags;
}

void SDL_QuitSubSystem(Uint32 flags)
{
}

/* Once it has slept, Emscripten does not notice that main has returned. */
void SDL_Quit(void)
{
    browser_end();
}

/* For SDL's spin locks, which a single thread never waits for. */
void SDL_Delay(Uint32 ms)
{
}

SDL_bool SDL_SetHint(const char *name, const char *value)
{
    return SDL_FALSE;
}

const char *SDL_GetCurrentVideoDriver(void)
{
    return "page";
}

int SDL_GetDisplayUsableBounds(int displayIndex, SDL_Rect *rect)
{
    return SDL_Unsupported();
}

int SDL_GetDisplayDPI(int displayIndex, float *ddpi, float *hdpi, float *vdpi)
{
    return SDL_Unsupported();
}

SDL_Window *SDL_CreateWindow(const char *title, int x, int y, int w, int h, Uint32 flags)
{
    return SDL_calloc(1, sizeof(SDL_Window));
}

void SDL_DestroyWindow(SDL_Window *window)
{
    SDL_FreeSurface(window->surface);
    SDL_free(window);
}

void SDL_ShowWindow(SDL_Window *window)
{
}

void SDL_SetWindowIcon(SDL_Window *window, SDL_Surface *icon)
{
}

void SDL_SetWindowMinimumSize(SDL_Window *window, int min_w, int min_h)
{
}

int SDL_GetWindowDisplayIndex(SDL_Window *window)
{
    return 0;
}

Uint32 SDL_GetWindowFlags(SDL_Window *window)
{
    return SDL_WINDOW_MAXIMIZED | (browser_is_hidden() ? SDL_WINDOW_HIDDEN : SDL_WINDOW_SHOWN);
}

void SDL_GetWindowSize(SDL_Window *window, int *w, int *h)
{
    BrowserSize size;
    browser_measure(&size);
    if (w) {
        *w = size.css_width;
    }
    if (h) {
        *h = size.css_height;
    }
}

SDL_Surface *SDL_GetWindowSurface(SDL_Window *window)
{
    BrowserSize size;
    browser_measure(&size);
    SDL_Surface *old = window->surface;
    if (!old || old->w != size.pixel_width || old->h != size.pixel_height) {
        /* Made before the old one goes, so that its address shows it to be new. */
        window->surface = SDL_CreateRGBSurfaceWithFormat(0, size.pixel_width, size.pixel_height, 32,
                                                         SDL_PIXELFORMAT_RGB888);
        SDL_FreeSurface(old);
    }
    return window->surface;
}

int SDL_UpdateWindowSurfaceRects(SDL_Window *window, const SDL_Rect *rects, int numrects)
{
    const SDL_Surface *surface = window->surface;
    for (const SDL_Rect *rect = rects; rect < rects + numrects; rect++) {
        browser_show(surface->pixels, surface->w, surface->h, rect->x, rect->y, rect->w, rect->h);
    }
    return 0;
}

/* NOLINTEND(misc-unused-parameters, readability-non-const-parameter) */
