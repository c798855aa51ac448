/* The window's panes, layouts and themes, as things to find. */
#ifndef KIMLAB_UI_FINDER_PLACES_H
#define KIMLAB_UI_FINDER_PLACES_H

#include "ui/finder/entries.h"

void places_add(Entries *entries, const Catalog *catalog);

#endif
