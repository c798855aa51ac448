/* The controls for slow motion. */
#ifndef KIMLAB_UI_CIRCUIT_SPEED_DIAL_H
#define KIMLAB_UI_CIRCUIT_SPEED_DIAL_H

#include "ui/circuit/bus_watch.h"

/* A slider from one cycle a second to 1 MHz, and a button for single cycles. */
void speed_dial_show(BusWatch *watch, Shell *shell, Rect row);

#endif
