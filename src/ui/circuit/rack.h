/* The instruments beside the board, each with a jack for what can be joined to it. */
#ifndef KIMLAB_UI_CIRCUIT_RACK_H
#define KIMLAB_UI_CIRCUIT_RACK_H

#include "ui/pane.h"

enum { RACK_JACKS = 72 };

typedef enum {
    JACK_SETTING, /* It takes the signal that a setting names. */
    JACK_SIGNAL,  /* One of the instrument's own. */
    JACK_HARNESS, /* Wires that the instrument cannot do without, and that cannot be moved. */
} JackKind;

typedef struct {
    JackKind kind;
    const Device *device;
    size_t setting;
    SignalId signal; /* Its own, or what the setting names, which may be NO_SIGNAL. */
    SignalMask harness;
    Rect row;
    Point place;
} Jack;

/* For one pass. */
typedef struct {
    Rect rect;
    Rect spare; /* The empty room above the instruments. */
    Jack jacks[RACK_JACKS];
    size_t count;
} Rack;

void rack_show(Rack *rack, Shell *shell, Rect rect, Scroll *scroll);

/* NULL if there is none. */
const Jack *rack_jack_at(const Rack *rack, Point point);
const Jack *rack_jack_of(const Rack *rack, SignalId signal);

/* Which of the scope's channels it is, from 1; or 0. */
size_t jack_channel(const Jack *jack);

#endif
