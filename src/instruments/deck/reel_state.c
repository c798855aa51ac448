#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "instruments/deck/reel.h"

enum { MOST_RECORDS = 1 << 17, MOST_BYTES = 16 << 20 };

#define LONGEST_S 86400.0

/* A record is stored as a row of numbers, in this order for ever. */
enum {
    FIELD_FORMAT,
    FIELD_ID,
    FIELD_ADDRESS,
    FIELD_SIZE,
    FIELD_VERBATIM,
    FIELD_START,
    FIELD_END,
    FIELD_SPEED,
    FIELD_VERDICT,
    FIELD_CAUSE,
    FIELD_FAULT_TIME,
    FIELD_READABLE_SIZE,
    FIELD_HEADER_LOST,
    FIELD_COUNT,
};

static void pack(const TapeRecord *record, double *row)
{
    const TapeDamage *damage = &record->damage;
    row[FIELD_FORMAT] = record->format;
    row[FIELD_ID] = record->id;
    row[FIELD_ADDRESS] = record->address;
    row[FIELD_SIZE] = (double)record->size;
    row[FIELD_VERBATIM] = record->verbatim;
    row[FIELD_START] = MAX(record->start_s, 0);
    row[FIELD_END] = MAX(record->end_s, 0);
    row[FIELD_SPEED] = record->speed;
    row[FIELD_VERDICT] = record->verdict;
    row[FIELD_CAUSE] = damage->cause;
    row[FIELD_FAULT_TIME] = MAX(damage->time_s, 0);
    row[FIELD_READABLE_SIZE] = (double)MIN(damage->readable_size, record->size);
    row[FIELD_HEADER_LOST] = damage->header_lost;
}

static bool is_plausible(const double *row, size_t bytes_left)
{
    const double highest[FIELD_COUNT] = {
        [FIELD_FORMAT] = TAPE_FORMAT_COUNT - 1,
        [FIELD_ID] = UINT8_MAX,
        [FIELD_ADDRESS] = UINT16_MAX,
        [FIELD_SIZE] = (double)bytes_left,
        [FIELD_VERBATIM] = 1,
        [FIELD_START] = LONGEST_S,
        [FIELD_END] = LONGEST_S,
        [FIELD_SPEED] = 1000,
        [FIELD_VERDICT] = TAPE_UNCERTAIN,
        [FIELD_CAUSE] = TAPE_CAUSE_CHARACTER,
        [FIELD_FAULT_TIME] = LONGEST_S,
        [FIELD_READABLE_SIZE] = row[FIELD_SIZE],
        [FIELD_HEADER_LOST] = 1,
    };
    bool plausible = true;
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        plausible = plausible && row[i] >= 0 && row[i] <= highest[i];
    }
    return plausible;
}

static TapeRecord unpack(const double *row, const char *bytes)
{
    const size_t size = (size_t)row[FIELD_SIZE];
    return (TapeRecord){
        .format = (TapeFormat)row[FIELD_FORMAT],
        .id = (uint8_t)row[FIELD_ID],
        .address = (uint16_t)row[FIELD_ADDRESS],
        .bytes = memcpy(memory_new(size + 1, 1), bytes, size),
        .size = size,
        .verbatim = row[FIELD_VERBATIM] > 0,
        .start_s = row[FIELD_START],
        .end_s = row[FIELD_END],
        .speed = row[FIELD_SPEED],
        .verdict = (TapeVerdict)row[FIELD_VERDICT],
        .damage = {(TapeCause)row[FIELD_CAUSE], row[FIELD_FAULT_TIME],
                   (size_t)row[FIELD_READABLE_SIZE], .header_lost = row[FIELD_HEADER_LOST] > 0},
    };
}

static void records_state(TapeScan *scan, State *state)
{
    size_t count = scan->record_count;
    STATE_BELOW(state, "count", count, MOST_RECORDS);
    double *rows = memory_new(count * FIELD_COUNT + 1, sizeof *rows);
    Buffer bytes = {0};
    for (size_t i = 0; i < scan->record_count; i++) {
        pack(&scan->records[i], rows + i * FIELD_COUNT);
        buffer_append(&bytes, scan->records[i].bytes, scan->records[i].size);
    }
    state_array(state, "records", rows, count * FIELD_COUNT);
    state_buffer(state, "bytes", &bytes, MOST_BYTES);
    if (state->loading) {
        scan->records = memory_new(count + 1, sizeof *scan->records);
        size_t used = 0;
        for (const double *row = rows;
             scan->record_count < count &&
             state_require(state, "records", is_plausible(row, bytes.size - used));
             row += FIELD_COUNT) {
            scan->records[scan->record_count] = unpack(row, buffer_text(&bytes) + used);
            used += scan->records[scan->record_count++].size;
        }
    }
    buffer_free(&bytes);
    free(rows);
}

