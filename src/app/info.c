/* `kimlab info FILE`: what the file is, and its records or blocks. */
#include <stdio.h>

#include "app/arguments.h"
#include "app/catalog.h"
#include "app/cli.h"
#include "app/source.h"
#include "board/status.h"
#include "files/c_build.h"
#include "files/contents.h"
#include "files/input.h"
#include "lab/library.h"
#include "session/snapshot.h"
#include "tape/scanner.h"

typedef struct {
    const char *path;
    AsmOptions for_sources;
} Inquiry;

static bool take_argument(void *context, int option, const char *value, Error *error)
{
    Inquiry *inquiry = context;
    if (option != ARGUMENT_PLAIN) {
        return asm_options_add(&inquiry->for_sources, (AsmOption)option, value, error);
    }
    if (inquiry->path) {
        return FAIL(error, "info takes one file, and got '%.40s' too", value);
    }
    inquiry->path = value;
    return true;
}

static ExitStatus describe_tape(const HostFile *file)
{
    const char *path = file->name;
    TapeScan scan = {0};
    Error error;
    bool ok = tape_scan_open_file(&scan, file, &cli_until_interrupted, &error) &&
              tape_scan_require_record(&scan, path, &error);
    size_t sound_count = 0;
    if (ok) {
        printf("%s, %.1f s, %zu record%s\n", scan.is_cas ? "TRS-80 .cas" : "tape recording",
               scan.duration_s, scan.record_count, scan.record_count == 1 ? "" : "s");
    }
    for (size_t i = 0; i < scan.record_count; i++) {
        char line[TAPE_DESCRIPTION_SIZE];
        tape_record_describe(&scan.records[i], line);
        printf("%zu  %s\n", i + 1, line);
        sound_count += tape_verdict_is_sound(scan.records[i].verdict);
    }
    cli_say_lines(buffer_text(&scan.warnings));
    ok = ok && (sound_count > 0 || FAIL(&error, "%s: no record is sound", path));
    tape_scan_free(&scan);
    return ok ? EXIT_DONE : cli_fail(&error);
}

static ExitStatus describe_program(const HostFile *source)
{
    Error error;
    ProgramFile *file = format_read_open_file(source, FORMAT_NO_ADDRESS, &error);
    const bool is_sound =
        file->status == FORMAT_READ_OK || file->status == FORMAT_READ_NEEDS_ADDRESS;
    if (is_sound) {
        Buffer lines = {0};
        format_describe(file, &lines);
        fputs(buffer_text(&lines), stdout);
        buffer_free(&lines);
        cli_say_lines(buffer_text(&file->warnings));
    }
    format_free(file);
    return is_sound ? EXIT_DONE : cli_fail(&error);
}

static ExitStatus describe_snapshot(const HostFile *file)
{
    OpenSnapshot opened;
    Error error;
    if (!snapshot_open(&core_catalog, file, &opened, &error)) {
        return cli_fail(&error);
    }
    const Lab *lab = opened.lab;
    const LibraryProgram *program = library_find_program(lab->program);
    printf("kimlab snapshot, %.3f s after power-on, --ram %s, %s\n%s\n",
           (double)lab_now(lab) / CYCLES_PER_SECOND, board_ram_name(lab->board),
           program ? program->name : "no library program", status_of(lab->board).text);
    snapshot_close(&opened);
    return EXIT_DONE;
}

static void list_blocks(const Image *image)
{
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        printf("%04X-%04X  %u bytes\n", block.address, image_block_last(block), block.size);
    }
}

static ExitStatus describe_source(const char *path, const AsmOptions *options)
{
    Error error;
    Contents *contents = cli_assemble(path, options, &error);
    if (!contents) {
        return cli_fail(&error);
    }
    puts(c_build_is_source(path) ? "C source" : "assembler source");
    list_blocks(&contents->image);
    contents_free(contents);
    return EXIT_DONE;
}

static ExitStatus describe_library_binary(const LibraryBinary *binary)
{
    const LibraryProgram *program = library_find_program(binary->name);
    printf("library program%s%s\n", program ? ": " : "", program ? program->summary : "");
    Contents *contents = contents_new();
    library_image(binary, &contents->image);
    list_blocks(&contents->image);
    contents_free(contents);
    return EXIT_DONE;
}

static ExitStatus describe(const InputFile *input, const AsmOptions *for_sources)
{
    switch (input->kind) {
    case FILE_KIND_SNAPSHOT:
        return describe_snapshot(&input->file);
    case FILE_KIND_SOURCE:
        return describe_source(input->file.name, for_sources);
    case FILE_KIND_BASIC:
        puts("BASIC listing; opening it types it into the library's BASIC");
        return EXIT_DONE;
    case FILE_KIND_TAPE:
        return describe_tape(&input->file);
    default:
        return describe_program(&input->file);
    }
}

ExitStatus cli_info(int count, char **arguments)
{
    static const OptionSpec specs[] = {SOURCE_OPTION_SPECS};
    Inquiry inquiry = {0};
    Error error;
    if (!arguments_walk(count, arguments, specs, take_argument, &inquiry, &error) ||
        (!inquiry.path && !FAIL(&error, "info needs a file"))) {
        return cli_wrong_usage(&error);
    }
    const char *path = inquiry.path;
    if (!file_exists(path) && library_find_binary(path)) {
        return describe_library_binary(library_find_binary(path));
    }
    InputFile input;
    input_open(&input, path, INPUT_TO_DESCRIBE);
    const ExitStatus status = describe(&input, &inquiry.for_sources);
    input_close(&input);
    return status;
}
