#ifndef KIMLAB_UI_WINDOW_H
#define KIMLAB_UI_WINDOW_H

#include "lab/options.h"

/* Opens the window and runs until it is closed. Returns the exit status. */
int window_main(const Options *options);

#endif
