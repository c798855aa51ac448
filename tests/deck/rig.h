/* For the deck's tests: tapes of known content, and a user who hears messages and is asked. */
#ifndef KIMLAB_TESTS_DECK_RIG_H
#define KIMLAB_TESTS_DECK_RIG_H

#include "debugger/desk.h"
#include "instruments/deck/commands/tapes.h"
#include "tape/cassette.h"

/* Has the monitor save 0200-0203 under ID 07, which takes 7.2 s. */
#define START_SAVING "poke 200 A9 FF 00 12; poke 17F5 00 02 04 02 07; go 1800;"

typedef struct {
    bool agrees;
    unsigned questions;
    unsigned progress_reports;
    bool cancels;
    char messages[4096];
} User;

/* From now on the lab is attended, as in the window. */
void rig_attend(User *user);

/* Random bytes for 0280, under ID 4B. Valid for four calls. */
TapeRecord rig_record(TapeFormat format, size_t size);

void rig_write(const char *path, const TapeRecord *records, size_t count);

/* Scales it to fit, and releases it. */
void rig_write_recording(const char *path, Recording *recording);

/* A record of 64 bytes, with a dropout from byte 32 on. */
TapeRecord rig_write_damaged(const char *path);

bool rig_memory_holds(const TapeRecord *record);

/* Does what a person would, to the end of the tape. True if the LEDs then show 0000. */
bool rig_play_to_monitor(const char *path);

#endif
