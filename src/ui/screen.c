#include "ui/screen.h"

#include <SDL.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/desktop.h"
#include "host/environment.h"
#include "ui/icon.h"

enum { USUAL_WIDTH = 1280, USUAL_HEIGHT = 800, LARGEST_SIDE = 8192 };

/* A window is narrow below the first width, and if upright also below the second. */
enum { NARROW_ALWAYS_BELOW = 600, NARROW_UPRIGHT_BELOW = 1000 };
enum { NARROW_LEAST_WIDTH = 360, NARROW_LEAST_HEIGHT = 600 };

#define LEAST_ZOOM 0.5F
#define MOST_ZOOM 4.0F
#define USUAL_DPI 96.0

static bool driver_is(const char *name)
{
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

static SDL_Rect display_room(int display)
{
    SDL_Rect room;
    if (SDL_GetDisplayUsableBounds(MAX(display, 0), &room) != 0) {
        room = (SDL_Rect){0, 0, LARGEST_SIDE, LARGEST_SIDE};
    }
    return room;
}

/* In quarters, and no more than lets the smallest layout fit on the display. */
static float fitting_zoom(float zoom, SDL_Rect room)
{
    const float most = MIN((float)room.w / SCREEN_LEAST_WIDTH, (float)room.h / SCREEN_LEAST_HEIGHT);
    return CLAMP(floorf(MIN(zoom, most) * 4) / 4, LEAST_ZOOM, MOST_ZOOM);
}

static float zoom_in_variable(const char *name, float fallback)
{
    const char *text = host_variable(name);
    const float zoom = text ? strtof(text, NULL) : 0;
    return zoom >= LEAST_ZOOM && zoom <= MOST_ZOOM ? zoom : fallback;
}

/* X11 and Windows leave density to each program. Elsewhere the host hands out more pixels by
 * itself. */
static float wanted_zoom(const Preferences *preferences)
{
    float zoom = 1;
    float dots_per_inch;
    if (driver_is("x11") || driver_is("windows")) {
        const double font_dpi = desktop_font_dpi();
        if (font_dpi > 0) {
            zoom = (float)(round(MIN(font_dpi / USUAL_DPI, MOST_ZOOM) * 4) / 4);
        } else if (SDL_GetDisplayDPI(0, NULL, &dots_per_inch, NULL) == 0) {
            zoom = dots_per_inch >= 180 ? 2 : dots_per_inch >= 140 ? 1.5F : 1;
        }
        zoom = zoom_in_variable("GDK_SCALE", zoom);
    }
    zoom = (float)preferences_number(preferences, "window.scale", zoom, LEAST_ZOOM, MOST_ZOOM);
    return zoom_in_variable("KIMLAB_SCALE", zoom);
}

/* Without one, SDL would try every driver, and some of them print or take over the console. */
static bool display_is_named(void)
{
    return desktop_may_exist() || host_variable("SDL_VIDEODRIVER");
}

static bool start_video(Error *error)
{
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_APP_NAME, "kimlab");
    /* With no display SDL settles for a driver that shows nothing. */
    if (!display_is_named() || SDL_Init(SDL_INIT_VIDEO) != 0 ||
        (!host_variable("SDL_VIDEODRIVER") && (driver_is("offscreen") || driver_is("dummy")))) {
        return FAIL(error, "there is no display to open a window on; "
                           "`kimlab run` works without one (see `kimlab --help`)");
    }
    /* Otherwise SDL loads OpenGL just to copy our pixels, which costs 100 MB and much time. */
    if (driver_is("x11")) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
    return true;
}

static int in_window_units(const Screen *screen, double units)
{
    return (int)lround(units * screen->zoom);
}

static void set_least_size(const Screen *screen)
{
    SDL_SetWindowMinimumSize(screen->window, in_window_units(screen, SCREEN_LEAST_WIDTH),
                             in_window_units(screen, SCREEN_LEAST_HEIGHT));
}

