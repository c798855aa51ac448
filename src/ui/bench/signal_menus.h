/* What can be done with a signal, as menus. */
#ifndef KIMLAB_UI_BENCH_SIGNAL_MENUS_H
#define KIMLAB_UI_BENCH_SIGNAL_MENUS_H

#include "ui/bench/command_menu.h"

/* Those of the board, and of the instruments that are attached. */
SignalMask signal_menus_live(const Bench *bench);

/* A heading under which to list it. */
const char *signal_menus_group(const Bench *bench, SignalId signal);

/* The colour of the scope's channel that is on it, or 0. */
Color signal_menus_probe_color(const Bench *bench, SignalId signal);

/* Probing it, hearing it, and wiring it to any other. */
void signal_menus_add_uses(CommandMenu *menu, const Bench *bench, SignalId signal);

/* The ways in which an instrument can be joined to a pin. */
void signal_menus_add_joins(CommandMenu *menu, const Device *device, SignalId pin);

/* One wire, to be made or, if it is there, removed. */
void signal_menus_add_wire(CommandMenu *menu, const Bench *bench, Wire wire, const char *group);

/* The command that changes an instrument's settings. */
const char *signal_menus_set_verb(const Device *device);

#endif
