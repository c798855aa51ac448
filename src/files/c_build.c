#include "files/c_build.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "files/c_output.h"
#include "files/cc65_build.h"
#include "files/cc65_output.h"
#include "files/source_copy.h"
#include "files/source_lines.h"
#include "formats/formats.h"
#include "host/process.h"
#include "lab/library.h"

enum { TOOL_LIMIT_S = 20 };

/* The first suits a KIM-1 with 1K or 5K and a PAL-1; the second needs an expansion at 2000. */
static const struct {
    const char *start, *end, *stack_size;
} layouts[] = {
    {"__RAM_START__=0x0200", "__RAM_END__=0x1400", "__STACKSIZE__=0x0200"},
    {"__RAM_START__=0x2000", "__RAM_END__=0xA000", "__STACKSIZE__=0x0800"},
};

/* They go into an archive, from which the linker takes only what is used. The start-up is among
 * them, because ld65 2.19 cannot write debug information if an archive goes unused. */
static const char *const modules[] = {"startup", "teletype", "panel", "numbers"};

typedef struct {
    Scratch scratch;
    SourceCopies copies;
    char source[PATH_SIZE], config[PATH_SIZE];
    char translation[PATH_SIZE], object[PATH_SIZE], archive[PATH_SIZE];
    char module_objects[COUNT_OF(modules)][PATH_SIZE];
    char binary[PATH_SIZE], labels[PATH_SIZE], debug_info[PATH_SIZE];
    bool has_own_config;
    Buffer translated; /* The assembly text that cc65 has made. */
    Buffer said;       /* By the last tool. */
    const AssembleHow *how;
    Assembly *assembly;
} Job;

bool c_build_is_source(const char *path)
{
    return text_ends_nocase(path, ".c");
}

static bool unpack(const Job *job, const char *folder, const char *name, char path[PATH_SIZE],
                   Error *error)
{
    const char *text = library_find_text(folder, name)->text;
    return file_write(scratch_path(&job->scratch, name, path), text, strlen(text), error);
}

static bool prepare(Job *job, const char *path, Error *error)
{
    char original[PATH_SIZE];
    char unpacked[PATH_SIZE];
    cc65_name_file(path, original);
    job->has_own_config = cc65_find_config(original, job->config);
    scratch_path(&job->scratch, "program.s", job->translation);
    scratch_path(&job->scratch, "program.o", job->object);
    scratch_path(&job->scratch, "kim.lib", job->archive);
    scratch_path(&job->scratch, "program.bin", job->binary);
    scratch_path(&job->scratch, "program.lbl", job->labels);
    scratch_path(&job->scratch, "program.dbg", job->debug_info);
    job->copies = (SourceCopies){
        .is_c = true, .read_first = job->how->read_first, .context = job->how->context};
    return source_copies_make(&job->copies, &job->scratch, original, job->source, error) &&
           unpack(job, "c", "kim.h", unpacked, error) &&
           unpack(job, "include", "kim.inc", unpacked, error) &&
           (job->has_own_config ? cc65_check_config(job->config, error)
                                : unpack(job, "c", "layout.ld65", job->config, error));
}

static ProcessResult run_quietly(Job *job, const char *const *arguments, Error *error)
{
    buffer_truncate(&job->said, 0);
    const ProcessResult result =
        process_run(arguments, TOOL_LIMIT_S, job->how->progress, &job->said, error);
    if (result == PROCESS_NOT_INSTALLED) {
        error_format(error,
                     "C needs the cc65 compiler, and %s is not installed; install the cc65 "
                     "package, with its programs on the PATH",
                     arguments[0]);
    }
    return result;
}

static bool report(Job *job, ProcessResult result, Error *error)
{
    Buffer lines = {0};
    source_copies_name_originals(&job->copies, &job->scratch, &job->said);
    c_output_tidy_messages(&job->said, job->translation, &job->translated, &lines);
    buffer_append(&job->assembly->messages, buffer_text(&lines), lines.size);
    if (result == PROCESS_FAILED && lines.size > 0) {
        const char *cause = cc65_first_error(buffer_text(&lines));
        const size_t size = strcspn(cause, "\n");
        error_format(error, "%.*s", (int)size, cause);
        /* One error is told once. */
        if (size + 1 == job->assembly->messages.size) {
            buffer_truncate(&job->assembly->messages, 0);
        }
    }
    buffer_free(&lines);
    return result == PROCESS_SUCCEEDED;
}

static bool run_tool(Job *job, const char *const *arguments, Error *error)
{
    return report(job, run_quietly(job, arguments, error), error);
}

static bool compile(Job *job, const char *path, Error *error)
{
    char beside[PATH_SIZE];
    const char *const rest[] = {"-I",        path_folder(path, beside),
                                "-I",        job->scratch.folder,
                                "-t",        "none",
                                "-g",        "-O",
                                "-o",        job->translation,
                                job->source, NULL};
    const char *arguments[1 + 2 * ASM_OPTION_LIMIT + COUNT_OF(rest)] = {"cc65"};
    memcpy(arguments + 1 + cc65_list_options(job->how->options, arguments + 1), rest, sizeof rest);
    if (!run_tool(job, arguments, error) ||
        !file_read(job->translation, FORMAT_LIMIT_BYTES, &job->translated, error)) {
        return false;
    }
    source_copies_name_originals(&job->copies, &job->scratch, &job->translated);
    c_output_list_inputs(&job->translated, job->scratch.folder, &job->assembly->inputs);
    return run_tool(job, (const char *[]){"ca65", "-g", "-o", job->object, job->translation, NULL},
                    error);
}

