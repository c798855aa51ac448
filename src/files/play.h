/* The `play` command: a program as tape audio through the sound card, for a real board to load. */
#ifndef KIMLAB_FILES_PLAY_H
#define KIMLAB_FILES_PLAY_H

#include "script/call.h"

bool play_run(Call *call);

#endif
