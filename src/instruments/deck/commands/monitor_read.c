/* `tape read`: does by the real path what a person would. Sets the ID, starts the loader, plays one
 * record, and looks at the address that the monitor then shows. */
#include "boards/kim/memory.h"
#include "boards/kim/monitor.h"
#include "boards/kim/monitor_cells.h"
#include "instruments/deck/commands/tapes.h"
#include "script/wait.h"

enum { CELL_TAPE_ID = 0x17F9, ANY_ID = 0x00, ENTRY_LOAD = 0x1873 };
enum { SHOWS_SUCCESS = 0x0000, SHOWS_FAILURE = 0xFFFF, DECIMAL_OFF = 0x00 };
enum { SETTLING_CYCLES = 20000 };

typedef struct {
    const Deck *deck;
    const KimBoard *board;
    const TapeRecord *record;
    const Progress *progress;
} Passage;

static unsigned shown_address(const KimBoard *board)
{
    return kim_peek(board, CELL_OPEN_ADDRESS) | (unsigned)kim_peek(board, CELL_OPEN_ADDRESS + 1)
                                                    << 8;
}

static bool has_passed(void *context)
{
    const Passage *passage = context;
    const TapeRecord *record = passage->record;
    const double done =
        (deck_position_s(passage->deck) - record->start_s) / (record->end_s - record->start_s);
    if (passage->deck->mode != DECK_PLAYING || !(done < 1) ||
        shown_address(passage->board) == SHOWS_FAILURE) {
        return true;
    }
    progress_report(passage->progress, MAX(done, 0)); /* The pump answers a cancellation. */
    return false;
}

bool tapes_monitor_can_read(const TapeRecord *record)
{
    return tape_formats[record->format].monitor_reads;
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
    if (call->lab->kim.single_step) {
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
    if (!tapes_monitor_can_read(record)) {
        return CALL_FAIL(call, "record %zu has the %s format, which the monitor cannot read",
                         *index + 1, tape_formats[record->format].name);
    }
    return record->damage.header_lost ||
           kim_require_ram(&call->lab->kim, record->address, record->size, call->error);
}

static bool report(const Call *call, const Reel *reel, size_t index)
{
    const Deck *deck = lab_deck(call->lab);
    const TapeRecord *record = &reel->scan.records[index];
    KimBoard *board = &call->lab->kim;
    const unsigned shown = shown_address(board);
    if (shown == SHOWS_SUCCESS) {
        lab_notify(call->lab, NOTICE_INFO,
                   "%s: the monitor has read record %zu, %zu bytes at %04X, and shows 0000",
                   reel->name, index + 1, record->size, record->address);
        return true;
    }
    if (shown != SHOWS_FAILURE) {
        monitor_enter(board, SHOWS_FAILURE, kim_peek(board, CELL_SAVED_S));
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
    kim_poke(&lab->kim, CELL_TAPE_ID, ANY_ID);
    kim_poke(&lab->kim, CELL_SAVED_P, DECIMAL_OFF);
    monitor_go(&lab->kim, ENTRY_LOAD);
    call_edited_memory(call);

    Passage passage = {deck, &lab->kim, record, lab_progress(lab, "The monitor reads the tape")};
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
        monitor_enter(&lab->kim, record->address, kim_peek(&lab->kim, CELL_SAVED_S));
    }
    if (!tapes_stop(call) || !ended) {
        return false;
    }
    /* A loader that gave up early must not meet the same record at the next try. */
    deck_seek(deck, MAX(deck_position_s(deck), record->end_s));
    return report(call, reel, index);
}
