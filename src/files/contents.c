#include "files/contents.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "files/tape_choice.h"
#include "host/file.h"
#include "tape/audio/audio.h"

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
    contents->start = FORMAT_NO_ADDRESS;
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
    free(contents->origins);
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
                         start.size > 0 &&
                         (tape_recognise(start.bytes, start.size) ||
                          tape_is_named_cas(path, start.bytes, start.size)) &&
                         (!named_binary || strncmp(buffer_text(&start), "RIFF", 4) == 0);
    buffer_free(&start);
    return is_tape;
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
    if (!tape_choice_fill(contents, scan, name, request, error)) {
        error_prefix(error, "%s", name);
        return failed(contents);
    }
    if (contents->status == FORMAT_READ_NEEDS_ADDRESS) {
        const char *reason = request->take_tail                        ? "the tail of a record"
                             : contents->records[0].damage.header_lost ? "the header is lost"
                                                                       : "TRS-80 tape";
        error_format(error, "%s: it holds no address (%s), so it needs one", name, reason);
    }
    return contents;
}

static Contents *read_tape(const char *path, const ContentsRequest *request, Error *error)
{
    TapeScan scan = {0};
    Contents *contents = tape_scan_file(&scan, path, request->progress, error)
                             ? contents_from_scan(&scan, path, request, error)
                             : failed(contents_new());
    if (contents->status <= FORMAT_READ_NEEDS_ADDRESS) {
        buffer_append_text(&contents->warnings, buffer_text(&scan.warnings));
    } else if (scan.warnings.size > 0) {
        /* A failure has no warnings, and the first may well be its cause. */
        const char *warnings = buffer_text(&scan.warnings);
        error_format(error, "%s (%.*s)", error->message, (int)strcspn(warnings, "\n"), warnings);
    }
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
    contents->start = file->start;
    buffer_append_text(&contents->warnings, buffer_text(&file->warnings));
    format_free(file);
    if (contents->status <= FORMAT_READ_NEEDS_ADDRESS && request->record_number > 1) {
        error_format(error, "%s: it is no tape, so there is no record %zu to pick", path,
                     request->record_number);
        return failed(contents);
    }
    return contents;
}
