/* How long work tells its caller that it is alive, and learns that it should give up. */
#ifndef KIMLAB_BASE_PROGRESS_H
#define KIMLAB_BASE_PROGRESS_H

#include <stdbool.h>

typedef struct {
    bool (*report)(void *context, double fraction_done);
    void *context;
} Progress;

/* Call every few milliseconds of work. False means cancelled. `progress` may be NULL. */
static inline bool progress_report(const Progress *progress, double fraction_done)
{
    return !progress || progress->report(progress->context, fraction_done);
}

#endif
