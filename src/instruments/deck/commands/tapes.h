/* What the deck's commands share. */
#ifndef KIMLAB_INSTRUMENTS_DECK_COMMANDS_TAPES_H
#define KIMLAB_INSTRUMENTS_DECK_COMMANDS_TAPES_H

#include "files/input.h"
#include "instruments/deck/deck.h"
#include "script/call.h"

static inline Deck *lab_deck(const Lab *lab)
{
    return bench_device(&lab->bench, &deck_ops);
}

/* Ends a recording too, and says what is on it. */
bool tapes_stop(const Call *call);

/* Asks about an unsaved recording, and writes one that has a destination. */
bool tapes_may_replace(const Call *call);

/* Fails if the deck is empty. Ends a recording, so that there is a scan. */
bool tapes_require_reel(const Call *call);

bool tapes_play(const Call *call);

/* An argument that numbers a record from 1, as an index. */
bool tapes_record_argument(const Call *call, size_t argument, size_t *index);

/* NULL on failure; otherwise as deck_open_file. */
Reel *tapes_scan(const Call *call, InputFile *input);

/* `tape load`, `tape read`, and `open` of a tape. */
bool tapes_load(const Call *call);
bool tapes_read_with_monitor(const Call *call);
bool tapes_open(const Call *call, InputFile *input);

bool tapes_monitor_can_read(const Board *board, const TapeRecord *record);

/* The library's programs, each under an ID of its own. */
Reel *tapes_make_demo(void);

/* A memory file, as the monitor would have saved it. NULL on failure. */
Reel *tapes_make_from_file(const InputFile *input, Error *error);

#endif
