#include "lab/files/contents.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "host/file.h"
#include "tape/audio.h"

bool contents_parse_id(const char *text, int *id, Error *error)
{
    uint32_t value = 0;
    if (!parse_hex(text, UINT8_MAX, &value)) {
        return FAIL(error, "'%.40s' is no ID from 00 to FF", text);
    }
    *id = (int)value;
    return true;
}

bool contents_parse_record(const char *text, ContentsRequest *request, Error *error)
{
    uint64_t number = 0;
    if (!parse_count(text, UINT32_MAX, &number) || number == 0) {
        return FAIL(error, "'%.40s' is no record's number; the first is 1", text);
    }
    request->record_number = (size_t)number;
    return true;
}

Contents *contents_new(void)
{
    Contents *contents = memory_new(1, sizeof *contents);
    contents->tape_id = FORMAT_DEFAULT_ID;
    return contents;
}

void contents_free(Contents *contents)
{
    if (!contents) {
        return;
    }
    for (size_t i = 0; i < contents->record_count; i++) {
        free(contents->records[i].bytes);
    }
    free(contents->records);
    buffer_free(&contents->warnings);
    free(contents);
}

/* Machine code can start with the zeroes and the A5 of a .cas, or like an MP3 frame. */
bool contents_is_tape(const char *path)
{
    Format format = FORMAT_PAPER_TAPE;
    const bool named_binary = format_for_path(path, &format) && format == FORMAT_BINARY;
    Buffer start = {0};
    Error ignored;
    const bool is_tape = file_read_start(path, AUDIO_SNIFF_BYTES, &start, &ignored) &&
                         start.size > 0 && tape_recognise(start.bytes, start.size) &&
                         (!named_binary || strncmp(buffer_text(&start), "RIFF", 4) == 0);
    buffer_free(&start);
    return is_tape;
}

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
            (tape_record_has_address(record) && record->id == request->id));
}

static void keep(Contents *contents, const TapeRecord *record)
{
    TapeRecord *kept = &contents->records[contents->record_count++];
    *kept = *record;
    kept->size = tape_record_usable_size(record);
    kept->bytes = memcpy(memory_new(kept->size, 1), record->bytes, kept->size);
}

static bool explain_empty_choice(const TapeScan *scan, const ContentsRequest *request, Error *error)
{
    for (size_t i = 0; i < scan->record_count; i++) {
        const TapeRecord *record = &scan->records[i];
        if (is_asked_for(scan, i, request)) {
            char verdict[TAPE_DESCRIPTION_SIZE];
            tape_record_describe_verdict(record, verdict);
            if (record->verdict != TAPE_DAMAGED) {
                return FAIL(error, "record %zu holds no bytes", i + 1);
            }
            return FAIL(error, "record %zu is %s%s", i + 1, verdict,
                        tape_record_usable_size(record) > 0
                            ? "; to take those, add `damaged` to load or --damaged to convert"
                            : "");
        }
    }
    if (request->record_number > scan->record_count) {
        return FAIL(error, "there is no record %zu: the tape has %zu", request->record_number,
                    scan->record_count);
    }
    return FAIL(error, "no such record has ID %02X; `kimlab info` lists them", request->id);
}

static bool choose(Contents *contents, const TapeScan *scan, const char *name,
                   const ContentsRequest *request, Error *error)
{
    contents->records = memory_new(scan->record_count, sizeof *contents->records);
    for (size_t i = 0; i < scan->record_count; i++) {
        const TapeRecord *record = &scan->records[i];
        if (!is_asked_for(scan, i, request)) {
            continue;
        }
        const bool is_damaged = record->verdict == TAPE_DAMAGED;
        const bool is_taken =
            tape_record_usable_size(record) > 0 && (!is_damaged || request->take_damaged);
        if (is_taken) {
            keep(contents, record);
        }
        if (record->verdict != TAPE_GOOD) {
            warn_of_record(contents, name, i, record,
                           !is_taken    ? "; it is left out"
                           : is_damaged ? "; they are taken, with no checksum to vouch for them"
                                        : "");
        }
    }
    return contents->record_count > 0 || explain_empty_choice(scan, request, error);
}

/* A tape without addresses is laid at 0000 for the time being. */
static bool move_records(Contents *contents, int32_t address, Error *error)
{
    uint16_t lowest = UINT16_MAX;
    for (size_t i = 0; i < contents->record_count; i++) {
        TapeRecord *record = &contents->records[i];
        if (!tape_record_has_address(record)) {
            record->address = 0;
            contents->status =
                address == FORMAT_NO_ADDRESS ? FORMAT_READ_NEEDS_ADDRESS : FORMAT_READ_OK;
        }
        lowest = MIN(lowest, record->address);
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

static Contents *failed(Contents *contents)
{
    contents->status = FORMAT_READ_FAILED;
    memset(&contents->image, 0, sizeof contents->image);
    buffer_free(&contents->warnings);
    return contents;
}

Contents *contents_from_scan(const TapeScan *scan, const char *name, const ContentsRequest *request,
                             Error *error)
{
    Contents *contents = contents_new();
    if (!tape_scan_require_record(scan, name, error)) {
        return failed(contents);
    }
    if (!choose(contents, scan, name, request, error) ||
        !move_records(contents, request->address, error) || !lay_out(contents, request, error)) {
        error_prefix(error, "%s", name);
        return failed(contents);
    }
    if (contents->status == FORMAT_READ_NEEDS_ADDRESS) {
        error_format(error, "%s: it holds no address (TRS-80 tape), so it needs one", name);
    }
    return contents;
}

static Contents *read_tape(const char *path, const ContentsRequest *request, Error *error)
{
    TapeScan scan = {0};
    Contents *contents = tape_scan_file(&scan, path, request->progress, error)
                             ? contents_from_scan(&scan, path, request, error)
                             : failed(contents_new());
    tape_scan_free(&scan);
    return contents;
}

Contents *contents_read(const char *path, const ContentsRequest *request, Error *error)
{
    if (contents_is_tape(path)) {
        return read_tape(path, request, error);
    }
    ProgramFile *file = format_read_file(path, request->address, error);
    Contents *contents = contents_new();
    contents->status = file->status;
    contents->image = file->image;
    contents->tape_id = file->tape_id;
    buffer_append_text(&contents->warnings, buffer_text(&file->warnings));
    format_free(file);
    if (contents->status <= FORMAT_READ_NEEDS_ADDRESS && request->record_number > 1) {
        error_format(error, "%s: it is no tape, so there is no record %zu to pick", path,
                     request->record_number);
        return failed(contents);
    }
    return contents;
}
