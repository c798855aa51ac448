/* What the teletype's commands have in common: they queue characters, and wait. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_TYPING_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_TYPING_H

#include "host/host_file.h"
#include "instruments/teletype/sender.h"
#include "script/call.h"

static inline Teletype *lab_teletype(const Lab *lab)
{
    return bench_device(&lab->bench, &teletype_ops);
}

/* Closes the jumper and resets the board. Returns when the monitor has printed its prompt. */
bool typing_shake_hands(const Call *call);

/* The jumper is open, and no program listens in spite of that. */
bool typing_needs_jumper(const Lab *lab);

/* Returns when all is sent and echoed. If it fails or is cancelled, the rest is dropped; after
 * a stop by the debugger it still waits. `title` is for the progress bar, and may be NULL. */
bool typing_send(const Call *call, const void *bytes, size_t size, const char *title);

/* Types a text file, by way of typing_send. */
bool typing_paste(const Call *call, const HostFile *file);

/* Whether text has waited longer than the `patience` setting allows. Start it zeroed, and ask
 * every few milliseconds. */
typedef struct {
    size_t backlog;
    Cycle moved_at;
} TypingWatch;

bool typing_is_stuck(TypingWatch *watch, const Lab *lab);
void typing_explain_stuck(Lab *lab, Error *error);

#endif
