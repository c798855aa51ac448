#include "files/label_file.h"

#include <string.h>

#include "base/text.h"
#include "files/source_lines.h"
#include "formats/labels.h"
#include "formats/plain_text.h"
#include "host/file.h"

enum { LIMIT_BYTES = 16 << 20 };

static const char *const extensions[] = {".lbl", ".labels", ".sym", ".vice", ".LBL"};

bool label_file_is_one(const char *path)
{
    bool found = source_lines_is_debug_file(path);
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        found = found || text_ends_nocase(path, extensions[i]);
    }
    return found;
}

static bool read_labels(Lab *lab, const HostFile *file, Error *error)
{
    const char *path = file->name;
    Buffer content = {0};
    bool ok = host_file_read(file, LIMIT_BYTES, &content, error);
    Buffer text = {0};
    plain_text_tidy(content.bytes, content.size, &text);
    const size_t length = strlen(buffer_text(&text));
    if (ok && length != text.size) {
        ok = FAIL(error, "%s: byte %zu is a NUL, so this is no label file; ld65 -Ln writes one",
                  path, length + 1);
    }
    Buffer labels = {0};
    labels_translate(buffer_text(&text), &labels);
    ok = ok && symbols_add_labels(lab_symbols(lab), buffer_text(&labels), path, error);
    buffer_free(&content);
    buffer_free(&text);
    buffer_free(&labels);
    if (ok) {
        lab_notify(lab, NOTICE_INFO, "symbols from %s", path_name(path));
    }
    return ok;
}

bool label_file_read(Lab *lab, const HostFile *file, Error *error)
{
    return source_lines_is_debug_file(file->name)
               ? source_lines_read(lab, file, SOURCE_BY_HAND, error)
               : read_labels(lab, file, error);
}

bool label_file_load(Lab *lab, const char *path, Error *error)
{
    HostFile file;
    host_file_open(&file, path);
    const bool ok = label_file_read(lab, &file, error);
    host_file_close(&file);
    return ok;
}

/* False if there is no such file. */
static bool load_beside(Lab *lab, const char *program_path, const char *extension)
{
    const char *dot = strrchr(path_name(program_path), '.');
    const size_t stem_length = dot ? (size_t)(dot - program_path) : strlen(program_path);
    char path[PATH_SIZE];
    text_format(path, sizeof path, "%.*s%s", (int)stem_length, program_path, extension);
    if (!file_exists(path)) {
        return false;
    }
    const bool has_lines = source_lines_is_debug_file(path);
    HostFile file;
    Error error;
    host_file_open(&file, path);
    if (!(has_lines ? source_lines_read(lab, &file, SOURCE_WITH_PROGRAM, &error)
                    : read_labels(lab, &file, &error))) {
        lab_notify(lab, NOTICE_WARNING, "its %s are left out: %s",
                   has_lines ? "source lines" : "labels", error.message);
    }
    host_file_close(&file);
    return true;
}

void label_file_load_beside(Lab *lab, const char *program_path)
{
    load_beside(lab, program_path, ".dbg");
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (load_beside(lab, program_path, extensions[i])) {
            return;
        }
    }
}
