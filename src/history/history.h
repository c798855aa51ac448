/* The recent past of the whole lab.
 *
 * The lab is deterministic, so a checkpoint now and then is enough to reach any cycle again. What
 * came from outside is not logged: the state just after it is one more checkpoint, which a replay
 * restores when it arrives there. No command has to report what it changes. Whenever a command's
 * code has had control, such a checkpoint is taken before time passes again; in the past, only if
 * the state differs from what it was, since that discards the future.
 *
 * All of these but history_start do nothing, or nothing more than they must, while history is off.
 */
#ifndef KIMLAB_HISTORY_HISTORY_H
#define KIMLAB_HISTORY_HISTORY_H

#include "lab/lab.h"

void history_start(Lab *lab);
void history_end(Lab *lab);

/* The lab is being replaced, so history begins afresh when it next settles. */
void history_forget(Lab *lab);

/* Call before anything that may change the lab from outside. */
void history_expect_change(Lab *lab);

/* Records any such change, which in the past discards the future. */
void history_settle(Lab *lab);

/* The lab is going another way than it went before, so the future is discarded. It may be called
 * in the middle of history_run. */
void history_leave_replay(Lab *lab);

/* As board_run, keeping checkpoints or following them. Settle first. */
void history_run(Lab *lab, Cycle until);

/* Restores the last checkpoint at or before `cycle`, which must not be before the start. On
 * failure the lab is as it was. Settle first. */
bool history_restore(Lab *lab, Cycle cycle, Error *error);

typedef struct {
    Cycle start, end; /* `end` is after now while there is a future. */
    size_t bytes;
} HistorySpan;

HistorySpan history_span(const Lab *lab);

#endif
