/* The host's window: its pixels, their density, and its events. */
#ifndef KIMLAB_UI_SCREEN_H
#define KIMLAB_UI_SCREEN_H

#include <SDL_video.h>

#include "ui/host_keys.h"
#include "ui/kit/canvas.h"
#include "ui/kit/input.h"
#include "ui/preferences.h"

enum { SCREEN_LEAST_WIDTH = 1024, SCREEN_LEAST_HEIGHT = 640 };

typedef struct {
    SDL_Window *window;
    float zoom;    /* The host's window units in one of ours. */
    float density; /* Pixels in one of the host's window units. */
    float scale;   /* Pixels in one of our units. */
    bool narrow; /* Like a phone or a tablet held upright: too narrow for the panes side by side. */
    float needed_width; /* Set this to draw a narrow window smaller, so that it is as wide. */
    Point wanted_size;  /* Set this to draw any other window smaller, until it holds that much. */
    Pixmap frame;
    Pixmap spare; /* The frame, where the host's pixels have another format than ours. */
    bool picture_lost;
    HostKeys keys;
    unsigned modifiers;  /* SDL's KMOD bits, as of the last event. */
    Buffer dropped_text; /* So far: X11 hands it over a line at a time. */
    size_t dropped_pieces;
} Screen;

typedef struct {
    enum { SCREEN_INPUT, SCREEN_DROP, SCREEN_DROP_TEXT, SCREEN_CLOSE } kind;
    Input input;
    char path[PATH_SIZE];
    Buffer text; /* Of SCREEN_DROP_TEXT; the caller frees it. */
} ScreenEvent;

bool screen_open(Screen *screen, const Preferences *preferences, Error *error);
void screen_close(Screen *screen);

void screen_remember_size(const Screen *screen, Preferences *preferences);

/* Makes everything larger or smaller, as far as the display allows. */
void screen_set_zoom(Screen *screen, float zoom);

/* False when there are no more. */
bool screen_next_event(Screen *screen, ScreenEvent *event);

bool screen_is_hidden(const Screen *screen);

/* Brings `frame` and `scale` up to date. False if there is nothing to draw on. */
bool screen_prepare(Screen *screen);

/* Paints and shows what has changed. */
void screen_present(Screen *screen, Canvas *canvas);

#endif
