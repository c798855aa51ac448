#include "editor/outgoing.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "editor/build.h"
#include "files/c_build.h"
#include "files/contents_reader.h"
#include "files/place.h"
#include "files/ranges.h"
#include "lab/library.h"
#include "lab/names.h"

bool outgoing_take_option(const Call *call, size_t index, ContentsRequest *request)
{
    const char *at = call_value_of(call, index, "at=");
    const char *record = call_value_of(call, index, "record=");
    uint16_t address = 0;
    if (record) {
        return call_blame_unless(call, contents_parse_record(record, request, call->error));
    }
    const bool ok = at ? call_parse_address(call, at, &address) : CALL_USAGE(call);
    request->address = address;
    return ok;
}

static void adopt_labels(Outgoing *outgoing, const char *labels)
{
    Error ignored;
    symbols_add_labels(&outgoing->symbols, labels, outgoing->name, &ignored);
}

static bool build_source(const Call *call, Outgoing *outgoing)
{
    Assembly *assembly = memory_new(1, sizeof *assembly);
    char layout[PATH_SIZE];
    const AssembleHow how = build_how(call, outgoing->name, layout);
    const bool ok = assemble_file(outgoing->name, &how, assembly, call->error);
    place_pass_on(call->lab, &assembly->messages);
    outgoing->contents = contents_new();
    outgoing->contents->image = assembly->image;
    if (assembly->result) {
        outgoing->contents->start = assembly->result->start;
    } else if (c_build_is_source(outgoing->name)) {
        outgoing->contents->start = (int32_t)image_span(&assembly->image).address;
    }
    adopt_labels(outgoing, buffer_text(&assembly->labels));
    assemble_clear(assembly);
    free(assembly);
    return ok;
}

static bool read_file(const Call *call, ContentsRequest request, Outgoing *outgoing)
{
    InputFile input;
    input_open(&input, outgoing->name, INPUT_TO_LOAD);
    bool ok = false;
    if (input.kind == FILE_KIND_SOURCE) {
        ok = (request.address == FORMAT_NO_ADDRESS ||
              FAIL(call->error, "%s: a source file takes its address from .org", outgoing->name)) &&
             build_source(call, outgoing);
    } else {
        request.progress = lab_progress(call->lab, "Reading the file");
        outgoing->contents = contents_read(&input, &request, call->error);
        ok = outgoing->contents->status == FORMAT_READ_OK;
        if (outgoing->contents->status == FORMAT_READ_NEEDS_ADDRESS) {
            error_format(call->error, "%s: it names no address; add at=ADDR", outgoing->name);
        }
    }
    input_close(&input);
    return ok;
}

/* The program's script says where it starts. */
static void take_from_library(const LibraryBinary *binary, Outgoing *outgoing)
{
    static const char go[] = "\ngo ";
    char name[64];
    text_format(name, sizeof name, "%s.lab", binary->name);
    const LibraryText *script = library_find_text(binary->name, name);
    const char *line = script ? strstr(script->text, go) : NULL;
    uint32_t start = 0;
    text_copy(name, sizeof "FFFF", line ? line + strlen(go) : "");
    library_image(binary, &outgoing->contents->image);
    if (parse_hex(name, UINT16_MAX, &start) && outgoing->contents->image.present[start]) {
        outgoing->contents->start = (int32_t)start;
    }
    adopt_labels(outgoing, binary->labels);
}

static bool starts_with_range(const Lab *lab, const char *text)
{
    char first[NAMES_PLACE_SIZE];
    uint16_t address = 0;
    const size_t size = strcspn(text, "-");
    text_copy(first, MIN(sizeof first, size + 1), text);
    return text[size] && !strchr(text, '.') && names_parse(lab, first, &address);
}

bool outgoing_read(const Call *call, size_t index, const ContentsRequest *request,
                   Outgoing *outgoing)
{
    const char *text = call_text(call, index);
    const LibraryBinary *binary = library_find_binary(text);
    if (!call_input_path(call, index, outgoing->name)) {
        return false;
    }
    if (file_exists(outgoing->name) || !(binary || starts_with_range(call->lab, text))) {
        return read_file(call, *request, outgoing);
    }
    text_copy(outgoing->name, sizeof outgoing->name, binary ? binary->name : "memory");
    outgoing->contents = contents_new();
    if (binary) {
        take_from_library(binary, outgoing);
    }
    return (request->address == FORMAT_NO_ADDRESS || CALL_FAIL(call, "at= is only for a file")) &&
           (binary || ranges_read(call, text, &outgoing->contents->image));
}

uint16_t outgoing_start(const Outgoing *outgoing)
{
    const Contents *contents = outgoing->contents;
    uint16_t labelled = 0;
    if (contents->start != FORMAT_NO_ADDRESS) {
        return (uint16_t)contents->start;
    }
    if (symbols_find(&outgoing->symbols, "start", &labelled) && contents->image.present[labelled]) {
        return labelled;
    }
    ImageBlock longest = {0};
    for (ImageBlock block = {0}; image_next_block(&contents->image, &block);) {
        longest = block.size > longest.size ? block : longest;
    }
    return (uint16_t)longest.address;
}

void outgoing_clear(Outgoing *outgoing)
{
    contents_free(outgoing->contents);
    symbols_free(&outgoing->symbols);
    outgoing->contents = NULL;
}
