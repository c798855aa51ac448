/* The card as the firmware meets it, made safe for stepping backwards.
 *
 * The folder cannot go back in time. So every answer is kept, and a replay gets the same answers
 * without touching the folder. A machine that leaves the past for another future has missed writes
 * that are on the card; what it believes about a disk is then wrong, and its next write could ruin
 * that disk. The card is therefore write-protected until the machine is reset. */
#ifndef KIMLAB_CARDS_SD_MEDIUM_H
#define KIMLAB_CARDS_SD_MEDIUM_H

#include "cards/sd/folder.h"
#include "sim/state.h"

typedef enum { SD_LIST, SD_SIZE, SD_READ, SD_REPLACE, SD_WRITE } SdAccess;

typedef struct {
    SdAccess access;
    const char *name;
    int64_t offset;
    const uint8_t *bytes;
    size_t count;
} SdQuestion;

typedef struct {
    bool ok;
    int64_t size;         /* For SD_SIZE. */
    Buffer bytes;         /* For SD_LIST and SD_READ. */
    uint64_t writes_seen; /* The medium's, after it. */
} SdAnswer;

typedef struct {
    const char *folder; /* Empty while no card is in. */
    const bool *replaying;

    /* These go back in time with the machine. */
    uint64_t asked_count;
    uint64_t writes_seen;
    bool was_reset; /* Since the last question. */

    /* These do not. */
    uint64_t writes_done;
    SdAnswer *answers;
    uint64_t first_answer;
    size_t answer_count, answer_capacity, answer_bytes;
    char written_path[PATH_SIZE]; /* A file that a web page has yet to store, or empty. */
    Error problem;                /* For the user, or empty. */
} SdMedium;

/* The answer lasts until the next question. */
const SdAnswer *sd_medium_ask(SdMedium *medium, SdQuestion question);

/* For a command of the user's, which is no part of a replay even when it is given in the past. */
const SdAnswer *sd_medium_ask_now(SdMedium *medium, SdQuestion question);

bool sd_medium_is_protected(const SdMedium *medium);

/* In a browser, stores the file that was written last. */
void sd_medium_keep(SdMedium *medium);

/* `fingerprint` is that of the files in use, as they are now; it is not needed for history. */
void sd_medium_state(SdMedium *medium, uint64_t fingerprint, State *state);

void sd_medium_free(SdMedium *medium);

#endif
