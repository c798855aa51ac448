#ifndef KIMLAB_UI_WINDOW_H
#define KIMLAB_UI_WINDOW_H

#include "lab/catalog.h"
#include "lab/options.h"

/* Opens the window and runs until it is closed. Returns the exit status. */
int window_main(const Catalog *catalog, const Options *options);

#endif
