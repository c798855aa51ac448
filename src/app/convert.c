/* `kimlab convert IN OUT`: any memory or tape format to any other. */
#include <string.h>

#include "app/arguments.h"
#include "app/cli.h"
#include "app/source.h"
#include "base/parse.h"
#include "files/contents_reader.h"
#include "files/export.h"
#include "host/file.h"
#include "lab/library.h"
#include "tape/encode.h"
#include "tape/scanner.h"

typedef struct {
    const char *in;
    const char *out;
    ContentsRequest request;
    ExportOptions options;
    AsmOptions for_sources;
} Conversion;

enum {
    OPTION_ID,
    OPTION_RECORD,
    OPTION_ADDRESS,
    OPTION_TAPE,
    OPTION_ALL,
    OPTION_DAMAGED,
    OPTION_TAIL,
    OPTION_FOR_SOURCES
};

static const OptionSpec specs[] = {
    [OPTION_ID] = {"--id", VALUE_REQUIRED},
    [OPTION_RECORD] = {"--record", VALUE_REQUIRED},
    [OPTION_ADDRESS] = {"--address", VALUE_REQUIRED},
    [OPTION_TAPE] = {"--tape", VALUE_REQUIRED},
    [OPTION_ALL] = {"--all", VALUE_NONE},
    [OPTION_DAMAGED] = {"--damaged", VALUE_NONE},
    [OPTION_TAIL] = {"--tail", VALUE_NONE},
    [OPTION_FOR_SOURCES] = SOURCE_OPTION_SPECS,
};

static bool take_argument(void *context, int option, const char *value, Error *error)
{
    Conversion *conversion = context;
    uint32_t address = 0;
    if (option >= OPTION_FOR_SOURCES) {
        return asm_options_add(&conversion->for_sources, (AsmOption)(option - OPTION_FOR_SOURCES),
                               value, error);
    }
    switch (option) {
    case OPTION_ID:
        return contents_parse_id(value, &conversion->options.id, error);
    case OPTION_RECORD:
        return contents_parse_record(value, &conversion->request, error);
    case OPTION_ADDRESS:
        if (!parse_hex(value, UINT16_MAX, &address)) {
            return FAIL(error, "'%.40s' is no address from 0000 to FFFF", value);
        }
        conversion->request.address = (int32_t)address;
        return true;
    case OPTION_TAPE:
        return export_parse_tape_format(value, &conversion->options, error);
    case OPTION_ALL:
        conversion->request.allow_overlap = true;
        return true;
    case OPTION_DAMAGED:
        conversion->request.take_damaged = true;
        return true;
    case OPTION_TAIL:
        conversion->request.take_tail = true;
        return true;
    default:
        if (conversion->out) {
            return FAIL(error, "convert takes two files, and got '%.40s' too", value);
        }
        *(conversion->in ? &conversion->out : &conversion->in) = value;
        return true;
    }
}

/* --id picks the records that have it. If none has, it is the ID to write. */
static Contents *read_tape(const Conversion *conversion, const HostFile *file, Error *error)
{
    TapeScan scan = {0};
    if (!tape_scan_open_file(&scan, file, &cli_until_interrupted, error)) {
        return NULL;
    }
    cli_say_lines(buffer_text(&scan.warnings));
    ContentsRequest request = conversion->request;
    bool picks = !export_holds_id(conversion->out);
    for (size_t i = 0; i < scan.record_count && request.record_number == 0; i++) {
        picks |=
            scan.records[i].unheard_id_bits == 0 && scan.records[i].id == conversion->options.id;
    }
    request.id = picks ? conversion->options.id : CONTENTS_ANY_ID;
    /* On a tape the records stay apart. */
    request.allow_overlap |= tape_can_write(conversion->out);
    Contents *contents = contents_from_scan(&scan, conversion->in, &request, error);
    tape_scan_free(&scan);
    return contents;
}

static bool check_unmoved(const Conversion *conversion, Error *error)
{
    return conversion->request.address == FORMAT_NO_ADDRESS ||
           FAIL(error, "%s: it is built for its own address; leave out --address", conversion->in);
}

static Contents *read_file(const Conversion *conversion, const InputFile *input, Error *error)
{
    switch (input->kind) {
    case FILE_KIND_SOURCE:
        return check_unmoved(conversion, error)
                   ? cli_assemble(conversion->in, &conversion->for_sources, error)
                   : NULL;
    case FILE_KIND_TAPE:
        return read_tape(conversion, &input->file, error);
    default:
        return contents_read(input, &conversion->request, error);
    }
}

/* NULL on some failures; on others the status tells. */
static Contents *read_input(const Conversion *conversion, Error *error)
{
    const char *in = conversion->in;
    const LibraryBinary *binary = file_exists(in) ? NULL : library_find_binary(in);
    Contents *contents = NULL;
    if (!binary) {
        InputFile input;
        input_open(&input, in, INPUT_TO_LOAD);
        contents = read_file(conversion, &input, error);
        input_close(&input);
    } else if (check_unmoved(conversion, error)) {
        contents = contents_new();
        library_image(binary, &contents->image);
    }
    return contents;
}

static bool write_output(const Conversion *conversion, Contents *contents, Error *error)
{
    if (contents->status == FORMAT_READ_NEEDS_ADDRESS) {
        if (export_holds_address(conversion->out, contents, &conversion->options)) {
            return FAIL(error, "%s: add --address ADDR", error->message);
        }
    } else if (contents->status != FORMAT_READ_OK) {
        return false;
    }
    const bool ok = export_write(conversion->out, contents, &conversion->options, error);
    cli_say_lines(buffer_text(&contents->warnings));
    return ok;
}

/* IN may be the only capture of a cassette. */
static bool check_apart(const Conversion *conversion, Error *error)
{
    return !file_is_same(conversion->in, conversion->out) ||
           FAIL(error, "%s: IN and OUT are the same file; choose another name", conversion->out);
}

ExitStatus cli_convert(int count, char **arguments)
{
    Conversion conversion = {.request = CONTENTS_AS_THEY_ARE, .options = EXPORT_AS_IT_IS};
    conversion.options.progress = &cli_until_interrupted;
    Error error;
    if (!arguments_walk(count, arguments, specs, take_argument, &conversion, &error) ||
        (!conversion.out && !FAIL(&error, "convert needs two files, IN and OUT")) ||
        !check_apart(&conversion, &error) ||
        !export_check(conversion.out, &conversion.options, &error)) {
        return cli_wrong_usage(&error);
    }
    Contents *contents = read_input(&conversion, &error);
    const bool ok = contents && write_output(&conversion, contents, &error);
    contents_free(contents);
    return ok ? EXIT_DONE : cli_fail(&error);
}
