#include "sim/events.h"

#include <assert.h>

/* Far beyond any real run, yet so low that adding a delay to it cannot wrap. */
#define LAST_PLAUSIBLE_CYCLE ((Cycle)1 << 56)

void clock_init(Clock *clock)
{
    *clock = (Clock){.next_due = CYCLE_NEVER};
}

void clock_add_event(Clock *clock, Event *event, const char *name, void (*fire)(void *context),
                     void *context)
{
    assert(clock->event_count < CLOCK_MAX_EVENTS);
    *event = (Event){name, fire, context, CYCLE_NEVER, clock->event_count, NULL};
    clock->events[clock->event_count++] = event;
}

static bool comes_before(const Event *a, const Event *b)
{
    return a->due < b->due || (a->due == b->due && a->rank < b->rank);
}

void clock_schedule(Clock *clock, Event *event, Cycle due)
{
    Event **link = &clock->queue;
    if (event_is_scheduled(event)) {
        while (*link != event) {
            assert(*link);
            link = &(*link)->next;
        }
        *link = event->next;
    }
    event->due = MAX(due, clock->now);
    if (event_is_scheduled(event)) {
        for (link = &clock->queue; *link && comes_before(*link, event);) {
            link = &(*link)->next;
        }
        event->next = *link;
        *link = event;
    }
    clock->next_due = clock->queue ? clock->queue->due : CYCLE_NEVER;
}

void clock_fire_next(Clock *clock)
{
    Event *event = clock->queue;
    clock->now = event->due;
    clock->queue = event->next;
    clock->next_due = clock->queue ? clock->queue->due : CYCLE_NEVER;
    event->due = CYCLE_NEVER;
    event->fire(event->context);
}

void clock_state(Clock *clock, State *state)
{
    state_value(state, "now", &clock->now);
    state_require(state, "now", clock->now < LAST_PLAUSIBLE_CYCLE);
    state_enter(state, "event");
    for (size_t i = 0; i < clock->event_count; i++) {
        Event *event = clock->events[i];
        if (!event) {
            continue;
        }
        Cycle due = state->loading ? CYCLE_NEVER : event->due;
        state_value(state, event->name, &due);
        if (state->loading) {
            clock_schedule(clock, event, due);
        }
    }
    state_leave(state);
}
