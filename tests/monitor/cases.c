#include "monitor/cases.h"

#include <stdio.h>

#include "base/text.h"
#include "monitor/rig.h"

CaseFile case_file_open(const char *path)
{
    CaseFile file = {0};
    text_copy(file.path, sizeof file.path, path);
    buffer_append_text(&file.text, buffer_text(read_whole(path)));
    return file;
}

char *cut_at(char **rest, char separator)
{
    char *part = *rest;
    if (!*part) {
        return NULL;
    }
    char *end = strchr(part, separator);
    *rest = end ? end + 1 : part + strlen(part);
    if (end) {
        *end = '\0';
    }
    return part;
}

char *case_file_line(CaseFile *file)
{
    while (file->position < file->text.size) {
        char *rest = (char *)file->text.bytes + file->position;
        char *line = cut_at(&rest, '\n');
        file->position = (size_t)(rest - (char *)file->text.bytes);
        file->line_number++;
        if (line && line[0] && line[0] != '#') {
            return line;
        }
    }
    return NULL;
}

void case_file_check(CaseFile *file, bool holds, const char *format, ...)
{
    file->checks++;
    if (holds) {
        return;
    }
    file->failures++;
    va_list values;
    va_start(values, format);
    fprintf(stderr, "%s:%u: ", file->path, file->line_number);
    vfprintf(stderr, format, values);
    fputc('\n', stderr);
    va_end(values);
}

void case_file_check_bytes(CaseFile *file, const char *what, const Buffer *got,
                           const Buffer *wanted)
{
    Buffer hex = {0};
    append_as_hex(&hex, got->bytes, got->size);
    bool same =
        got->size == wanted->size && memcmp(buffer_text(got), buffer_text(wanted), got->size) == 0;
    case_file_check(file, same, "%s was %s", what, buffer_text(&hex));
    buffer_free(&hex);
}

void case_file_close(CaseFile *file)
{
    buffer_free(&file->text);
    ck_assert_msg(file->checks > 0, "%s holds no cases", file->path);
    ck_assert_msg(file->failures == 0, "%s: %u mismatches", file->path, file->failures);
}
