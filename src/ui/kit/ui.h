/* The core of the immediate-mode kit: who gets the pointer and the keyboard.
 *
 * The window's code runs once for each input event, without drawing, and then once more to draw.
 * A pass never holds two events, so no click or key is lost however quickly they come. */
#ifndef KIMLAB_UI_KIT_UI_H
#define KIMLAB_UI_KIT_UI_H

#include "ui/kit/canvas.h"
#include "ui/kit/input.h"
#include "ui/kit/ring.h"
#include "ui/kit/theme.h"

enum { UI_TIP_SIZE = 256 };

/* Only the highest layer that is showing takes input. */
typedef enum { LAYER_PANES, LAYER_DIALOG, LAYER_QUESTION, LAYER_MENU } Layer;

typedef struct OpenMenu OpenMenu;

typedef struct {
    Canvas *canvas;
    Rect window;
    double seconds; /* The host's time, for animation. */
    bool drawing;   /* False in a pass that only handles an event. */
    Input input;    /* Set its kind to INPUT_NONE to keep it from later widgets. */
    Point pointer;
    const char *group;     /* Starts the names of widgets, as in `scope/Run`. */
    const char *complaint; /* Why a widget has refused the input of this pass; or NULL. */

    /* The rest is the kit's own. */
    Layer layer, input_layer, highest_layer;
    Rect cover, next_cover;
    bool above_cover;
    bool button_down;
    Point press_point;
    Layer press_layer;
    const void *dragged;
    float grip; /* Where a scroll bar's thumb was taken hold of. */
    const void *focus;
    bool focus_seen, focus_claimed;
    FocusRing ring;
    RingPlace ring_places[LAYER_MENU];
    char tip[UI_TIP_SIZE];
    Rect tip_anchor;
    double still_since_seconds;
    OpenMenu *menu;
    Buffer *map; /* If not NULL, gets a line for each widget that takes input. */
} Ui;

/* What the pointer is doing to a rectangle in this pass. */
typedef struct {
    bool hovered;
    bool pressed;        /* The button has just gone down on it. */
    bool held;           /* It went down on it and is still down, wherever the pointer is now. */
    bool released;       /* It went down on it and has just come up, anywhere. */
    bool clicked;        /* Released on it. */
    bool double_clicked; /* The second press; that is `pressed` too. */
    bool context;        /* The right button has just gone down on it. */
} Touch;

/* What follows lies on `layer`. Returns the layer that it was before. */
Layer ui_layer(Ui *ui, Layer layer);

/* What follows floats over the panes and hides `rect` from the pointer, but is not modal. */
void ui_cover(Ui *ui, Rect rect);

/* For a widget of your own. `name`, which may be NULL, lets tests find it. Tab reaches it, and keys
 * then hover over it and press it. Many of one size are a grid, in which the arrows move. */
Touch ui_touch(Ui *ui, Rect rect, const char *name);

/* The same for an area that Tab should pass by: it is no control, or has keys of its own. */
Touch ui_sense(Ui *ui, Rect rect, const char *name);

/* Makes `rect` a stop of that kind for Tab; of several calls for one place the first counts.
 * Returns whether the ring is on it. */
bool ui_stop(Ui *ui, Rect rect, StopKind kind, const char *name);

/* A stop at which `owner` gets the keyboard, as by ui_focus. True if Tab has just led there. */
bool ui_stop_for(Ui *ui, Rect rect, const void *owner);

/* Space, Enter and the arrows go to the machine again. */
void ui_hide_ring(Ui *ui);

/* The same for a handle that moves while it is held. `owner` is any address that stands for it.
 * Of several that overlap, the first takes the press. The arrows drag it. */
Touch ui_drag(Ui *ui, Rect rect, const char *name, const void *owner);

/* Lists a widget for tests, with whether it is on. */
void ui_name(Ui *ui, Rect rect, const char *name, bool on);

/* Takes the notches that the wheel has turned over `rect`; positive is up. */
float ui_wheel(Ui *ui, Rect rect);

/* How far a finger has just pushed `rect` down. Once it does, what it went down on gets no click.
 */
float ui_swipe(Ui *ui, Rect rect, const void *owner);

/* Shows `text` once the pointer has rested on `rect`. */
void ui_tooltip(Ui *ui, Rect rect, const char *text);

/* The keyboard stays with `owner` until a press elsewhere, or until a frame in which nobody asks
 * ui_has_focus about it. NULL gives it back to the machine. */
void ui_focus(Ui *ui, const void *owner);
bool ui_has_focus(Ui *ui, const void *owner);

/* The same as ui_focus, unless Tab has led to another control: for a dialog's main field. */
void ui_offer_focus(Ui *ui, const void *owner);

/* Takes the key that stands for the right button: the menu key, or Alt+Enter. */
bool ui_take_menu_key(Ui *ui);

/* Whether the present layer takes input. */
bool ui_is_live(const Ui *ui);

/* Takes the event if it is that key, with exactly those modifiers. */
bool ui_take_key(Ui *ui, SDL_Keycode key, unsigned modifiers);

/* Takes typed UTF-8, or returns NULL. */
const char *ui_take_text(Ui *ui);

void ui_copy(const char *text);

/* Appends the clipboard's text. If there is none to be had, it complains and returns false. */
bool ui_paste(Ui *ui, Buffer *text);

/* Takes a paste key or dropped text, and appends the text. */
bool ui_take_paste(Ui *ui, Buffer *text);

#endif
