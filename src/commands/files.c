/* load, save and open. */
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "boards/kim/memory.h"
#include "commands/open.h"
#include "files/export.h"
#include "files/load.h"
#include "files/place.h"
#include "lab/library.h"
#include "script/call.h"

/* What follows "KEY=" in the argument, or NULL. */
static const char *value_of(const Call *call, size_t index, const char *key)
{
    const char *text = call_text(call, index);
    return text_starts_nocase(text, key) ? text + strlen(key) : NULL;
}

static bool blame_unless(const Call *call, bool ok)
{
    if (!ok) {
        call_blame(call);
    }
    return ok;
}

bool load_take_argument(const Call *call, size_t index, ContentsRequest *request)
{
    const char *record = value_of(call, index, "record=");
    const char *id = value_of(call, index, "id=");
    if (record) {
        return blame_unless(call, contents_parse_record(record, request, call->error));
    }
    if (id) {
        return blame_unless(call, contents_parse_id(id, &request->id, call->error));
    }
    if (call_is(call, index, "all")) {
        request->allow_overlap = true;
        return true;
    }
    if (call_is(call, index, "damaged")) {
        request->take_damaged = true;
        return true;
    }
    if (call_is(call, index, "tail")) {
        request->take_tail = true;
        return true;
    }
    uint16_t address = 0;
    const bool ok = index == 1 ? call_address(call, index, &address) : CALL_USAGE(call);
    request->address = address;
    return ok;
}

/* If the argument at `*index` is -D, -I or --dialect, takes it with its value, and sets `*ok`. */
static bool take_source_option(const Call *call, size_t *index, AsmOptions *options, bool *ok)
{
    static const char *const NAMES[] = {[ASM_OPTION_DEFINE] = "-D",
                                        [ASM_OPTION_FOLDER] = "-I",
                                        [ASM_OPTION_DIALECT] = "--dialect",
                                        NULL};
    const int option = text_find_nocase(NAMES, call_text(call, *index));
    if (option < 0) {
        return false;
    }
    char folder[PATH_SIZE];
    const bool is_folder = option == ASM_OPTION_FOLDER;
    *ok = (++*index < call->count || CALL_FAIL(call, "%s needs a value", NAMES[option])) &&
          (!is_folder || call_input_path(call, *index, folder)) &&
          blame_unless(call,
                       asm_options_add(options, (AsmOption)option,
                                       is_folder ? folder : call_text(call, *index), call->error));
    return true;
}

static bool load_path(const Call *call, const char *path, ContentsRequest request)
{
    InputFile input;
    input_open(&input, path, INPUT_TO_LOAD);
    const FormatStatus status = load_file(call, &input, (LoadRequest){.contents = request});
    input_close(&input);
    return status == FORMAT_READ_OK;
}

static bool run_load(Call *call)
{
    const AsmOptions usual_options = call->lab->for_sources;
    char path[PATH_SIZE];
    ContentsRequest request = CONTENTS_AS_THEY_ARE;
    Device *const selected = call->lab->selected;
    Device *target = selected;
    bool ok = call_input_path(call, 0, path);
    for (size_t i = 1; ok && i < call->count; i++) {
        if (take_source_option(call, &i, &call->lab->for_sources, &ok)) {
            continue;
        }
        const char *into = value_of(call, i, "into=");
        ok = into ? call_find_machine(call, into, &target) : load_take_argument(call, i, &request);
    }
    call->lab->selected = target;
    ok = ok && load_path(call, path, request);
    call->lab->selected = selected;
    call->lab->for_sources = usual_options;
    return ok;
}

static bool take_save_argument(const Call *call, size_t index, ExportOptions *options)
{
    const char *tape = value_of(call, index, "tape=");
    const char *id = value_of(call, index, "id=");
    if (!tape && !id) {
        return CALL_USAGE(call);
    }
    return blame_unless(call, tape ? export_parse_tape_format(tape, options, call->error)
                                   : contents_parse_id(id, &options->id, call->error));
}

static bool take_range(const Call *call, uint16_t *first, uint16_t *last)
{
    return call_address(call, 1, first) && call_address(call, 2, last) &&
           (*first <= *last || CALL_FAIL(call, "TO (%04X) is below FROM (%04X)", *last, *first));
}

static bool run_save(Call *call)
{
    uint16_t first = 0;
    uint16_t last = 0;
    ExportOptions options = EXPORT_AS_IT_IS;
    const bool has_range = call->count > 2 && !strchr(call_text(call, 2), '=');
    const LibraryBinary *program = has_range ? NULL : library_find_binary(call_text(call, 1));
    bool ok = has_range ? take_range(call, &first, &last) : program || CALL_USAGE(call);
    for (size_t i = has_range ? 3 : 2; ok && i < call->count; i++) {
        ok = take_save_argument(call, i, &options);
    }
    char path[PATH_SIZE];
    if (!ok || !export_check(call_text(call, 0), &options, call->error) ||
        !call_output_path(call, 0, path)) {
        return false;
    }
    Contents *contents = contents_new();
    if (program) {
        library_image(program, &contents->image);
    }
    for (uint32_t at = first; has_range && at <= last; at++) {
        image_put(&contents->image, (uint16_t)at, kim_peek(lab_board(call->lab), (uint16_t)at));
    }
    options.progress = lab_progress(call->lab, "Writing the tape");
    ok = export_write(path, contents, &options, call->error);
    if (ok) {
        place_pass_on(call->lab, &contents->warnings);
        const ImageBlock span = image_span(&contents->image);
        if (has_range) {
            place_warn_of_holes(call->lab, path, span);
        }
        lab_notify(call->lab, NOTICE_INFO, "%s: saved %04X-%04X", path, (unsigned)span.address,
                   (unsigned)image_block_last(span));
    }
    contents_free(contents);
    return ok;
}

static bool run_open(Call *call)
{
    char path[PATH_SIZE];
    return call_input_path(call, 0, path) && open_file(call, path);
}

static const Command commands[] = {
    {"load",
     "FILE [ADDR] [record=N] [id=HH] [all] [damaged|tail] [into=kim|partner] [-D NAME[=VALUE]] [-I "
     "DIR] [--dialect NAME]",
     1, 9 + 2 * ASM_OPTION_LIMIT, COMMAND_BLOCKS, run_load,
     .help =
         "Put a program file, a source or a tape's records in memory, and show the lowest address"},
    {"save", "FILE FROM TO|PROGRAM [tape=standard|2x|3x|hyper|text|trs80] [id=HH]", 2, 5,
     COMMAND_BLOCKS, run_save,
     .help = "Write memory, TO included, or a program of the library, in the extension's format"},
    {"open", "FILE", 1, 1, COMMAND_BLOCKS, run_open,
     .help = "Do with a file what dropping it on the window does", .traits = COMMAND_RUNS_FILE},
};

const CommandGroup file_commands = {SECTION_FILES, commands, COUNT_OF(commands)};
