/* One lab for a teletype test, with a front end that a test can script. */
#ifndef KIMLAB_TESTS_TELETYPE_RIG_H
#define KIMLAB_TESTS_TELETYPE_RIG_H

#include "instruments/teletype/commands/typing.h"
#include "support/support.h"

typedef struct {
    Lab *lab;
    Teletype *teletype;
    Buffer notices;
    int questions;        /* Each is answered with no. */
    double fraction_done; /* The highest that was reported, short of the end. */
    Cycle cancel_at;      /* 0 for never. */
    Cycle meddle_at;      /* When the pump runs `meddling`, once. */
    const char *meddling;
} Rig;

/* Made anew for each test. */
extern Rig rig;

void rig_add_fixture(TCase *tests);

/* Runs commands that must succeed. Returns what the last one printed. */
const char *run(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs commands that must fail. Returns the message. */
const char *run_failing(const char *commands);

/* Does the handshake, and loads listeners.s. */
void rig_load_listeners(unsigned baud);

/* What one of those has received. */
const char *rig_received(void);

#endif
