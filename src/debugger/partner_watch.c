#include "debugger/partner_watch.h"

#include "history/history.h"

bool partner_watch_has_stopped(PartnerWatch *watch)
{
    if (watch->is_running) {
        watch->is_running = false;
        const Hit hit = debugger_hit_during(watch->lab->debugger->partner, &watch->running);
        watch->has_stopped = watch->visit(watch->context, &watch->running, hit);
    }
    return watch->has_stopped;
}

/* Asked before each of its instructions. */
static bool is_held(void *context)
{
    PartnerWatch *watch = context;
    if (partner_watch_has_stopped(watch)) {
        /* The first time round it ran on. */
        history_leave_replay(watch->lab);
        return true;
    }
    if (watch->outer.applies && watch->outer.applies(watch->outer.context)) {
        return true;
    }
    Debugger *debugger = watch->lab->debugger->partner;
    debugger_watch_bus(debugger);
    debugger->bus.count = 0;
    watch->running = instruction_next(debugger->board);
    watch->is_running = true;
    return false;
}

void partner_watch_begin(PartnerWatch *watch, Lab *lab, InstructionVisitor *visit, void *context)
{
    Device *partner = lab->debugger->partner->owner;
    *watch = (PartnerWatch){lab, visit, context, .outer = partner->hold};
    partner->hold = (DeviceHold){is_held, watch};
}

void partner_watch_end(PartnerWatch *watch)
{
    watch->lab->debugger->partner->owner->hold = watch->outer;
}
