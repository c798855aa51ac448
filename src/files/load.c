#include "files/load.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/quote.h"
#include "base/text.h"
#include "board/monitor_ops.h"
#include "files/afresh.h"
#include "files/assemble.h"
#include "files/c_build.h"
#include "files/contents_reader.h"
#include "files/label_file.h"
#include "files/place.h"
#include "files/tape_choice.h"
#include "lab/watched_files.h"

enum { USUAL_ADDRESS = 0x0200 };

static void append_source_options(const AsmOptions *options, Buffer *arguments)
{
    for (size_t i = 0; i < options->count; i++) {
        buffer_append_text(arguments,
                           options->items[i].option == ASM_OPTION_DEFINE ? " -D " : " -I ");
        quote_text(arguments, options->text + options->items[i].offset);
    }
    if (options->dialect != ASM_DIALECT_AUTO) {
        buffer_printf(arguments, " --dialect %s", ASM_DIALECT_NAMES[options->dialect]);
    }
}

/* Has the same load repeated when the file changes. */
static void remember(Lab *lab, const char *path, const ContentsRequest *request)
{
    Buffer arguments = {0};
    if (request->address != FORMAT_NO_ADDRESS) {
        buffer_printf(&arguments, " $%04X", (unsigned)request->address);
    }
    if (request->record_number > 0) {
        buffer_printf(&arguments, " record=%zu", request->record_number);
    }
    if (request->id != CONTENTS_ANY_ID) {
        buffer_printf(&arguments, " id=%02X", (unsigned)request->id);
    }
    buffer_printf(&arguments, "%s%s", request->allow_overlap ? " all" : "",
                  request->take_tail      ? " tail"
                  : request->take_damaged ? " damaged"
                                          : "");
    append_source_options(&lab->for_sources, &arguments);
    watched_files_remember(lab, path, buffer_text(&arguments));
    buffer_free(&arguments);
}

void load_remember(Lab *lab, const char *path)
{
    remember(lab, path, &CONTENTS_AS_THEY_ARE);
}

static void remember_inputs(Lab *lab, const char *path, const Buffer *inputs)
{
    for (const char *line = buffer_text(inputs); *line; line += strcspn(line, "\n") + 1) {
        char input[PATH_SIZE];
        text_copy(input, MIN(sizeof input, strcspn(line, "\n") + 1), line);
        watched_files_remember_input(lab, path, input);
    }
}

static void adopt_names(Lab *lab, const char *path, const Assembly *assembly)
{
    Error error;
    lab_adopt_sources(lab, &assembly->lines);
    if (!symbols_add_labels(lab_symbols(lab), buffer_text(&assembly->labels), path, &error)) {
        lab_notify(lab, NOTICE_WARNING, "its labels are left out: %s", error.message);
    }
}

static bool place(const Call *call, const char *name, Contents *contents,
                  const LoadRequest *request)
{
    const bool offers_afresh = request->asks_first && source_is_user(call->source);
    return (!offers_afresh || afresh_offer(call, name)) &&
           place_contents(call, name, contents, request->asks_first);
}

static bool includes_names_of(const AsmResult *result, const BoardOps *ops)
{
    for (size_t i = 0; result && i < result->file_count; i++) {
        if (text_equal_nocase(path_name(result->files[i]), ops->monitor->names_file)) {
            return true;
        }
    }
    return false;
}

/* The file of names that a source includes tells which board it is written for. */
static void warn_of_other_board(Lab *lab, const char *path, const AsmResult *result)
{
    const BoardOps *present = lab_board(lab)->ops;
    for (const BoardOps *const *ops = lab->catalog->boards;
         *ops && !includes_names_of(result, present); ops++) {
        if (includes_names_of(result, *ops)) {
            lab_notify(lab, NOTICE_WARNING,
                       "%s includes %s, so it is written for the %s, and this board is the %s",
                       path_name(path), (*ops)->monitor->names_file, (*ops)->title, present->title);
        }
    }
}

bool load_place_assembly(const Call *call, const char *path, const Assembly *assembly,
                         bool asks_first)
{
    const BoardOps *present = lab_board(call->lab)->ops;
    const BoardOps *first = call->lab->catalog->boards[0];
    if (c_build_is_source(path) && present != first) {
        return FAIL(call->error,
                    "%s: C programs are built only for the %s, and this board is the %s; 'board "
                    "%s' changes it",
                    path_name(path), first->title, present->title, first->name);
    }
    Contents *contents = contents_new();
    contents->image = assembly->image;
    const bool ok = place(call, path, contents, &(LoadRequest){.asks_first = asks_first});
    contents_free(contents);
    if (ok) {
        adopt_names(call->lab, path, assembly);
        warn_of_other_board(call->lab, path, assembly->result);
    }
    return ok;
}

