/* The names that every board of a kind has, and our monitor's own labels. */
#ifndef KIMLAB_LAB_BUILT_IN_NAMES_H
#define KIMLAB_LAB_BUILT_IN_NAMES_H

#include "board/monitor.h"
#include "lab/symbols.h"

typedef struct {
    Symbols standard;
    Symbols written; /* Timer addresses have another name for a write. */
    Symbols monitor;
    bool is_read;
} BuiltInNames;

void built_in_names_init(BuiltInNames *names, const MonitorOps *monitor);
void built_in_names_free(BuiltInNames *names);

#endif