bool screen_open(Screen *screen, const Preferences *preferences, Error *error)
{
    *screen = (Screen){.density = 1};
    if (!start_video(error)) {
        SDL_Quit();
        return false;
    }
    const SDL_Rect room = display_room(0);
    screen->scale = screen->zoom = fitting_zoom(wanted_zoom(preferences), room);
    const int width =
        in_window_units(screen, preferences_number(preferences, "window.width", USUAL_WIDTH,
                                                   SCREEN_LEAST_WIDTH, LARGEST_SIDE));
    const int height =
        in_window_units(screen, preferences_number(preferences, "window.height", USUAL_HEIGHT,
                                                   SCREEN_LEAST_HEIGHT, LARGEST_SIDE));
    screen->window = SDL_CreateWindow(
        "kimlab", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, MIN(width, room.w),
        MIN(height, room.h), SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    if (!screen->window) {
        error_format(error, "cannot open a window: %s; `kimlab run` works without one",
                     SDL_GetError());
        SDL_Quit();
        return false;
    }
    set_least_size(screen);
    icon_give_to(screen->window);
    SDL_ShowWindow(screen->window);
    return true;
}

void screen_close(Screen *screen)
{
    pixmap_free(&screen->spare);
    buffer_free(&screen->dropped_text);
    SDL_DestroyWindow(screen->window);
    SDL_Quit();
}

void screen_remember_size(const Screen *screen, Preferences *preferences)
{
    if (!(SDL_GetWindowFlags(screen->window) & (SDL_WINDOW_MAXIMIZED | SDL_WINDOW_FULLSCREEN))) {
        int width;
        int height;
        SDL_GetWindowSize(screen->window, &width, &height);
        preferences_set_number(preferences, "window.width", roundf((float)width / screen->zoom));
        preferences_set_number(preferences, "window.height", roundf((float)height / screen->zoom));
    }
}

void screen_set_zoom(Screen *screen, float zoom)
{
    screen->zoom = fitting_zoom(zoom, display_room(SDL_GetWindowDisplayIndex(screen->window)));
    set_least_size(screen);
}

static Point to_units(const Screen *screen, int x, int y)
{
    const float window_units = screen->scale / screen->density;
    return (Point){((float)x + 0.5F) / window_units, ((float)y + 0.5F) / window_units};
}

static bool is_next(SDL_EventType type)
{
    SDL_Event next;
    return SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1 &&
           next.type == type;
}

static InputKind button_kind(const SDL_MouseButtonEvent *event)
{
    if (event->button == SDL_BUTTON_LEFT) {
        return event->state == SDL_PRESSED ? INPUT_PRESS : INPUT_RELEASE;
    }
    return event->button == SDL_BUTTON_RIGHT && event->state == SDL_PRESSED ? INPUT_CONTEXT
                                                                            : INPUT_NONE;
}

static InputKind window_kind(Screen *screen, const SDL_WindowEvent *event)
{
    screen->picture_lost |=
        event->event == SDL_WINDOWEVENT_EXPOSED || event->event == SDL_WINDOWEVENT_SIZE_CHANGED;
    return event->event == SDL_WINDOWEVENT_LEAVE        ? INPUT_LEAVE
           : event->event == SDL_WINDOWEVENT_FOCUS_LOST ? INPUT_BLUR
                                                        : INPUT_NONE;
}

/* SDL's own state is that after all the events in its queue. In a slow frame it would turn a click
 * into Ctrl+click, because Ctrl was pressed later. */
static void follow_modifiers(Screen *screen, const SDL_Event *event)
{
    SDL_Event later;
    if (event->type == SDL_KEYDOWN || event->type == SDL_KEYUP) {
        screen->modifiers = event->key.keysym.mod;
    } else if (SDL_PeepEvents(&later, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_KEYUP) != 1) {
        screen->modifiers = SDL_GetModState();
    }
}

static Input to_input(Screen *screen, const SDL_Event *event)
{
    follow_modifiers(screen, event);
    Input input = {.modifiers = host_keys_modifiers(screen->modifiers)};
    switch (event->type) {
    case SDL_MOUSEMOTION:
        input.kind = INPUT_MOVE;
        input.pointer = to_units(screen, event->motion.x, event->motion.y);
        input.by_finger = event->motion.which == SDL_TOUCH_MOUSEID;
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        input.kind = button_kind(&event->button);
        input.pointer = to_units(screen, event->button.x, event->button.y);
        input.clicks = event->button.clicks;
        break;
    case SDL_MOUSEWHEEL:
        input.kind = INPUT_WHEEL;
        input.wheel = (Point){event->wheel.preciseX, event->wheel.preciseY};
        break;
    case SDL_KEYDOWN:
        input = host_keys_down(&screen->keys, &event->key, is_next(SDL_TEXTINPUT));
        break;
    case SDL_KEYUP:
        input = host_keys_up(&screen->keys, &event->key);
        break;
    case SDL_TEXTINPUT:
        input = host_keys_text(&screen->keys, event->text.text);
        break;
    case SDL_WINDOWEVENT:
        input.kind = window_kind(screen, &event->window);
        break;
    default:
        break;
    }
    return input;
}

/* Of a run of movements only the last matters. */
static bool is_overtaken(const SDL_Event *event)
{
    return event->type == SDL_MOUSEMOTION && is_next(SDL_MOUSEMOTION);
}

static void add_dropped_piece(Screen *screen, const char *piece)
{
    buffer_append_text(&screen->dropped_text, screen->dropped_pieces++ > 0 ? "\n" : "");
    buffer_append_text(&screen->dropped_text, piece);
}

/* SDL has taken the line ends away. Of several lines, the last is taken to have had one too. */
static Buffer take_dropped_text(Screen *screen)
{
    Buffer text = screen->dropped_text;
    buffer_append_text(&text, screen->dropped_pieces > 1 ? "\n" : "");
    screen->dropped_text = (Buffer){0};
    screen->dropped_pieces = 0;
    return text;
}

bool screen_next_event(Screen *screen, ScreenEvent *event)
{
    for (SDL_Event raw; SDL_PollEvent(&raw);) {
        if (raw.type == SDL_QUIT) {
            event->kind = SCREEN_CLOSE;
            return true;
        }
        if (raw.type == SDL_DROPCOMPLETE && screen->dropped_text.size > 0) {
            event->kind = SCREEN_DROP_TEXT;
            event->text = take_dropped_text(screen);
            return true;
        }
        if (raw.type == SDL_DROPTEXT) {
            add_dropped_piece(screen, raw.drop.file);
            SDL_free(raw.drop.file);
        } else if (raw.type == SDL_DROPFILE) {
            event->kind = SCREEN_DROP;
            text_copy(event->path, sizeof event->path, raw.drop.file);
            SDL_free(raw.drop.file);
            return true;
        }
        event->kind = SCREEN_INPUT;
        event->input = to_input(screen, &raw);
        if (event->input.kind != INPUT_NONE && !is_overtaken(&raw)) {
            return true;
        }
    }
    return false;
}

bool screen_is_hidden(const Screen *screen)
{
    return (SDL_GetWindowFlags(screen->window) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
}

bool screen_prepare(Screen *screen)
{
    const SDL_Surface *surface = SDL_GetWindowSurface(screen->window);
    if (!surface) {
        screen->frame.pixels = NULL;
        return false;
    }
    const Color *old_pixels = screen->frame.pixels;
    const uint32_t format = surface->format->format;
    if (format == SDL_PIXELFORMAT_RGB888 || format == SDL_PIXELFORMAT_ARGB8888) {
        screen->frame =
            (Pixmap){surface->pixels, surface->w, surface->h, surface->pitch / (int)sizeof(Color)};
    } else {
        pixmap_resize(&screen->spare, surface->w, surface->h);
        screen->frame = screen->spare;
    }
    screen->picture_lost |= screen->frame.pixels != old_pixels;

    int width;
    int height;
    SDL_GetWindowSize(screen->window, &width, &height);
    screen->density = (float)surface->w / (float)MAX(width, 1);
    /* A web page has no least size, and a tiling window manager may ignore it. */
    screen->narrow = width < (height > width ? NARROW_UPRIGHT_BELOW : NARROW_ALWAYS_BELOW);
    const float narrow_width = MAX(screen->needed_width, NARROW_LEAST_WIDTH);
    const float fitting =
        screen->narrow
            ? MIN((float)surface->w / narrow_width, (float)surface->h / NARROW_LEAST_HEIGHT)
            : MIN((float)surface->w / MAX(screen->wanted_size.x, SCREEN_LEAST_WIDTH),
                  (float)surface->h / MAX(screen->wanted_size.y, SCREEN_LEAST_HEIGHT));
    screen->scale = MAX(MIN(screen->zoom * screen->density, fitting), 0.1F);
    return true;
}

static void convert(const Pixmap *frame, SDL_Surface *surface, SDL_Rect area)
{
    uint8_t *to = (uint8_t *)surface->pixels + (ptrdiff_t)area.y * surface->pitch +
                  (ptrdiff_t)area.x * surface->format->BytesPerPixel;
    SDL_ConvertPixels(area.w, area.h, SDL_PIXELFORMAT_RGB888, pixmap_row(frame, area.y) + area.x,
                      frame->stride * (int)sizeof(Color), surface->format->format, to,
                      surface->pitch);
}

void screen_present(Screen *screen, Canvas *canvas)
{
    if (screen->picture_lost) {
        damage_forget(&canvas->damage);
        screen->picture_lost = false;
    }
    canvas_paint(canvas, &screen->frame);
    const size_t count = canvas->damage.box_count;
    if (count == 0) {
        return;
    }
    SDL_Rect *areas = memory_new(count, sizeof *areas);
    for (size_t i = 0; i < count; i++) {
        const Box box = canvas->damage.boxes[i];
        areas[i] = (SDL_Rect){box.left, box.top, box.right - box.left, box.bottom - box.top};
        if (screen->frame.pixels == screen->spare.pixels) {
            convert(&screen->frame, SDL_GetWindowSurface(screen->window), areas[i]);
        }
    }
    SDL_UpdateWindowSurfaceRects(screen->window, areas, (int)count);
    free(areas);
}
