#ifndef KIMLAB_UI_FINDER_FINDER_VIEW_H
#define KIMLAB_UI_FINDER_FINDER_VIEW_H

#include "ui/finder/finder.h"

/* Call in every pass. True if a program has been chosen. */
bool finder_view_show(Finder *finder, Shell *shell);

#endif