static bool build_library(Job *job, Error *error)
{
    const char *archive[4 + COUNT_OF(modules)] = {"ar65", "a", job->archive};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(modules); i++) {
        char name[32];
        char source[PATH_SIZE];
        text_format(name, sizeof name, "%s.o", modules[i]);
        const char *object = scratch_path(&job->scratch, name, job->module_objects[i]);
        text_format(name, sizeof name, "%s.s", modules[i]);
        ok = unpack(job, "c", name, source, error) &&
             run_tool(job, (const char *[]){"ca65", "-o", object, source, NULL}, error);
        archive[3 + i] = object;
    }
    return ok && run_tool(job, archive, error);
}

static ProcessResult link_at(Job *job, size_t layout, Error *error)
{
    const char *const rest[] = {"-C",         job->config,   "-o",          job->binary,
                                "-Ln",        job->labels,   "--dbgfile",   job->debug_info,
                                "-u",         "__STARTUP__", job->object,   "--start-group",
                                job->archive, "none.lib",    "--end-group", NULL};
    enum { DEFINITIONS = 6 };
    const char *arguments[1 + DEFINITIONS + COUNT_OF(rest)] = {"ld65",
                                                               "-D",
                                                               layouts[layout].start,
                                                               "-D",
                                                               layouts[layout].end,
                                                               "-D",
                                                               layouts[layout].stack_size};
    memcpy(arguments + 1 + (job->has_own_config ? 0 : DEFINITIONS), rest, sizeof rest);
    return run_quietly(job, arguments, error);
}

static bool link_program(Job *job, Error *error)
{
    for (size_t layout = 0; layout < COUNT_OF(layouts); layout++) {
        const ProcessResult result = link_at(job, layout, error);
        if (result != PROCESS_FAILED || job->has_own_config ||
            !strstr(buffer_text(&job->said), "overflows memory area 'MAIN'")) {
            return report(job, result, error);
        }
    }
    return FAIL(error, "the program and its variables need more than 30K, which is the room in "
                       "2000-9FFF; give it a layout of its own");
}

/* The debugger shows a line as it was compiled, though that was never saved. */
static void adopt_unsaved_texts(const AssembleHow *how, SourceMap *lines)
{
    for (size_t i = 0; how->read_first && i < lines->file_count; i++) {
        SourceFile *file = &lines->files[i];
        Buffer text = {0};
        Error ignored;
        if (how->read_first(how->context, file->path, true, &text, &ignored) == ASM_READ_DONE) {
            source_text_release(file->text);
            file->text = source_text_new(text.bytes, text.size);
        }
        buffer_free(&text);
    }
}

static bool gather(Job *job, Error *error)
{
    Assembly *assembly = job->assembly;
    Buffer binary = {0};
    Buffer labels = {0};
    Buffer debug_info = {0};
    const bool ok = file_read(job->binary, FORMAT_LIMIT_BYTES, &binary, error) &&
                    file_read(job->labels, FORMAT_LIMIT_BYTES, &labels, error) &&
                    file_read(job->debug_info, FORMAT_LIMIT_BYTES, &debug_info, error) &&
                    cc65_place_by_segments(&debug_info, &labels, &binary, &assembly->image, error);
    if (ok) {
        source_copies_name_originals(&job->copies, &job->scratch, &debug_info);
        source_lines_from_build(&debug_info, job->scratch.folder, &assembly->lines);
        adopt_unsaved_texts(job->how, &assembly->lines);
        c_output_name_labels(&labels, &assembly->labels);
        assembly->uses_teletype = strstr(buffer_text(&assembly->labels), " ._write\n") != NULL;
    }
    buffer_free(&binary);
    buffer_free(&labels);
    buffer_free(&debug_info);
    return ok;
}

bool c_build(const char *path, const AssembleHow *how, Assembly *assembly, Error *error)
{
    if (!how->may_start_ca65) {
        return FAIL(error,
                    "%s: a script cannot start the C compiler; open the source yourself, or "
                    "load what it makes",
                    path);
    }
    Job *job = memory_new(1, sizeof *job);
    job->how = how;
    job->assembly = assembly;
    bool ok = scratch_create(&job->scratch, error);
    if (ok) {
        ok = prepare(job, path, error) && compile(job, path, error) && build_library(job, error) &&
             link_program(job, error) && gather(job, error);
        source_copies_free(&job->copies);
        scratch_remove(&job->scratch);
    }
    if (job->has_own_config) {
        buffer_printf(&assembly->inputs, "%s\n", job->config);
    }
    if (!ok && strncmp(error->message, path, strlen(path)) != 0) {
        error_prefix(error, "%s", path);
    }
    buffer_free(&job->translated);
    buffer_free(&job->said);
    free(job);
    return ok;
}
