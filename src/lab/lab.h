/* The whole bench as one value. A front end reads this struct and sends commands:
 *
 *     Lab *lab = lab_create(&options, &frontend, &error);
 *     lab_start(lab, &options, &error);
 *     lab_execute(lab, "press 0 2 0 0; display", &error);
 *
 * Between commands it lets time pass with lab_advance.
 */
#ifndef KIMLAB_LAB_LAB_H
#define KIMLAB_LAB_LAB_H

#include "bench/bench.h"
#include "lab/frontend.h"
#include "lab/guide.h"
#include "lab/options.h"
#include "lab/symbols.h"
#include "lab/user_memory.h"

enum { LAB_SLICE_CYCLES = 1000 };

typedef struct Lab {
    Sim sim;
    KimBoard kim;
    Bench bench;
    Device *selected; /* The instrument whose machine the commands address; NULL for the KIM. */

    Symbols symbols;
    Guide guide;
    char program[32]; /* The library program last chosen, or empty. */
    UserMemory user_memory;

    /* The rest belongs to this run, not to a snapshot. */
    Frontend frontend;
    double speed; /* In MHz, or SPEED_MAX. The front end keeps the pace. */
    bool paused;
    bool quit;
    Buffer result;      /* What the last command printed. */
    Buffer ambiguities; /* The warnings of hex-like symbols that the running command has given. */
    unsigned script_nesting;
    bool is_busy;        /* A command is at work that does more than let time pass. */
    Cycle reached_pc_at; /* Where `until pc` last ended. */
    Cycle fights_checked_at;
    SignalMask fights_reported;
    const char *progress_title;
    Progress progress;
    struct SerialLink *serial; /* NULL unless a port is open. */
    bool console_wanted;
    bool cut_short; /* The debugger has stopped the running command. */
    struct Debugger *debugger;
    struct History *history;   /* NULL while none is kept. */
    struct Reloader *reloader; /* NULL without --watch. */
} Lab;

/* The machine has come up in its monitor. NULL if the ROM cannot be read. */
Lab *lab_create(const Options *options, const Frontend *frontend, Error *error);
void lab_destroy(Lab *lab);

/* The rest of the options: the teletype, the items, then the commands. */
bool lab_start(Lab *lab, const Options *options, Error *error);

/* At the end of a run: completes the files that are still being written. */
bool lab_finish(Lab *lab, Error *error);

/* Clears the bench, the RAM, the symbols and the guide, and brings the monitor up. */
void lab_power_on(Lab *lab, KimRam ram);

/* Runs the user's commands, and stops at the first that fails. Text with a fault of syntax, an
 * unknown command or a wrong number of arguments is not begun. */
bool lab_execute(Lab *lab, const char *commands, Error *error);

/* Whether the commands may run inside the pump of another: they let no time pass, ask nothing,
 * and leave the waiting command's work whole. */
bool lab_is_instant(const char *commands);

/* Lets time pass, up to the first instruction boundary at or after `until`. False if the
 * debugger stopped the machine first. */
bool lab_advance(Lab *lab, Cycle until);

/* The pace to keep now: `speed`, unless the deck asks for warp. */
double lab_pace(const Lab *lab);

/* The machine that `select` has chosen. */
KimBoard *lab_board(Lab *lab);
const char *lab_selected_name(const Lab *lab);

static inline Cycle lab_now(const Lab *lab)
{
    return lab->sim.clock.now;
}

void lab_notify(Lab *lab, NoticeKind kind, const char *format, ...) PRINTF_LIKE(3, 4);
bool lab_confirm(Lab *lab, Choice choice, const char *format, ...) PRINTF_LIKE(3, 4);

/* For long work inside a command. `title` must outlive it; the command's end ends it. */
const Progress *lab_progress(Lab *lab, const char *title);

/* A load that fails leaves the lab in no useful state: try it on a spare one first. */
void lab_state(Lab *lab, State *state);

#endif
