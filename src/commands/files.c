/* load, save, play and open, and the row of `basic`. */
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "commands/basic.h"
#include "commands/open.h"
#include "files/basic_listing.h"
#include "files/export.h"
#include "files/load.h"
#include "files/place.h"
#include "files/ranges.h"
#include "instruments/deck/commands/sound_card.h"
#include "lab/library.h"
#include "script/call.h"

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
          call_blame_unless(call, asm_options_add(options, (AsmOption)option,
                                                  is_folder ? folder : call_text(call, *index),
                                                  call->error));
    return true;
}

static bool load_path(const Call *call, const char *path, ContentsRequest request)
{
    InputFile input;
    input_open(&input, path, INPUT_TO_LOAD);
    const bool ok =
        input.kind == FILE_KIND_BASIC && request.address == FORMAT_NO_ADDRESS
            ? basic_open(call, &input.file)
            : load_file(call, &input, (LoadRequest){.contents = request}) == FORMAT_READ_OK;
    input_close(&input);
    return ok;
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
        const char *into = call_value_of(call, i, "into=");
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
    const char *tape = call_value_of(call, index, "tape=");
    const char *id = call_value_of(call, index, "id=");
    if (!tape && !id) {
        return CALL_USAGE(call);
    }
    return call_blame_unless(call, tape ? export_parse_tape_format(tape, options, call->error)
                                        : contents_parse_id(id, &options->id, call->error));
}

/* The arguments from 1 up to `end` are a program of the library, or ranges. */
static bool take_what_to_save(const Call *call, size_t end, const LibraryBinary *program,
                              Image *image)
{
    if (program) {
        library_image(program, image);
        return true;
    }
    Buffer ranges = {0};
    for (size_t i = 1; i < end; i++) {
        buffer_printf(&ranges, "%s ", call_text(call, i));
    }
    const bool has_range = end > 2 || strchr(buffer_text(&ranges), '-');
    const bool ok = has_range ? ranges_read(call, buffer_text(&ranges), image) : CALL_USAGE(call);
    buffer_free(&ranges);
    return ok;
}

static bool fills_gaps(const char *path, const Contents *contents, const ExportOptions *options)
{
    Format format = FORMAT_PAPER_TAPE;
    return !export_holds_address(path, contents, options) ||
           (format_for_path(path, &format) && format == FORMAT_MAME_KIM);
}

static void tell_of_ranges(Lab *lab, const char *path, const Image *image, bool has_filled_gaps)
{
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        place_warn_of_holes(lab, path, block);
    }
    if (has_filled_gaps && image_span(image).size > image_byte_count(image)) {
        lab_notify(lab, NOTICE_WARNING,
                   "%s: this format holds one range, so the gaps are filled with 00; .ptp and .hex "
                   "keep ranges apart",
                   path);
    }
    Buffer ranges = {0};
    ranges_describe(image, &ranges);
    lab_notify(lab, NOTICE_INFO, "%s: saved %s", path, buffer_text(&ranges));
    buffer_free(&ranges);
}

static bool run_save(Call *call)
{
    if (call->count == 1) {
        return basic_listing_is_named(call_text(call, 0)) ? basic_save(call, 0) : CALL_USAGE(call);
    }
    size_t end = 2;
    while (end < call->count && !strchr(call_text(call, end), '=')) {
        end++;
    }
    const LibraryBinary *program = end == 2 ? library_find_binary(call_text(call, 1)) : NULL;
    Contents *contents = contents_new();
    ExportOptions options = EXPORT_AS_IT_IS;
    bool ok = take_what_to_save(call, end, program, &contents->image);
    for (size_t i = end; ok && i < call->count; i++) {
        ok = take_save_argument(call, i, &options);
    }
    char path[PATH_SIZE];
    options.progress = lab_progress(call->lab, "Writing the tape");
    ok = ok && export_check(call_text(call, 0), &options, call->error) &&
         call_output_path(call, 0, path) && export_write(path, contents, &options, call->error);
    if (ok) {
        place_pass_on(call->lab, &contents->warnings);
    }
    if (ok && program) {
        const ImageBlock span = image_span(&contents->image);
        lab_notify(call->lab, NOTICE_INFO, "%s: saved %04X-%04X", path, span.address,
                   image_block_last(span));
    } else if (ok) {
        tell_of_ranges(call->lab, path, &contents->image, fills_gaps(path, contents, &options));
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
    {"save", "FILE FROM TO [FROM TO]...|PROGRAM [tape=standard|2x|3x|hyper|text|trs80] [id=HH]", 1,
     ANY_NUMBER, COMMAND_BLOCKS, run_save,
     .help = "Write ranges of memory, TO included, or a library program, in the extension's "
             "format; a .bas FILE alone gets the BASIC program"},
    {"play", "FILE [tape=standard|2x|3x|hyper] [id=HH] [at=ADDR] [record=N]", 1, 5, COMMAND_BLOCKS,
     sound_card_run_play,
     .help = "Play a program as tape audio through the sound card, for a real board"},
    {"basic", "load|run FILE|EXAMPLE, save FILE, list, or prompt", 1, 2, COMMAND_BLOCKS,
     basic_run_command,
     .help = "Type a listing into BASIC and perhaps run it, write or print its program as text, or "
             "stop at its prompt"},
    {"open", "FILE", 1, 1, COMMAND_BLOCKS, run_open,
     .help = "Do with a file what dropping it on the window does", .traits = COMMAND_RUNS_FILE},
};

const CommandGroup file_commands = {SECTION_FILES, commands, COUNT_OF(commands)};
