/* The clock and its queue. Whatever is not the CPU acts through a named event at a known cycle. */
#ifndef KIMLAB_SIM_EVENTS_H
#define KIMLAB_SIM_EVENTS_H

#include "sim/cycle.h"
#include "sim/state.h"

enum { CLOCK_MAX_EVENTS = 96 };

/* Lives inside its owner, which must not move once the event is added. */
typedef struct Event {
    const char *name; /* Unique; part of the snapshot format. */
    void (*fire)(void *context);
    void *context;
    Cycle due; /* CYCLE_NEVER while not scheduled. */
    size_t rank;
    struct Event *next;
} Event;

typedef struct {
    Cycle now; /* Never runs backwards; while an event fires, that event's own cycle. */
    Cycle next_due;
    Event *queue;
    Event *events[CLOCK_MAX_EVENTS]; /* NULL in the places that a board leaves free. */
    size_t event_count;
} Clock;

void clock_init(Clock *clock);

/* Once for each event, at start-up. Events due in the same cycle fire in the order added. */
void clock_add_event(Clock *clock, Event *event, const char *name, void (*fire)(void *context),
                     void *context);

/* Replaces the event's earlier time. A cycle in the past means now; CYCLE_NEVER cancels. */
void clock_schedule(Clock *clock, Event *event, Cycle due);

static inline void clock_cancel(Clock *clock, Event *event)
{
    clock_schedule(clock, event, CYCLE_NEVER);
}

static inline bool event_is_scheduled(const Event *event)
{
    return event->due != CYCLE_NEVER;
}

void clock_fire_next(Clock *clock);

/* Fires every event due up to and including `cycle`, which then is now. */
static inline void clock_advance(Clock *clock, Cycle cycle)
{
    while (clock->next_due <= cycle) {
        clock_fire_next(clock);
    }
    clock->now = cycle;
}

void clock_state(Clock *clock, State *state);

#endif
