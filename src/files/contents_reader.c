#include "files/contents_reader.h"

#include <string.h>

#include "files/tape_choice.h"
#include "tape/scanner.h"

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

static Contents *read_tape(const HostFile *file, const ContentsRequest *request, Error *error)
{
    TapeScan scan = {0};
    Contents *contents = tape_scan_open_file(&scan, file, request->progress, error)
                             ? contents_from_scan(&scan, file->name, request, error)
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

Contents *contents_read(const InputFile *input, const ContentsRequest *request, Error *error)
{
    if (input->kind == FILE_KIND_TAPE) {
        return read_tape(&input->file, request, error);
    }
    ProgramFile *file = format_read_open_file(&input->file, request->address, error);
    Contents *contents = contents_new();
    contents->status = file->status;
    contents->image = file->image;
    contents->tape_id = file->tape_id;
    contents->start = file->start;
    buffer_append_text(&contents->warnings, buffer_text(&file->warnings));
    format_free(file);
    if (contents->status <= FORMAT_READ_NEEDS_ADDRESS && request->record_number > 1) {
        error_format(error, "%s: it is no tape, so there is no record %zu to pick",
                     input->file.name, request->record_number);
        return failed(contents);
    }
    return contents;
}
