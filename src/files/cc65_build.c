#include "files/cc65_build.h"

#include <string.h>

#include "base/text.h"
#include "files/cc65_output.h"
#include "files/source_copy.h"
#include "files/source_lines.h"
#include "formats/formats.h"
#include "host/process.h"
#include "host/scratch.h"
#include "lab/library.h"

enum { TOOL_LIMIT_S = 10, CONFIG_LIMIT_BYTES = 1 << 20 };

static const char DEFAULT_CONFIG[] = "MEMORY {\n"
                                     "  ZP: start = $0000, size = $00EF, file = \"\";\n"
                                     "  MAIN: start = $0200, size = $10000;\n"
                                     "}\n"
                                     "SEGMENTS {\n"
                                     "  ZEROPAGE: load = ZP, type = zp, optional = yes;\n"
                                     "  CODE: load = MAIN, type = rw, optional = yes;\n"
                                     "  RODATA: load = MAIN, type = ro, optional = yes;\n"
                                     "  DATA: load = MAIN, type = rw, optional = yes;\n"
                                     "  BSS: load = MAIN, type = bss, optional = yes;\n"
                                     "}\n";

typedef struct {
    Scratch scratch;
    char source[PATH_SIZE], config[PATH_SIZE];
    char object[PATH_SIZE], listing[PATH_SIZE];
    char binary[PATH_SIZE], labels[PATH_SIZE], debug_info[PATH_SIZE];
    SourceCopies copies;
    bool has_own_config;
    const AsmOptions *options;
    const Progress *progress;
    Assembly *assembly;
} Job;

bool cc65_find_config(const char *source, char config[PATH_SIZE])
{
    const char *extension = strrchr(path_name(source), '.');
    const size_t stem_size = extension ? (size_t)(extension - source) : strlen(source);
    text_format(config, PATH_SIZE, "%.*s.cfg", (int)stem_size, source);
    return file_exists(config);
}

bool cc65_check_config(const char *path, Error *error)
{
    Buffer text = {0};
    bool ok = file_read(path, CONFIG_LIMIT_BYTES, &text, error);
    bool in_comment = false;
    for (size_t at = 0; ok && at < text.size; at++) {
        const char *rest = buffer_text(&text) + at;
        in_comment = *rest == '#' || (in_comment && *rest != '\n');
        if (*rest == '"' && !in_comment) {
            const size_t size = rest[1] == '"' ? 2 : strncmp(rest, "\"%O\"", 4) == 0 ? 4 : 0;
            ok = size > 0 || FAIL(error, "%s: it names an output file; write file = %%O", path);
            at += size - 1;
        }
    }
    buffer_free(&text);
    return ok;
}

void cc65_name_file(const char *path, char name[PATH_SIZE])
{
    text_format(name, PATH_SIZE, "%s%s", path[0] == '-' || path[0] == '@' ? "./" : "", path);
}

size_t cc65_list_options(const AsmOptions *options, const char **arguments)
{
    for (size_t i = 0; i < options->count; i++) {
        arguments[2 * i] = options->items[i].option == ASM_OPTION_DEFINE ? "-D" : "-I";
        arguments[2 * i + 1] = options->text + options->items[i].offset;
    }
    return 2 * options->count;
}

static bool prepare(Job *job, const char *path, Error *error)
{
    cc65_name_file(path, job->source);
    job->has_own_config = cc65_find_config(job->source, job->config);

    scratch_path(&job->scratch, "program.o", job->object);
    scratch_path(&job->scratch, "program.lst", job->listing);
    scratch_path(&job->scratch, "program.bin", job->binary);
    scratch_path(&job->scratch, "program.lbl", job->labels);
    scratch_path(&job->scratch, "program.dbg", job->debug_info);

    char original[PATH_SIZE];
    text_copy(original, sizeof original, job->source);
    if (!source_copies_make(&job->copies, &job->scratch, original, job->source, error)) {
        return false;
    }

    char include[PATH_SIZE];
    const char *names = library_find_text("include", "kim.inc")->text;
    if (!file_write(scratch_path(&job->scratch, "kim.inc", include), names, strlen(names), error)) {
        return false;
    }
    return job->has_own_config ? cc65_check_config(job->config, error)
                               : file_write(scratch_path(&job->scratch, "kim.cfg", job->config),
                                            DEFAULT_CONFIG, strlen(DEFAULT_CONFIG), error);
}

const char *cc65_first_error(const char *messages)
{
    const char *at = strstr(messages, "Error:");
    while (at && at > messages && at[-1] != '\n') {
        at--;
    }
    return at ? at : messages;
}

