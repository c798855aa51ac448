#include "files/tape_choice.h"

#include <string.h>

#include "base/memory.h"

enum { MOST_HOLES_NAMED = 12, MOST_COVERED_NAMED = 4 };

/* By way of an Error, so that a file's name cannot bring control codes along. */
static void warn_of_record(Contents *contents, const char *name, size_t index,
                           const TapeRecord *record, const char *outcome)
{
    char verdict[TAPE_DESCRIPTION_SIZE];
    tape_record_describe_verdict(record, verdict);
    Error line;
    error_format(&line, "%s: record %zu is %s%s", name, index + 1, verdict, outcome);
    buffer_printf(&contents->warnings, "%s\n", line.message);
}

static bool is_asked_for(const TapeScan *scan, size_t index, const ContentsRequest *request)
{
    const TapeRecord *record = &scan->records[index];
    return (request->record_number == 0 || request->record_number == index + 1) &&
           (request->id == CONTENTS_ANY_ID ||
            (tape_record_has_id(record) && record->id == request->id));
}

static TapeByteState wanted_state(const ContentsRequest *request)
{
    return request->take_tail ? TAPE_BYTE_TAIL : TAPE_BYTE_READABLE;
}

/* An address for a fragment would move all the other records too, so it is taken only alone. */
static bool may_take(const TapeScan *scan, const TapeRecord *record, const ContentsRequest *request)
{
    const bool is_alone = request->record_number > 0 || scan->record_count == 1;
    if (request->take_tail) {
        return is_alone;
    }
    return tape_verdict_is_sound(record->verdict) ||
           (request->take_damaged && (is_alone || !record->damage.header_lost));
}

static bool is_taken(const TapeScan *scan, size_t index, const ContentsRequest *request)
{
    const TapeRecord *record = &scan->records[index];
    return is_asked_for(scan, index, request) && may_take(scan, record, request) &&
           tape_record_count_bytes(record, wanted_state(request)) > 0;
}

/* What has no address is laid at 0000 for the time being. */
static void keep(Contents *contents, const TapeScan *scan, size_t index,
                 const ContentsRequest *request)
{
    const TapeRecord *record = &scan->records[index];
    const TapeByteState state = wanted_state(request);
    TapeStretch first = {0};
    tape_record_next_stretch(record, state, &first);
    const bool has_address = tape_record_has_address(record) && !request->take_tail;
    if (!has_address && request->address == FORMAT_NO_ADDRESS) {
        contents->status = FORMAT_READ_NEEDS_ADDRESS;
    }
    size_t count = contents->record_count;
    for (TapeStretch stretch = {0}; tape_record_next_stretch(record, state, &stretch);) {
        count++;
    }
    contents->records = memory_resize(contents->records, count, sizeof *contents->records);
    contents->origins = memory_resize(contents->origins, count, sizeof *contents->origins);
    for (TapeStretch stretch = {0}; tape_record_next_stretch(record, state, &stretch);) {
        contents->origins[contents->record_count] = index;
        TapeRecord *kept = &contents->records[contents->record_count++];
        *kept = *record;
        kept->damage.byte_states = NULL;
        kept->address = (uint16_t)(has_address ? record->address + stretch.offset
                                               : stretch.offset - first.offset);
        kept->size = stretch.size;
        kept->bytes = memcpy(memory_new(kept->size, 1), record->bytes + stretch.offset, kept->size);
    }
}

static const char *how_to_take(const TapeScan *scan, const TapeRecord *record)
{
    if (tape_record_count_bytes(record, TAPE_BYTE_READABLE) == 0) {
        return "";
    }
    if (record->verdict == TAPE_UNCERTAIN) {
        return "; to take it even so, add `damaged` to load or --damaged to convert";
    }
    if (!record->damage.header_lost) {
        return "; to take those, add `damaged` to load or --damaged to convert";
    }
    return scan->record_count > 1
               ? "; to take those, pick this record alone, give an address, and add `damaged` to "
                 "load or --damaged to convert"
               : "; to take those, give an address, and add `damaged` to load or --damaged to "
                 "convert";
}

static void append_tail_advice(Buffer *text, const TapeRecord *record)
{
    const size_t count = tape_record_count_bytes(record, TAPE_BYTE_TAIL);
    if (count > 0) {
        buffer_printf(text,
                      "; to take the last %zu instead, pick this record alone, give an address, "
                      "and add `tail` to load or --tail to convert",
                      count);
    }
}

