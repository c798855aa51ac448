/* The whole bench as one value. session/session.h makes one, and script/execute.h runs commands on
 * it. A front end only reads it. */
#ifndef KIMLAB_LAB_LAB_H
#define KIMLAB_LAB_LAB_H

#include "bench/bench.h"
#include "formats/source_map.h"
#include "lab/built_in_names.h"
#include "lab/catalog.h"
#include "lab/frontend.h"
#include "lab/guide.h"
#include "lab/lesson.h"
#include "lab/options.h"
#include "lab/symbols.h"
#include "lab/user_memory.h"

enum { LAB_SLICE_CYCLES = 1000 };

/* A stretch of time that slow motion passes at full speed. */
typedef struct {
    Cycle from, until;
    bool only_in_rom;
} Hurry;

typedef struct Lab {
    Sim sim;
    Board *board; /* The main one. It lies in `room`, whatever its kind. */
    BoardRoom room;
    Bench bench;
    Device *selected; /* The instrument whose machine the commands address; NULL for `board`. */

    Symbols symbols, partner_symbols;
    Symbols constants, partner_constants; /* They can be typed, but name no address in a listing. */
    SourceMap sources, partner_sources;
    Guide guide;
    Lesson lesson;
    char program[32]; /* The library program last chosen, or empty. */
    UserMemory user_memory;

    /* The rest belongs to this run, not to a snapshot. */
    const Catalog *catalog;
    BuiltInNames *names; /* One for each board of the catalog. */
    Frontend frontend;
    AsmOptions for_sources;
    double speed; /* In MHz, or SPEED_MAX. The front end keeps the pace. */
    Hurry hurry;
    bool paused;
    bool quit;
    Buffer result;      /* What the last command printed. */
    Buffer ambiguities; /* The warnings of hex-like symbols that the running command has given. */
    unsigned script_nesting;
    uint32_t change_count;    /* Of the commands that may have changed the machine. */
    uint32_t course_showings; /* Goes up when the overview of the lessons is asked for. */
    bool is_busy;             /* A command is at work that does more than let time pass. */
    Cycle sources_loaded_at;  /* Before then, memory held other code than the lines describe. */
    Cycle reached_pc_at;      /* Where `until pc` last ended. */
    Cycle contention_checked_at;
    SignalMask contention_reported;
    const char *progress_title;
    Progress progress;
    bool console_wanted;
    bool cut_short; /* The debugger has stopped the running command. */
    struct Debugger *debugger;
    struct History *history;      /* NULL while none is kept. */
    struct WatchedFiles *watches; /* NULL without --watch. */
    struct Workspace *workspace;  /* The editor's open files; NULL without a window. */
    struct StandIn *stand_in;     /* NULL but during `launch`. */
    Trial *trial;                 /* NULL but in a spare lab on which an answer is tried. */
} Lab;

/* The pace to keep now: `speed`, unless an instrument asks for warp. In slow motion a command such
 * as `press` would take hours, so it runs at 1 MHz, as does a `hurry`. */
double lab_pace(const Lab *lab);

/* For the front end to call every few milliseconds, with any steady clock. True if an instrument
 * has appended an instant command, which the front end then runs. */
bool lab_poll(Lab *lab, double now_s, Buffer *command);

/* Fits it to the main board. Sources that name no processor are then assembled for it. */
void lab_set_processor(Lab *lab, Mos65xxProcessor processor);

/* The machine that `select` has chosen. */
Board *lab_board(Lab *lab);

/* NULL while no partner is attached. */
Board *lab_partner_board(const Lab *lab);

const char *lab_selected_name(const Lab *lab);

static inline bool lab_partner_is_selected(const Lab *lab)
{
    return lab->selected && lab->selected->attached;
}

/* The names that it has by itself; and those of the main board. */
const BuiltInNames *lab_names(const Lab *lab);
const BuiltInNames *lab_main_names(const Lab *lab);

/* Puts another kind of board on the bench, which is stripped first. See board_replace. */
void lab_replace_board(Lab *lab, const BoardOps *ops, unsigned ram_layout, const BoardRom *rom);

/* The symbols and source lines that were loaded for that machine. */
Symbols *lab_symbols(const Lab *lab);
Symbols *lab_constants(const Lab *lab);
SourceMap *lab_sources(const Lab *lab);

/* Takes the lines and the constants of a program that has just been loaded into it. */
void lab_adopt_sources(Lab *lab, const SourceMap *program);

/* Forgets those of the partner. */
void lab_forget_partner_program(Lab *lab);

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
