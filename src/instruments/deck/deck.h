/* The cassette deck. It plays into `tape.in` and records `tape.out`; with the device `trs80` it
 * plays into PB2, records PB0, and moves only while PB1 is low.
 *
 * What it plays follows from the position and the reel's preferred channel alone, so seeking and
 * restoring leave no trace. */
#ifndef KIMLAB_INSTRUMENTS_DECK_DECK_H
#define KIMLAB_INSTRUMENTS_DECK_DECK_H

#include "bench/device.h"
#include "instruments/deck/reel_cache.h"

enum { DECK_FILE, DECK_WARP, DECK_CLEAN };

/* These numbers are stored in snapshots. */
typedef enum { DECK_STOPPED, DECK_PLAYING, DECK_RECORDING, DECK_MODE_COUNT } DeckMode;

typedef struct {
    Device device;
    ReelCache cache;
    Reel *reel;     /* NULL while empty. */
    Reel *prepared; /* Between `prepare` and `start`. */

    DeckMode mode;
    bool on_user_port;
    bool is_remade; /* It plays the reel's CleanSignal, and counts in that one's time. */
    bool is_full;
    bool is_moving;
    uint64_t head_us; /* Where the tape was at `head_cycle`. */
    Cycle head_cycle;
    Cycle edge_cycle;     /* When the latest edge was recorded. */
    uint32_t burst_edges; /* Since the last pause. */
    bool holds_save;

    Event step;
    Listener port;
    Driver pulse_pin;

    /* For the window; no part of the state. */
    unsigned choices_offered; /* Goes up when the user should pick from the records. */
    bool is_being_read;       /* `tape read` is waiting for the loader. */
} Deck;

extern const DeviceOps deck_ops, trs80_ops;

/* The file as a reel, scanned unless the cache has it. NULL on failure. Give the result either to
 * deck_insert or to deck_put_aside. */
Reel *deck_open_file(Deck *deck, HostFile *file, const Progress *progress, Error *error);
void deck_put_aside(Reel *reel);

/* Stops, and takes over the reel, rewound; NULL ejects. What was in the deck counts as given up. */
void deck_insert(Deck *deck, Reel *reel);

/* These three need a reel, and a deck that is not recording. Times are those of the scan. */
void deck_play(Deck *deck);
void deck_seek(Deck *deck, double time_s);
void deck_seek_record(Deck *deck, size_t index); /* Also turns to its channel. */

/* Inserts a blank tape. `destination` may be empty. */
void deck_record(Deck *deck, const char *destination, bool is_scratch);

/* A recording is scanned, and written to its destination. It stays if that fails. */
bool deck_stop(Deck *deck, const Progress *progress, Error *error);

/* If nothing was recorded and the destination exists, gives the destination up, says so in
 * `notice`, and returns true. */
bool deck_spare_destination(Deck *deck, Error *notice);

double deck_position_s(const Deck *deck);
double deck_length_s(const Deck *deck);

/* Whether the deck holds a recording of the user's that no file does. */
bool deck_has_unsaved(const Deck *deck);

/* Whether `warp` is on, and a program is reading or writing the moving tape. */
bool deck_wants_warp(const Deck *deck);

/* For the two devices. deck_update acts on a change of mode, position, port or setting. */
void deck_update(Deck *deck);
void deck_listen(Deck *deck);
void deck_use_user_port(Deck *deck, bool on);
void deck_init(Device *device);

#endif
