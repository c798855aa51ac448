#include "ui/shell/dropped_text.h"

#include <string.h>

#include "base/text.h"
#include "formats/formats.h"
#include "host/desktop.h"
#include "ui/shell/files.h"

#define NAME "dropped text"

/* Steps over the next line that is not blank. False if there is none. */
static bool next_line(const char **text, char line[PATH_SIZE])
{
    *text += strspn(*text, " \t\r\n");
    const size_t length = strcspn(*text, "\r\n");
    text_copy(line, MIN(PATH_SIZE, length + 1), *text);
    *text += length;
    return length > 0;
}

static bool names_only_files(const char *text)
{
    bool any = false;
    for (char line[PATH_SIZE]; next_line(&text, line); any = true) {
        if (!text_starts_nocase(line, "file:/") &&
            !(path_root_length(line) > 0 && file_exists(line))) {
            return false;
        }
    }
    return any;
}

static void open_named_files(Shell *shell, const char *text)
{
    for (char line[PATH_SIZE]; next_line(&text, line);) {
        char path[PATH_SIZE];
        if (path_root_length(line) > 0) {
            files_open(shell, line);
        } else if (desktop_path_of_uri(line, path)) {
            files_open(shell, path);
        } else {
            text_make_printable(line);
            shell_failure(shell, "%.200s names no file on this computer", line);
        }
    }
}

/* A damaged program counts, so that the user learns what is wrong with it. Bytes without an address
 * may as well be an answer to a running program. */
static bool holds_program(const Buffer *text)
{
    Error ignored;
    ProgramFile *file = format_read(NAME, text->bytes, text->size, FORMAT_NO_ADDRESS, &ignored);
    const FormatStatus status = file->status;
    format_free(file);
    return status == FORMAT_READ_OK || status == FORMAT_READ_FAILED;
}

bool dropped_text_open(Shell *shell, const Buffer *text)
{
    if (names_only_files(buffer_text(text))) {
        open_named_files(shell, buffer_text(text));
        return true;
    }
    const bool fits_field =
        shell_keyboard(shell) == KEYBOARD_WIDGET && !strpbrk(buffer_text(text), "\r\n");
    if (fits_field || !holds_program(text)) {
        return false;
    }
    dropped_text_open_as_file(shell, text);
    return true;
}

void dropped_text_open_as_file(Shell *shell, const Buffer *text)
{
    DroppedTexts *texts = &shell->dropped_texts;
    Error error;
    if (texts->count == 0 && !scratch_create(&texts->scratch, &error)) {
        shell_failure(shell, "%s", error.message);
        return;
    }
    /* An earlier one may still be waiting its turn. */
    char name[32] = NAME;
    if (++texts->count > 1) {
        text_format(name, sizeof name, NAME " %u", texts->count);
    }
    char path[PATH_SIZE];
    if (file_write(scratch_path(&texts->scratch, name, path), text->bytes, text->size, &error)) {
        files_open(shell, path);
    } else {
        shell_failure(shell, "%s", error.message);
    }
}

void dropped_texts_free(DroppedTexts *texts)
{
    if (texts->count > 0) {
        scratch_remove(&texts->scratch);
    }
    texts->count = 0;
}
