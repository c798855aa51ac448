/* SDL's events and clipboard, served by the page. */
#include <SDL.h>

#include "base/text.h"
#include "host/web/browser.h"
#include "ui/page/sound.h"

#define WHEEL_STEPS_PER_NOTCH 1000.0F

static const Uint32 sdl_types[] = {
    [BROWSER_MOVE] = SDL_MOUSEMOTION,        [BROWSER_BUTTON_DOWN] = SDL_MOUSEBUTTONDOWN,
    [BROWSER_BUTTON_UP] = SDL_MOUSEBUTTONUP, [BROWSER_WHEEL] = SDL_MOUSEWHEEL,
    [BROWSER_KEY_DOWN] = SDL_KEYDOWN,        [BROWSER_KEY_UP] = SDL_KEYUP,
    [BROWSER_TEXT] = SDL_TEXTINPUT,          [BROWSER_LEAVE] = SDL_WINDOWEVENT,
    [BROWSER_BLUR] = SDL_WINDOWEVENT,        [BROWSER_DROP_FILE] = SDL_DROPFILE,
    [BROWSER_DROP_TEXT] = SDL_DROPTEXT,      [BROWSER_DROP_END] = SDL_DROPCOMPLETE,
};

static SDL_Keymod modifiers;

static void describe(SDL_Event *event, BrowserEventKind kind, const BrowserEvent *from,
                     const char *text)
{
    const Uint32 device = from->by_finger ? SDL_TOUCH_MOUSEID : 0;
    switch (kind) {
    case BROWSER_MOVE:
        event->motion = (SDL_MouseMotionEvent){.which = device, .x = from->x, .y = from->y};
        break;
    case BROWSER_BUTTON_DOWN:
    case BROWSER_BUTTON_UP:
        event->button = (SDL_MouseButtonEvent){.which = device,
                                               .button = (Uint8)from->button,
                                               .state = kind == BROWSER_BUTTON_DOWN,
                                               .clicks = (Uint8)from->clicks,
                                               .x = from->x,
                                               .y = from->y};
        break;
    case BROWSER_WHEEL:
        event->wheel = (SDL_MouseWheelEvent){.preciseX = (float)from->x / WHEEL_STEPS_PER_NOTCH,
                                             .preciseY = (float)from->y / WHEEL_STEPS_PER_NOTCH};
        break;
    case BROWSER_KEY_DOWN:
    case BROWSER_KEY_UP:
        event->key = (SDL_KeyboardEvent){.state = kind == BROWSER_KEY_DOWN,
                                         .repeat = (Uint8)from->repeated,
                                         .keysym = {.scancode = (SDL_Scancode)from->scancode,
                                                    .sym = from->keycode,
                                                    .mod = (Uint16)from->modifiers}};
        break;
    case BROWSER_TEXT:
        text_copy(event->text.text, sizeof event->text.text, text);
        break;
    case BROWSER_LEAVE:
        event->window.event = SDL_WINDOWEVENT_LEAVE;
        break;
    case BROWSER_BLUR:
        event->window.event = SDL_WINDOWEVENT_FOCUS_LOST;
        break;
    case BROWSER_DROP_FILE:
    case BROWSER_DROP_TEXT:
        event->drop.file = SDL_strdup(text);
        break;
    default:
        break;
    }
    event->type = sdl_types[kind];
}

int SDL_PollEvent(SDL_Event *event)
{
    SDL_zerop(event);
    if (browser_lost_picture()) {
        event->window =
            (SDL_WindowEvent){.type = SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_EXPOSED};
        return 1;
    }
    const BrowserEventKind kind = browser_peek_event();
    if (kind == BROWSER_NOTHING) {
        page_sound_feed();
        return 0;
    }
    BrowserEvent taken;
    char *text = browser_take_event(&taken);
    modifiers = (SDL_Keymod)taken.modifiers;
    describe(event, kind, &taken, text);
    free(text);
    return 1;
}

/* Tells only the type of the next event. */
int SDL_PeepEvents(SDL_Event *events, int numevents, SDL_eventaction action, Uint32 minType,
                   Uint32 maxType)
{
    if (numevents != 1 || action != SDL_PEEKEVENT) {
        return SDL_Unsupported();
    }
    const BrowserEventKind kind = browser_peek_event();
    *events = (SDL_Event){.type = sdl_types[kind]};
    return kind != BROWSER_NOTHING && events->type >= minType && events->type <= maxType;
}

SDL_Keymod SDL_GetModState(void)
{
    return modifiers;
}

/* A page learns the layout only key by key. */
SDL_Keycode SDL_GetKeyFromScancode(SDL_Scancode scancode)
{
    (void)scancode;
    return SDLK_UNKNOWN;
}

int SDL_SetClipboardText(const char *text)
{
    browser_write_clipboard(text);
    return 0;
}

char *SDL_GetClipboardText(void)
{
    return browser_read_clipboard();
}
