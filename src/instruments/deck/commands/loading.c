/* From the deck straight into memory. */
#include <string.h>

#include "files/load.h"
#include "instruments/deck/commands/tapes.h"

static bool take_argument(const Call *call, size_t index, ContentsRequest *request)
{
    const char *text = call_text(call, index);
    return index == 0 && text[0] >= '0' && text[0] <= '9'
               ? contents_parse_record(text, request, call->error)
               : load_take_argument(call, index, request);
}

bool tapes_load(const Call *call)
{
    LoadRequest request = {CONTENTS_AS_THEY_ARE, .asks_first = true, .is_from_deck = true};
    for (size_t i = 0; i < call->count; i++) {
        if (!take_argument(call, i, &request.contents)) {
            return false;
        }
    }
    if (!tapes_require_reel(call)) {
        return false;
    }
    const Reel *reel = lab_deck(call->lab)->reel;
    return load_scan(call, reel->name, &reel->scan, request);
}

static bool is_copy(const TapeRecord *a, const TapeRecord *b)
{
    return a->id == b->id && a->address == b->address && a->size == b->size &&
           memcmp(a->bytes, b->bytes, a->size) == 0;
}

/* People saved a program twice in a row for safety, which leaves nothing to choose. But what
 * rests on a repair alone is shown before it is loaded. */
static bool has_one_program(const TapeScan *scan)
{
    const TapeRecord *first = NULL;
    bool is_certain = false;
    for (size_t i = 0; i < scan->record_count; i++) {
        const TapeRecord *record = &scan->records[i];
        if (record->verdict == TAPE_DAMAGED || record->size == 0) {
            continue;
        }
        if (first && !is_copy(first, record)) {
            return false;
        }
        first = record;
        is_certain |= record->verdict == TAPE_GOOD || record->verdict == TAPE_COMBINED;
    }
    return is_certain;
}

bool tapes_open(const Call *call, InputFile *input)
{
    const char *path = input->file.name;
    Deck *deck = lab_deck(call->lab);
    load_remember(call->lab, path);
    Reel *reel = tapes_scan(call, input);
    if (!reel || !tape_scan_require_record(&reel->scan, path, call->error) ||
        !tapes_may_replace(call)) {
        deck_put_aside(reel);
        return false;
    }
    deck_insert(deck, reel);
    if (call->lab->frontend.confirm && source_is_user(call->source) &&
        !has_one_program(&reel->scan)) {
        deck->choices_offered++;
        return true;
    }
    return load_scan(call, path, &reel->scan, LOAD_AS_DROPPED);
}
