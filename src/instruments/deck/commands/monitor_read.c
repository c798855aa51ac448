/* `tape read`: does by the real path what a person would. Starts the loader, plays one record, and
 * looks at what the monitor then shows. */
#include "board/memory.h"
#include "board/monitor.h"
#include "instruments/deck/commands/tapes.h"
#include "script/wait.h"

enum { SETTLING_CYCLES = 20000 };

typedef struct {
    const Deck *deck;
    const Board *board;
    const TapeRecord *record;
    const Progress *progress;
} Passage;

static const TapeLoader *loader_of(const Board *board)
{
    return board->ops->monitor->tape_loader;
}

static bool has_passed(void *context)
{
    const Passage *passage = context;
    const TapeRecord *record = passage->record;
    const double done =
        (deck_position_s(passage->deck) - record->start_s) / (record->end_s - record->start_s);
    if (passage->deck->mode != DECK_PLAYING || !(done < 1) ||
        loader_of(passage->board)->state(passage->board) == TAPE_LOAD_FAILED) {
        return true;
    }
    progress_report(passage->progress, MAX(done, 0)); /* The pump answers a cancellation. */
    return false;
}

bool tapes_monitor_can_read(const Board *board, const TapeRecord *record)
{
    return loader_of(board)->reads(record->format);
}

/* The one under the head or after it; past the last, the first. */
static size_t next_record(const Deck *deck)
{
    const TapeScan *scan = &deck->reel->scan;
    for (size_t i = 0; i < scan->record_count; i++) {
        if (scan->records[i].end_s > deck_position_s(deck) + 1e-3) {
            return i;
        }
    }
    return 0;
}

static bool choose_record(const Call *call, size_t *index)
{
    const Deck *deck = lab_deck(call->lab);
    if (deck->on_user_port) {
        return CALL_FAIL(call, "the deck is on the user port; use 'detach trs80' first");
    }
    if (call->lab->board->ops->monitor->loader_is_ours_only && !monitor_is_ours(call->lab->board)) {
        return CALL_FAIL(call, "only the built-in monitor can be started so; type this one's own "
                               "load command, and use 'tape play'");
    }
    if (call->lab->board->single_step) {
        return CALL_FAIL(call, "SST would stop the loader; switch it off first");
    }
    if (!tapes_require_reel(call) ||
        !tape_scan_require_record(&deck->reel->scan, deck->reel->name, call->error)) {
        return false;
    }
    *index = next_record(deck);
    if (call->count > 0 && !tapes_record_argument(call, 0, index)) {
        return false;
    }
    const TapeRecord *record = &deck->reel->scan.records[*index];
    if (!tapes_monitor_can_read(call->lab->board, record)) {
        return CALL_FAIL(call, "record %zu has the %s format, which the monitor cannot read",
                         *index + 1, tape_formats[record->format].name);
    }
    return record->damage.header_lost ||
           board_require_ram(call->lab->board, record->address, record->size, call->error);
}

static bool report(const Call *call, const Reel *reel, size_t index)
{
    const Deck *deck = lab_deck(call->lab);
    const TapeRecord *record = &reel->scan.records[index];
    Board *board = call->lab->board;
    const TapeLoader *loader = loader_of(board);
    const TapeLoadState state = loader->state(board);
    if (state == TAPE_LOAD_SUCCEEDED) {
        lab_notify(call->lab, NOTICE_INFO,
                   "%s: the monitor has read record %zu, %zu bytes at %04X%s", reel->name,
                   index + 1, record->size, record->address, loader->success_remark);
        return true;
    }
    if (state == TAPE_LOAD_GOES_ON) {
        loader->give_up(board);
    }
    char verdict[TAPE_DESCRIPTION_SIZE];
    tape_record_describe_verdict(record, verdict);
    const bool may_be_worn = tape_verdict_is_sound(record->verdict) && !deck->is_remade;
    return FAIL(call->error, "%s: the monitor could not read record %zu; %s%s", reel->name,
                index + 1, may_be_worn ? "" : "it is ",
                may_be_worn ? "try the cleaned-up signal: 'set deck clean=on'" : verdict);
}

bool tapes_read_with_monitor(const Call *call)
{
    Lab *lab = call->lab;
    Deck *deck = lab_deck(lab);
    size_t index = 0;
    if (!choose_record(call, &index)) {
        return false;
    }
    const Reel *reel = deck->reel;
    const TapeRecord *record = &reel->scan.records[index];
    deck_seek_record(deck, index);
    if (!tapes_play(call)) {
        return false;
    }
    loader_of(lab->board)->start(lab->board, record->format);
    call_edited_memory(call);

    Passage passage = {deck, lab->board, record, lab_progress(lab, "The monitor reads the tape")};
    deck->is_being_read = true;
    const bool ended =
        lab_wait_until(lab, (WaitCondition){.is_met = has_passed, .context = &passage}, CYCLE_NEVER,
                       call->error) == WAIT_DONE &&
        lab_wait(lab, SETTLING_CYCLES, call->error);
    deck->is_being_read = false;
    if (lab->cut_short) {
        return false; /* At a breakpoint, the loader and the tape stay as they are. */
    }
    if (!ended) {
        monitor_enter(lab->board, record->address, monitor_saved_s(lab->board));
    }
    if (!tapes_stop(call) || !ended) {
        return false;
    }
    /* A loader that gave up early must not meet the same record at the next try. */
    deck_seek(deck, MAX(deck_position_s(deck), record->end_s));
    return report(call, reel, index);
}