static bool load_source(const Call *call, const char *path, const LoadRequest *request)
{
    if (request->contents.address != FORMAT_NO_ADDRESS) {
        return FAIL(call->error, "%s: a source file takes its address from .org", path);
    }
    Assembly *assembly = memory_new(1, sizeof *assembly);
    const AssembleHow how = {.options = &call->lab->for_sources,
                             .may_start_ca65 = source_is_user(call->source),
                             .progress = lab_progress(call->lab, "Building")};
    bool ok = assemble_file(path, &how, assembly, call->error);
    place_pass_on(call->lab, &assembly->messages);
    remember_inputs(call->lab, path, &assembly->inputs);
    ok = ok && load_place_assembly(call, path, assembly, request->asks_first);
    if (ok && assembly->uses_teletype && !lab_board(call->lab)->tty_jumper) {
        lab_notify(call->lab, NOTICE_INFO,
                   "%s uses the teletype, which is off; 'tty on' switches it on", path_name(path));
    }
    assemble_clear(assembly);
    free(assembly);
    return ok;
}

static bool ask_for_address(const Call *call, const char *path, size_t size, LoadRequest *request)
{
    const Frontend *frontend = &call->lab->frontend;
    if (!frontend->ask) {
        return FAIL(call->error, "%s: write %s ADDR", call->error->message,
                    request->is_from_deck ? "tape load RECORD" : "load FILE");
    }
    Error question;
    error_format(&question, "%s holds %zu bytes, but no address. Where do they go?",
                 path_name(path), size);
    char answer[SYMBOL_NAME_SIZE];
    text_format(answer, sizeof answer, "%04zX", MIN(USUAL_ADDRESS, IMAGE_SIZE - size));
    const Choice choice = {"Load at which address?", "OK", .harmless = true};
    if (!frontend->ask(frontend->context, question.message, choice, answer, sizeof answer)) {
        return FAIL(call->error, "%s: not loaded, as you chose", path);
    }
    const Word word = {answer, strlen(answer)};
    const Call reply = {call->lab, call->command, call->source, &word, 1, call->error};
    uint16_t value = 0;
    const bool ok = call_address(&reply, 0, &value);
    request->contents.address = value;
    return ok;
}

static FormatStatus place_and_free(const Call *call, const char *name, Contents *contents,
                                   const LoadRequest *request, size_t *size)
{
    FormatStatus status = contents->status;
    tape_choice_warn_of_overlap(contents);
    if (status == FORMAT_READ_OK && !place(call, name, contents, request)) {
        status = FORMAT_READ_FAILED;
    }
    if (status == FORMAT_READ_OK && !request->is_from_deck) {
        label_file_load_beside(call->lab, name);
    }
    *size = image_span(&contents->image).size;
    contents_free(contents);
    return status;
}

FormatStatus load_file(const Call *call, const InputFile *input, LoadRequest request)
{
    const char *path = input->file.name;
    const bool is_source = input->kind == FILE_KIND_SOURCE;
    /* Even a file that fails is watched: the next version may be sound. */
    remember(call->lab, path, &request.contents);
    if (is_source) {
        return load_source(call, path, &request) ? FORMAT_READ_OK : FORMAT_READ_FAILED;
    }
    request.contents.progress =
        input->kind == FILE_KIND_TAPE ? lab_progress(call->lab, "Reading the tape") : NULL;
    size_t size = 0;
    const FormatStatus status = place_and_free(
        call, path, contents_read(input, &request.contents, call->error), &request, &size);
    if (status == FORMAT_READ_NEEDS_ADDRESS && ask_for_address(call, path, size, &request)) {
        return load_file(call, input, request);
    }
    return status;
}

bool load_scan(const Call *call, const char *name, const TapeScan *scan, LoadRequest request)
{
    size_t size = 0;
    const FormatStatus status =
        place_and_free(call, name, contents_from_scan(scan, name, &request.contents, call->error),
                       &request, &size);
    if (status == FORMAT_READ_NEEDS_ADDRESS && ask_for_address(call, name, size, &request)) {
        return load_scan(call, name, scan, request);
    }
    return status == FORMAT_READ_OK;
}
