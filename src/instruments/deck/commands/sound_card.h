/* The `play` command: a program as tape audio through the sound card, for a real board to load. */
#ifndef KIMLAB_INSTRUMENTS_DECK_COMMANDS_SOUND_CARD_H
#define KIMLAB_INSTRUMENTS_DECK_COMMANDS_SOUND_CARD_H

#include "script/call.h"

bool sound_card_run_play(Call *call);

#endif
