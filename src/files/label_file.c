#include "files/label_file.h"

#include <string.h>

#include "base/text.h"
#include "formats/labels.h"
#include "formats/plain_text.h"
#include "host/file.h"

enum { LIMIT_BYTES = 16 << 20 };

static const char *const extensions[] = {".lbl", ".labels", ".sym", ".vice", ".LBL"};

bool label_file_is_one(const char *path)
{
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        found = found || text_ends_nocase(path, extensions[i]);
    }
    return found;
}

bool label_file_read(Lab *lab, const HostFile *file, Error *error)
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
    ok = ok && symbols_add_labels(&lab->symbols, buffer_text(&labels), path, error);
    buffer_free(&content);
    buffer_free(&text);
    buffer_free(&labels);
    if (ok) {
        lab_notify(lab, NOTICE_INFO, "symbols from %s", path_name(path));
    }
    return ok;
}

bool label_file_load(Lab *lab, const char *path, Error *error)
{
    HostFile file;
    host_file_open(&file, path);
    const bool ok = label_file_read(lab, &file, error);
    host_file_close(&file);
    return ok;
}

void label_file_load_beside(Lab *lab, const char *program_path)
{
    const char *dot = strrchr(path_name(program_path), '.');
    const size_t stem_length = dot ? (size_t)(dot - program_path) : strlen(program_path);
    for (size_t i = 0; i < COUNT_OF(extensions) && lab_board(lab) == &lab->kim; i++) {
        char path[PATH_SIZE];
        text_format(path, sizeof path, "%.*s%s", (int)stem_length, program_path, extensions[i]);
        if (file_exists(path)) {
            Error error;
            if (!label_file_load(lab, path, &error)) {
                lab_notify(lab, NOTICE_WARNING, "its labels are left out: %s", error.message);
            }
            return;
        }
    }
}
