#include "ui/pane.h"

const PaneOps sound_pane = {.name = "sound", .title = "Sound"};