/* A snapshot may lack these. Its records then offer only the bytes before their first fault. */
static void remains_state(TapeScan *scan, State *state)
{
    const size_t count = scan->record_count;
    uint32_t *agreements = memory_new(count + 1, sizeof *agreements);
    bool *checksums_lost = memory_new(count + 1, sizeof *checksums_lost);
    bool *has_states = memory_new(count + 1, sizeof *has_states);
    Buffer states = {0};
    for (size_t i = 0; i < count; i++) {
        const TapeDamage *damage = &scan->records[i].damage;
        agreements[i] = (uint32_t)damage->agrees_with;
        checksums_lost[i] = damage->checksum_lost;
        has_states[i] = damage->byte_states != NULL;
        if (has_states[i]) {
            buffer_append(&states, damage->byte_states, scan->records[i].size);
        }
    }
    state_array(state, "agrees_with", agreements, count);
    state_array(state, "checksum_lost", checksums_lost, count);
    state_array(state, "has_byte_states", has_states, count);
    state_buffer(state, "byte_states", &states, MOST_BYTES);
    for (size_t i = 0, used = 0; state->loading && i < count; i++) {
        TapeRecord *record = &scan->records[i];
        state_require(state, "agrees_with", agreements[i] <= count);
        record->damage.agrees_with = agreements[i];
        record->damage.checksum_lost = checksums_lost[i];
        if (has_states[i] &&
            state_require(state, "byte_states",
                          record->verdict == TAPE_DAMAGED && record->size <= states.size - used)) {
            record->damage.byte_states =
                memcpy(memory_new(record->size + 1, 1), buffer_text(&states) + used, record->size);
            used += record->size;
        }
    }
    buffer_free(&states);
    free(has_states);
    free(checksums_lost);
    free(agreements);
}

/* An optional array with one byte of each record, which lies at `offset` in it. */
static void column_state(TapeScan *scan, State *state, const char *name, size_t offset)
{
    uint8_t *column = memory_new(scan->record_count + 1, 1);
    for (size_t i = 0; i < scan->record_count; i++) {
        column[i] = ((const uint8_t *)&scan->records[i])[offset];
    }
    state_array(state, name, column, scan->record_count);
    for (size_t i = 0; i < scan->record_count; i++) {
        ((uint8_t *)&scan->records[i])[offset] = column[i];
    }
    free(column);
}

/* To be loaded, the scan must be empty. */
static void scan_state(TapeScan *scan, State *state)
{
    state_enter(state, "scan");
    records_state(scan, state);
    remains_state(scan, state);
    column_state(scan, state, "channels", offsetof(TapeRecord, channel));
    column_state(scan, state, "unheard_id_bits", offsetof(TapeRecord, unheard_id_bits));
    static const char *const letters[TAPE_NAME_SIZE - 1] = {"name1", "name2", "name3", "name4",
                                                            "name5"};
    for (size_t i = 0; i < COUNT_OF(letters); i++) {
        column_state(scan, state, letters[i], offsetof(TapeRecord, name) + i);
    }
    double peak = scan->peak;
    state_value(state, "peak", &peak);
    state_value(state, "duration", &scan->duration_s);
    state_value(state, "cas", &scan->is_cas);
    state_require(state, "duration", scan->duration_s >= 0 && scan->duration_s <= LONGEST_S);
    Buffer envelope = {.bytes = scan->envelope, .size = scan->envelope_size};
    state_buffer(state, "envelope", &envelope, MOST_BYTES);
    scan->envelope = envelope.bytes;
    scan->envelope_size = envelope.size;
    scan->peak = (float)CLAMP(peak, 0, 1);
    state_leave(state);
}

static void fields_state(Reel *reel, TapeScan *scan, State *state)
{
    STATE_BELOW(state, "kind", reel->kind, REEL_KIND_COUNT);
    state_text(state, "name", reel->name, sizeof reel->name);
    state_buffer(state, "titles", &reel->titles, UINT8_MAX * REEL_TITLE_SIZE);
    state_value(state, "file.inode", &reel->stamp.inode);
    state_value(state, "file.size", &reel->stamp.size_bytes);
    state_value(state, "file.changed", &reel->stamp.changed_s);
    int64_t changed_ns = reel->stamp.changed_ns;
    state_value(state, "file.changed_ns", &changed_ns);
    reel->stamp.changed_ns = (long)changed_ns;
    state_value(state, "scratch", &reel->is_scratch);
    state_value(state, "unsaved", &reel->is_unsaved);
    track_state(&reel->track, state);
    scan_state(scan, state);
}

void reel_store(Reel *reel, State *state)
{
    fields_state(reel, &reel->scan, state);
}

static void make_texts_safe(Reel *reel)
{
    text_make_printable(reel->name);
    for (size_t end = REEL_TITLE_SIZE; end <= reel->titles.size; end += REEL_TITLE_SIZE) {
        reel->titles.bytes[end - 1] = '\0';
        text_make_printable((char *)reel->titles.bytes + end - REEL_TITLE_SIZE);
    }
}

/* Returns the reel to use, and releases `reel` if that is another. */
static Reel *find_audio(Reel *reel, Error *warning)
{
    Error cause;
    reel->stamp.exists = true;
    if (file_stamp_is_same(reel->stamp, file_stamp(reel->path)) &&
        playback_open(&reel->playback, reel->path, &cause)) {
        return reel;
    }
    Reel *changed = reel_open(reel->path, NULL, &cause);
    if (changed) {
        reel_free(reel);
        return changed;
    }
    error_format(warning, "%s; the deck plays the records that were read from it", cause.message);
    reel->kind = REEL_RECORDS;
    reel->path[0] = '\0';
    return reel;
}

Reel *reel_restore(const char *path, State *state)
{
    Reel *reel = reel_new(REEL_RECORDS, "");
    TapeScan scan = {0};
    fields_state(reel, &scan, state);
    if (state->failed) {
        tape_scan_free(&scan);
        reel_free(reel);
        return NULL;
    }
    text_copy(reel->path, sizeof reel->path, path);
    make_texts_safe(reel);
    reel_set_scan(reel, &scan);
    return reel->kind == REEL_AUDIO ? find_audio(reel, &state->warning) : reel;
}