static bool explain_refusal(const TapeScan *scan, size_t index, const ContentsRequest *request,
                            Error *error)
{
    const TapeRecord *record = &scan->records[index];
    if (request->take_tail) {
        return may_take(scan, record, request)
                   ? FAIL(error, "record %zu has no tail whose place is unknown", index + 1)
                   : FAIL(error, "a tail is taken from one record: pick it with record=N to load "
                                 "or --record N to convert");
    }
    if (tape_verdict_is_sound(record->verdict)) {
        return FAIL(error, "record %zu holds no bytes", index + 1);
    }
    char verdict[TAPE_DESCRIPTION_SIZE];
    tape_record_describe_verdict(record, verdict);
    Buffer advice = {0};
    buffer_append_text(&advice, how_to_take(scan, record));
    append_tail_advice(&advice, record);
    error_format(error, "record %zu is %s%s", index + 1, verdict, buffer_text(&advice));
    buffer_free(&advice);
    return false;
}

static bool explain_empty_choice(const TapeScan *scan, const ContentsRequest *request, Error *error)
{
    for (size_t i = 0; i < scan->record_count; i++) {
        if (is_asked_for(scan, i, request)) {
            return explain_refusal(scan, i, request, error);
        }
    }
    if (request->record_number > scan->record_count) {
        return FAIL(error, "there is no record %zu: the tape has %zu", request->record_number,
                    scan->record_count);
    }
    for (size_t i = 0; i < scan->record_count; i++) {
        const TapeRecord *record = &scan->records[i];
        if (request->record_number == 0 && record->unheard_id_bits != 0 &&
            ((record->id ^ request->id) & ~record->unheard_id_bits) == 0) {
            return FAIL(error,
                        "no record was heard to have ID %02X, but record %zu may have it: pick it "
                        "with record=N to load or --record N to convert",
                        request->id, i + 1);
        }
    }
    return FAIL(error, "no such record has ID %02X; `kimlab info` lists them", request->id);
}

static bool choose(Contents *contents, const TapeScan *scan, const ContentsRequest *request,
                   Error *error)
{
    for (size_t i = 0; i < scan->record_count; i++) {
        if (is_taken(scan, i, request)) {
            keep(contents, scan, i, request);
        }
    }
    return contents->record_count > 0 || explain_empty_choice(scan, request, error);
}

static bool move_records(Contents *contents, int32_t address, Error *error)
{
    uint16_t lowest = UINT16_MAX;
    for (size_t i = 0; i < contents->record_count; i++) {
        lowest = MIN(lowest, contents->records[i].address);
    }
    for (size_t i = 0; i < contents->record_count && address != FORMAT_NO_ADDRESS; i++) {
        TapeRecord *record = &contents->records[i];
        const size_t moved = (size_t)record->address - lowest + (size_t)address;
        if (moved + record->size > IMAGE_SIZE) {
            return FAIL(error, "its bytes do not fit between %04X and FFFF", (unsigned)address);
        }
        record->address = (uint16_t)moved;
    }
    return true;
}

/* By the addresses that they have once the record is moved. */
static void note_holes(Buffer *text, Contents *contents, const TapeRecord *record, size_t index,
                       TapeByteState state)
{
    size_t kept = 0;
    while (contents->origins[kept] != index) {
        kept++;
    }
    TapeStretch stretch = {0};
    tape_record_next_stretch(record, state, &stretch);
    const size_t base = contents->records[kept].address - stretch.offset;
    const bool starts_known = state == TAPE_BYTE_READABLE && !record->damage.header_lost;
    size_t from = starts_known ? 0 : stretch.offset;
    for (size_t offset = from; offset < record->size; offset++) {
        contents->missing[(uint16_t)(base + offset)] |=
            !contents->image.present[(uint16_t)(base + offset)];
    }
    size_t holes = 0;
    do {
        if (stretch.offset > from && ++holes <= MOST_HOLES_NAMED) {
            buffer_printf(text, "%s%04X-%04X", holes == 1 ? "; missing: " : ", ",
                          (uint16_t)(base + from), (uint16_t)(base + stretch.offset - 1));
        }
        from = stretch.offset + stretch.size;
    } while (tape_record_next_stretch(record, state, &stretch));
    if (holes > MOST_HOLES_NAMED) {
        buffer_printf(text, ", %zu more holes", holes - MOST_HOLES_NAMED);
    }
    if (from < record->size || record->damage.checksum_lost) {
        buffer_printf(text, "%s whatever follows %04X",
                      holes ? ", and" : "; missing:", (uint16_t)(base + from - 1));
    }
}

