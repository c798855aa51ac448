#include "files/input.h"

#include <string.h>

#include "base/text.h"
#include "files/assemble.h"
#include "files/basic_listing.h"
#include "files/c_build.h"
#include "files/label_file.h"
#include "formats/formats.h"
#include "session/snapshot.h"
#include "tape/cas.h"
#include "tape/scanner.h"

static bool is_script(const HostFile *file)
{
    return text_ends_nocase(file->name, ".lab");
}

static bool is_snapshot(const HostFile *file)
{
    return snapshot_recognise(&file->head);
}

static bool is_labels(const HostFile *file)
{
    return label_file_is_one(file->name);
}

static bool is_source(const HostFile *file)
{
    return assemble_is_source(file->name) || c_build_is_source(file->name);
}

/* A paper tape or Intel hex of another BASIC's memory may have the same extension. */
static bool is_basic(const HostFile *file)
{
    const char *head = buffer_text(&file->head);
    const char first = head[strspn(head, " \r\n")];
    return basic_listing_is_named(file->name) && first != ';' && first != ':';
}

/* Machine code can start with the zeroes and the A5 of a .cas, or like an MP3 frame. */
static bool is_tape(const HostFile *file)
{
    const Buffer *head = &file->head;
    Format format = FORMAT_PAPER_TAPE;
    const bool named_binary = format_for_path(file->name, &format) && format == FORMAT_BINARY;
    return head->size > 0 &&
           (tape_recognise(head->bytes, head->size) ||
            cas_is_named(file->name, head->bytes, head->size)) &&
           (!named_binary || strncmp(buffer_text(head), "RIFF", 4) == 0);
}

/* The first row that fits decides. A dropped recording is a tape even under a source's name. */
static const struct {
    FileKind kind;
    unsigned purposes;
    bool (*fits)(const HostFile *file);
} kinds[] = {
    {FILE_KIND_SCRIPT, INPUT_TO_OPEN, is_script},
    {FILE_KIND_SNAPSHOT, INPUT_TO_OPEN | INPUT_TO_DESCRIBE, is_snapshot},
    {FILE_KIND_LABELS, INPUT_TO_OPEN, is_labels},
    {FILE_KIND_SOURCE, INPUT_TO_DESCRIBE | INPUT_TO_LOAD, is_source},
    {FILE_KIND_TAPE, INPUT_TO_OPEN | INPUT_TO_DESCRIBE | INPUT_TO_LOAD | INPUT_TO_READ, is_tape},
    {FILE_KIND_SOURCE, INPUT_TO_OPEN, is_source},
    {FILE_KIND_BASIC, INPUT_TO_OPEN | INPUT_TO_DESCRIBE | INPUT_TO_LOAD, is_basic},
};

static FileKind identify(const HostFile *file, InputPurpose purpose)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (kinds[i].purposes & purpose && kinds[i].fits(file)) {
            return kinds[i].kind;
        }
    }
    return FILE_KIND_PROGRAM;
}

void input_open(InputFile *input, const char *path, InputPurpose purpose)
{
    host_file_open(&input->file, path);
    input->kind = identify(&input->file, purpose);
    /* These are read by name, as is whatever they include. A script may run for long, and on
     * Windows an editor cannot replace a file that is open. */
    if (input->kind == FILE_KIND_SCRIPT || input->kind == FILE_KIND_SOURCE) {
        host_file_close(&input->file);
    }
}

void input_close(InputFile *input)
{
    host_file_close(&input->file);
}