static bool run_tool(Job *job, const char *const *arguments, Error *error)
{
    const ProcessResult result =
        process_run(arguments, TOOL_LIMIT_S, job->progress, &job->assembly->messages, error);
    source_copies_name_originals(&job->copies, &job->scratch, &job->assembly->messages);
    if (result == PROCESS_NOT_INSTALLED) {
        return FAIL(error,
                    "%s is not installed; install the cc65 package, with its programs on the "
                    "PATH, to open source files",
                    arguments[0]);
    }
    if (result == PROCESS_FAILED) {
        const char *cause = cc65_first_error(buffer_text(&job->assembly->messages));
        return FAIL(error, "%s found errors, first: %.*s", arguments[0], (int)strcspn(cause, "\n"),
                    cause);
    }
    return result == PROCESS_SUCCEEDED;
}

static bool link_with(Job *job, const char *config, Error *error)
{
    const char *const link[] = {"ld65",          "-C",        config,      "-o",
                                job->binary,     "-Ln",       job->labels, "--dbgfile",
                                job->debug_info, job->object, NULL};
    return run_tool(job, link, error);
}

/* ld65 tells where a segment is loaded, as against where it runs, only if it is asked to. */
static bool link_for_load_addresses(Job *job, Error *error)
{
    Buffer config = {0};
    Buffer asking = {0};
    bool ok = file_read(job->config, CONFIG_LIMIT_BYTES, &config, error);
    if (ok && cc65_ask_for_load_addresses(&config, &asking)) {
        char path[PATH_SIZE];
        const size_t told_size = job->assembly->messages.size;
        ok = file_write(scratch_path(&job->scratch, "load.cfg", path), asking.bytes, asking.size,
                        error) &&
             link_with(job, path, error);
        if (ok) {
            buffer_truncate(&job->assembly->messages, told_size);
        }
    }
    buffer_free(&config);
    buffer_free(&asking);
    return ok;
}

static bool build(Job *job, Error *error)
{
    const char *const rest[] = {"--cpu",
                                job->options->cpu == ASM_CPU_65C02 ? "65C02" : "6502",
                                "-g",
                                "--feature",
                                "pc_assignment",
                                "-I",
                                job->scratch.folder,
                                "--list-bytes",
                                "0",
                                "-l",
                                job->listing,
                                "-o",
                                job->object,
                                job->source,
                                NULL};
    const char *assemble[1 + 2 * ASM_OPTION_LIMIT + COUNT_OF(rest)] = {"ca65"};
    memcpy(assemble + 1 + cc65_list_options(job->options, assemble + 1), rest, sizeof rest);
    return run_tool(job, assemble, error) && link_with(job, job->config, error) &&
           (!job->has_own_config || link_for_load_addresses(job, error));
}

static bool gather(Job *job, Error *error)
{
    Assembly *assembly = job->assembly;
    Buffer binary = {0};
    Buffer listing = {0};
    Buffer debug_info = {0};
    bool ok = file_read(job->binary, FORMAT_LIMIT_BYTES, &binary, error) &&
              file_read(job->listing, FORMAT_LIMIT_BYTES, &listing, error) &&
              file_read(job->debug_info, FORMAT_LIMIT_BYTES, &debug_info, error) &&
              file_read(job->labels, FORMAT_LIMIT_BYTES, &assembly->labels, error);
    if (ok) {
        source_copies_name_originals(&job->copies, &job->scratch, &debug_info);
        source_lines_from_build(&debug_info, job->scratch.folder, &assembly->lines);
        cc65_list_inputs(&debug_info, job->scratch.folder, &assembly->inputs);
        if (job->has_own_config) {
            buffer_printf(&assembly->inputs, "%s\n", job->config);
        }
        ok = !job->has_own_config && cc65_listing_has_org(&listing)
                 ? cc65_place_by_listing(&listing, &binary, &assembly->image, error)
                 : cc65_place_by_segments(&debug_info, &assembly->labels, &binary, &assembly->image,
                                          error);
    }
    buffer_free(&binary);
    buffer_free(&listing);
    buffer_free(&debug_info);
    return ok && (image_span(&assembly->image).size > 0 || FAIL(error, "it makes no bytes"));
}

bool cc65_build(const char *path, const AsmOptions *options, const Progress *progress,
                Assembly *assembly, Error *error)
{
    Job job = {.options = options, .progress = progress, .assembly = assembly};
    bool ok = scratch_create(&job.scratch, error);
    if (ok) {
        ok = prepare(&job, path, error) && build(&job, error) && gather(&job, error);
        source_copies_free(&job.copies);
        scratch_remove(&job.scratch);
    }
    if (!ok) {
        error_prefix(error, "%s", path);
    }
    return ok;
}
