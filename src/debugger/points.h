/* Breakpoints and watchpoints. They share one list and one numbering. */
#ifndef KIMLAB_DEBUGGER_POINTS_H
#define KIMLAB_DEBUGGER_POINTS_H

#include "debugger/condition.h"
#include "lab/names.h"

/* What a point stops on, as bits. */
enum {
    ON_EXECUTE = 1,
    ON_READ = 2,
    ON_WRITE = 4,
    ON_RISE = 8,
    ON_FALL = 16,
    ON_TRIGGER = 32,
    ON_ACCESS = ON_READ | ON_WRITE,
    ON_EDGE = ON_RISE | ON_FALL,
    ON_ANYTHING = ON_EXECUTE | ON_ACCESS | ON_EDGE | ON_TRIGGER,
};

typedef struct StopPoint StopPoint;

/* A point is in several lists at once, so that no command has to go through all the points. */
typedef enum { AMONG_ALL, AMONG_SAME_START, AMONG_RANGES, AMONG_COUNT } PointsAmong;

typedef struct {
    StopPoint *first, *last;
} PointList;

/* The source line that a breakpoint was set on. */
typedef struct {
    char *path; /* Owned; NULL for a point that was set otherwise. */
    uint32_t line;
    SourceText *text;    /* Held: the version of the file in which `line` counts... */
    bool counts_in_next; /* ...unless it counts in whichever version is loaded after that. */
    bool is_waiting;     /* No code in memory comes from the line, so it has no address. */
} PointLine;

struct StopPoint {
    size_t number;
    uint8_t events;
    uint16_t first, last; /* Addresses; for an edge, both are the signal. */
    Condition *condition; /* Owned; may be NULL. */
    /* The addresses as they were written, if by a symbol; otherwise empty. */
    char first_name[NAMES_PLACE_SIZE], last_name[NAMES_PLACE_SIZE];
    PointLine source;
    bool is_stranded; /* It cannot follow its symbols, and the user has been told. */
    bool disabled;
    uint64_t hits;
    StopPoint *previous[AMONG_COUNT], *next[AMONG_COUNT];
};

enum { POINT_EVENT_BITS = 6, POINT_ADDRESS_EVENT_BITS = 3 };

typedef struct {
    PointList all; /* In the order of their numbers. */
    PointList starting_at[0x10000];
    PointList ranges;
    size_t count;
    StopPoint **by_number; /* From number 1; NULL for one that is cleared. */
    size_t last_number, capacity;

    /* How many enabled points stand behind each bit of the summaries. */
    uint32_t event_users[POINT_EVENT_BITS];
    uint32_t address_users[0x10000][POINT_ADDRESS_EVENT_BITS];
    uint32_t signal_users[SIGNALS_MAX];

    /* Summaries of those that are enabled. */
    uint8_t events;
    uint8_t events_at[0x10000];
    SignalMask signals;
} StopPoints;

#define FOR_EACH_POINT(point, points)                                                              \
    for (StopPoint * (point) = (points)->all.first; (point); (point) = (point)->next[AMONG_ALL])

/* Takes over the condition and the source line. If there is the same point already, that one is
 * enabled, and takes the names if it had none. */
const StopPoint *points_add(StopPoints *points, StopPoint point);

void points_move(StopPoints *points, StopPoint *point, uint16_t first, uint16_t last);

/* For a point on a source line. With no code, it waits. */
void points_move_to_code(StopPoints *points, StopPoint *point, const SourceLine *code);

static inline bool point_is_active(const StopPoint *point)
{
    return !point->disabled && !point->source.is_waiting;
}

/* Of one that is in no list. */
void point_free_parts(StopPoint *point);

typedef enum { POINTS_CLEAR, POINTS_DISABLE, POINTS_ENABLE } PointsChange;

/* Those that stop on one of `events` and have this number and this first address. */
typedef struct {
    uint8_t events;
    size_t number;   /* 0 for any. */
    int32_t address; /* Negative for any. */
} PointsChoice;

/* Returns how many it chose. */
size_t points_change(StopPoints *points, PointsChoice choice, PointsChange change);

/* The first that is enabled, covers the event at `place` and whose condition holds; or NULL. */
StopPoint *points_match(StopPoints *points, uint8_t event, uint16_t place, const Board *board,
                        uint8_t value);

/* "watchpoint" or "breakpoint". */
const char *points_noun(uint8_t events);

/* As "0205 (loop) if a=42", "blink.s:12, 0205", "write 0300-03FF" or "pa0 rising". */
void points_describe(const Lab *lab, const StopPoint *point, Buffer *text);

void points_free(StopPoints *points);

#endif