static void append_outcome(Buffer *text, Contents *contents, const TapeScan *scan, size_t index,
                           const ContentsRequest *request)
{
    const TapeRecord *record = &scan->records[index];
    if (!is_taken(scan, index, request)) {
        const bool is_wanted = record->verdict == TAPE_UNCERTAIN ||
                               (request->take_damaged && record->verdict == TAPE_DAMAGED);
        buffer_printf(text, "; it is left out%s", is_wanted ? how_to_take(scan, record) : "");
    } else if (record->verdict == TAPE_DAMAGED) {
        buffer_printf(text, "; %s taken, with no checksum to vouch for them",
                      request->take_tail ? "the bytes at its end are" : "they are");
        note_holes(text, contents, record, index, wanted_state(request));
    }
    if (request->take_damaged && !request->take_tail) {
        append_tail_advice(text, record);
    }
}

static void warn_of_records(Contents *contents, const TapeScan *scan, const char *name,
                            const ContentsRequest *request)
{
    for (size_t i = 0; i < scan->record_count; i++) {
        if (is_asked_for(scan, i, request) && !tape_record_is_flawless(&scan->records[i])) {
            Buffer outcome = {0};
            append_outcome(&outcome, contents, scan, i, request);
            warn_of_record(contents, name, i, &scan->records[i], buffer_text(&outcome));
            buffer_free(&outcome);
        }
    }
}

static bool lay_out(Contents *contents, const ContentsRequest *request, Error *error)
{
    Image *image = &contents->image;
    for (size_t i = 0; i < contents->record_count; i++) {
        const TapeRecord *record = &contents->records[i];
        for (size_t offset = 0; offset < record->size; offset++) {
            const uint16_t at = (uint16_t)(record->address + offset); /* The loader wraps too. */
            if (image->present[at] && image->bytes[at] != record->bytes[offset] &&
                !request->allow_overlap) {
                return FAIL(error,
                            "several records hold different bytes for %04X; `kimlab info` lists "
                            "them: pick one with record=N to load or --record N to convert",
                            at);
            }
            image_put(image, at, record->bytes[offset]);
        }
    }
    if (tape_record_has_address(&contents->records[0])) {
        contents->tape_id = contents->records[0].id;
    }
    return true;
}

/* The span of its bytes in which the image ends up different, and the last record to reach there.
 */
static bool find_cover(const Contents *contents, size_t kept, ImageBlock *covered, size_t *cover)
{
    const TapeRecord *record = &contents->records[kept];
    *covered = (ImageBlock){0};
    for (uint32_t offset = 0; offset < record->size; offset++) {
        const uint32_t at = record->address + offset;
        if (contents->image.bytes[(uint16_t)at] != record->bytes[offset]) {
            covered->address = covered->size > 0 ? covered->address : at;
            covered->size = at + 1 - covered->address;
        }
    }
    *cover = contents->record_count - 1;
    while (*cover > kept && (uint16_t)(covered->address - contents->records[*cover].address) >=
                                contents->records[*cover].size) {
        --*cover;
    }
    return covered->size > 0;
}

void tape_choice_warn_of_overlap(Contents *contents)
{
    Buffer *text = &contents->warnings;
    size_t count = 0;
    for (size_t i = 0; i < contents->record_count; i++) {
        ImageBlock covered;
        size_t cover;
        if (find_cover(contents, i, &covered, &cover) && ++count <= MOST_COVERED_NAMED) {
            buffer_printf(text, "%srecord %zu is covered by record %zu at %04X-%04X",
                          count == 1 ? "the records overlap: " : "; ", contents->origins[i] + 1,
                          contents->origins[cover] + 1, (uint16_t)covered.address,
                          (uint16_t)(covered.address + covered.size - 1));
        }
        if (covered.size > 0 && count > MOST_COVERED_NAMED) {
            buffer_printf(text, "%s%zu",
                          count == MOST_COVERED_NAMED + 1 ? "; also covered: " : ", ",
                          contents->origins[i] + 1);
        }
    }
    buffer_append_text(text, count > 0 ? "\n" : "");
}

bool tape_choice_fill(Contents *contents, const TapeScan *scan, const char *name,
                      const ContentsRequest *request, Error *error)
{
    if (!choose(contents, scan, request, error) ||
        !move_records(contents, request->address, error) || !lay_out(contents, request, error)) {
        return false;
    }
    warn_of_records(contents, scan, name, request);
    return true;
}
