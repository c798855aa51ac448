#include "lab/arranging.h"

#include <stddef.h>

const char *const layout_names[LAYOUT_COUNT + 1] = {"bench", "board", "terminal",
                                                    "code",  "tape",  "lesson"};
const char *const side_names[SIDE_COUNT + 1] = {"left", "right", "above", "below", "with"};
const char *const pane_names[] = {"board",    "guide",  "scope", "teletype", "printers", "wiring",
                                  "debugger", "editor", "deck",  "partner",  NULL};
