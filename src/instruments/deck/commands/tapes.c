#include "instruments/deck/commands/tapes.h"

#include "files/place.h"

static void report_recording(Lab *lab, const Reel *reel, bool was_full)
{
    if (was_full) {
        lab_notify(lab, NOTICE_WARNING, "the tape ran out: it holds %d minutes or %d million edges",
                   TRACK_MAX_MINUTES, TRACK_MAX_BYTES / 1000000);
    }
    const size_t count = reel->scan.record_count;
    lab_notify(lab, NOTICE_INFO, "%s%srecorded %.1f s, %zu record%s", reel->destination,
               reel->destination[0] ? ": " : "", deck_length_s(lab_deck(lab)), count,
               count == 1 ? "" : "s");
}

bool tapes_stop(const Call *call)
{
    Deck *deck = lab_deck(call->lab);
    if (deck->mode != DECK_RECORDING) {
        return deck_stop(deck, NULL, call->error);
    }
    Error notice;
    if (deck_spare_destination(deck, &notice)) {
        lab_notify(call->lab, NOTICE_WARNING, "%s", notice.message);
    }
    const bool was_full = deck->is_full;
    if (!deck_stop(deck, lab_progress(call->lab, "Reading the recording"), call->error)) {
        return FAIL(call->error, "%s; the recording is still in the deck, for 'tape save'",
                    call->error->message);
    }
    report_recording(call->lab, deck->reel, was_full);
    return true;
}

bool tapes_may_replace(const Call *call)
{
    const Deck *deck = lab_deck(call->lab);
    if (deck->mode == DECK_RECORDING && deck->reel->destination[0] && !tapes_stop(call)) {
        return false;
    }
    return !deck_has_unsaved(deck) ||
           lab_confirm(call->lab, (Choice){"Discard the recording?", .yes_label = "Discard"},
                       "The recording is not saved, and will be lost.") ||
           CALL_FAIL(call, "the recording was kept, as you chose");
}

bool tapes_require_reel(const Call *call)
{
    const Deck *deck = lab_deck(call->lab);
    if (!deck->reel) {
        return CALL_FAIL(call, "the deck is empty; use 'tape insert FILE' or 'tape demo'");
    }
    return deck->mode != DECK_RECORDING || tapes_stop(call);
}

bool tapes_play(const Call *call)
{
    Deck *deck = lab_deck(call->lab);
    if (!deck->on_user_port &&
        !bench_may_drive(&call->lab->bench, SIGNAL_TAPE_IN, &deck->device, call->error)) {
        call_blame(call);
        return false;
    }
    deck_play(deck);
    return true;
}

bool tapes_record_argument(const Call *call, size_t argument, size_t *index)
{
    const Reel *reel = lab_deck(call->lab)->reel;
    uint64_t number = 0;
    if (!tape_scan_require_record(&reel->scan, reel->name, call->error) ||
        !call_count(call, argument, 1, reel->scan.record_count, &number)) {
        return false;
    }
    *index = (size_t)number - 1;
    return true;
}

Reel *tapes_scan(const Call *call, InputFile *input)
{
    Reel *reel = deck_open_file(lab_deck(call->lab), &input->file,
                                lab_progress(call->lab, "Reading the tape"), call->error);
    if (reel) {
        place_pass_on(call->lab, &reel->scan.warnings);
    }
    return reel;
}
