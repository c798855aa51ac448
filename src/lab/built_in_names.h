/* The names that every KIM-1 has, and our monitor's own labels. */
#ifndef KIMLAB_LAB_BUILT_IN_NAMES_H
#define KIMLAB_LAB_BUILT_IN_NAMES_H

#include "lab/symbols.h"

typedef struct {
    Symbols standard;
    Symbols written; /* Timer addresses have another name for a write. */
    Symbols monitor;
} BuiltInNames;

void built_in_names_init(BuiltInNames *names);
void built_in_names_free(BuiltInNames *names);

#endif
