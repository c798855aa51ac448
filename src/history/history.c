#include "history/history.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "history/chunks.h"

/* A step back runs at most twice this far. */
#define CHECKPOINT_CYCLES (200 * CYCLES_PER_MS)
#define PROMISED_CYCLES (60 * CYCLES_PER_SECOND)

/* More than was promised is kept while it fits in the first; nothing is, beyond the second. */
enum { USUAL_BYTES = 4 << 20, MOST_BYTES = 48 << 20 };

typedef struct {
    Cycle cycle;
    bool has_input; /* Running up to it does not give this state. */
    ChunkList saved;
} Checkpoint;

typedef struct History {
    ChunkStore store;
    Checkpoint *room; /* Those in use are `count` from `first` on, in order of time. */
    size_t first, count, capacity;

    Cycle position; /* Where the lab was last left. */
    Cycle end;      /* While replaying: the latest cycle that has run. */
    Cycle due;      /* The next cycle at which there is something to keep or to restore. */

    bool expects_change;
    Buffer before_change;
    uint64_t keys_before_change;
    Buffer present, restored; /* Only kept to save allocations. */
} History;

static Checkpoint *checkpoint(const History *history, size_t index)
{
    return &history->room[history->first + index];
}

static size_t count_up_to(const History *history, Cycle cycle)
{
    size_t low = 0;
    size_t high = history->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (checkpoint(history, middle)->cycle <= cycle) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void save(Lab *lab, Buffer *saved)
{
    buffer_truncate(saved, 0);
    State state = state_writer(saved);
    state.for_history = true;
    lab_state(lab, &state);
}

static bool load(Lab *lab, const Buffer *saved, Error *error)
{
    State state = state_reader(saved->bytes, saved->size);
    state.for_history = true;
    lab_state(lab, &state);
    return !state.failed || FAIL(error, "%s", state.error.message);
}

static void drop_from(History *history, Cycle cycle)
{
    while (history->count > 0 && checkpoint(history, history->count - 1)->cycle >= cycle) {
        chunks_release(&history->store, &checkpoint(history, --history->count)->saved);
    }
}

static void drop_oldest(History *history, Cycle now)
{
    while (history->count > 1) {
        const bool is_promised = now - checkpoint(history, 1)->cycle < PROMISED_CYCLES;
        if (history->store.bytes <= (is_promised ? MOST_BYTES : USUAL_BYTES)) {
            break;
        }
        chunks_release(&history->store, &checkpoint(history, 0)->saved);
        history->first++;
        history->count--;
    }
    if (history->first > history->count) {
        memmove(history->room, checkpoint(history, 0), history->count * sizeof(Checkpoint));
        history->first = 0;
    }
}

/* Makes `present` the newest checkpoint, and now the end of history. */
static void keep_present(Lab *lab, bool has_input)
{
    History *history = lab->history;
    const Cycle now = lab_now(lab);
    drop_from(history, now);
    history->room = memory_grow(history->room, &history->capacity,
                                history->first + history->count + 1, sizeof(Checkpoint));
    *checkpoint(history, history->count++) =
        (Checkpoint){now, has_input, chunks_keep(&history->store, &history->present)};
    drop_oldest(history, now);
    history->position = now;
    history->due = now + CHECKPOINT_CYCLES;
    lab->sim.replaying = false;
}

static void begin_afresh(Lab *lab)
{
    drop_from(lab->history, 0);
    save(lab, &lab->history->present);
    keep_present(lab, true);
}

void history_start(Lab *lab)
{
    if (!lab->history) {
        lab->history = memory_new(1, sizeof *lab->history);
        begin_afresh(lab);
        history_expect_change(lab);
    }
}

void history_end(Lab *lab)
{
    History *history = lab->history;
    if (!history) {
        return;
    }
    drop_from(history, 0);
    chunks_free(&history->store);
    buffer_free(&history->before_change);
    buffer_free(&history->present);
    buffer_free(&history->restored);
    free(history->room);
    free(history);
    lab->history = NULL;
    lab->sim.replaying = false;
}

void history_forget(Lab *lab)
{
    if (lab->history) {
        lab->history->position = CYCLE_NEVER;
        lab->sim.replaying = false;
    }
}

void history_expect_change(Lab *lab)
{
    History *history = lab->history;
    if (history && !history->expects_change) {
        if (lab->sim.replaying) {
            save(lab, &history->before_change);
            history->keys_before_change = lab->board->keys_down;
        }
        history->expects_change = true;
    }
}

/* The future that would have let them go is being discarded. */
static void warn_of_held_keys(Lab *lab)
{
    const char *const *names = lab->board->ops->keys;
    const uint64_t keys = lab->board->keys_down & lab->history->keys_before_change;
    for (size_t key = 0; lab->sim.replaying && names[key]; key++) {
        if (keys >> key & 1) {
            lab_notify(lab, NOTICE_INFO,
                       "the key %s was down then, and stays so until it is released", names[key]);
        }
    }
}

void history_settle(Lab *lab)
{
    History *history = lab->history;
    if (!history) {
        return;
    }
    if (lab_now(lab) != history->position) {
        begin_afresh(lab);
    } else if (history->expects_change) {
        const Buffer *before = &history->before_change;
        save(lab, &history->present);
        if (!lab->sim.replaying || history->present.size != before->size ||
            memcmp(history->present.bytes, before->bytes, before->size) != 0) {
            warn_of_held_keys(lab);
            keep_present(lab, true);
        }
    }
    history->expects_change = false;
}

static void plan_from_here(Lab *lab)
{
    History *history = lab->history;
    history->position = lab_now(lab);
    lab->sim.replaying = history->position < history->end;
    if (!lab->sim.replaying) {
        history->due = checkpoint(history, history->count - 1)->cycle + CHECKPOINT_CYCLES;
        return;
    }
    size_t next = count_up_to(history, history->position);
    while (next < history->count && !checkpoint(history, next)->has_input) {
        next++;
    }
    history->due = next < history->count ? checkpoint(history, next)->cycle : history->end;
}

/* It fails only if a file that an instrument was reading then cannot be read now. */
bool history_restore(Lab *lab, Cycle cycle, Error *error)
{
    History *history = lab->history;
    const bool was_replaying = lab->sim.replaying;
    history->end = was_replaying ? history->end : lab_now(lab);
    save(lab, &history->present);
    chunks_join(&checkpoint(history, count_up_to(history, cycle) - 1)->saved, &history->restored);
    lab->sim.replaying = true;
    if (!load(lab, &history->restored, error)) {
        Error ignored;
        load(lab, &history->present, &ignored);
        lab->sim.replaying = was_replaying;
        return false;
    }
    plan_from_here(lab);
    return true;
}

static void attend(Lab *lab)
{
    History *history = lab->history;
    if (!lab->sim.replaying) {
        save(lab, &history->present);
        keep_present(lab, false);
        return;
    }
    const Checkpoint *last = checkpoint(history, count_up_to(history, history->due) - 1);
    Error error;
    if (last->cycle != history->due || !last->has_input) {
        plan_from_here(lab);
    } else if (!history_restore(lab, history->due, &error)) {
        keep_present(lab, true);
        lab_notify(lab, NOTICE_WARNING, "the replay ends here: %s", error.message);
    }
}

void history_leave_replay(Lab *lab)
{
    if (lab->history && lab->sim.replaying) {
        lab->sim.replaying = false;
        lab->history->due = lab_now(lab);
    }
}

void history_run(Lab *lab, Cycle until)
{
    History *history = lab->history;
    if (!history) {
        board_run(lab->board, until);
        return;
    }
    do {
        board_run(lab->board, MIN(until, history->due));
        if (lab_now(lab) >= history->due) {
            attend(lab);
        }
    } while (lab_now(lab) < until);
    history->position = lab_now(lab);
}

HistorySpan history_span(const Lab *lab)
{
    const History *history = lab->history;
    const Cycle now = lab_now(lab);
    if (!history || history->position != now) {
        return (HistorySpan){now, now, 0};
    }
    return (HistorySpan){checkpoint(history, 0)->cycle, lab->sim.replaying ? history->end : now,
                         history->store.bytes};
}
