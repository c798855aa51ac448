/* Plays an audio file through the sound card. It needs no window. */
#ifndef KIMLAB_UI_SOUND_PLAYER_H
#define KIMLAB_UI_SOUND_PLAYER_H

#include "base/error.h"
#include "base/progress.h"

/* Returns at the end of the file. Cancelling is a failure. */
bool player_play(const char *path, const Progress *progress, Error *error);

#endif
