#include "ui/preferences.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/folder.h"
#include "host/lock.h"

#define FORMAT_VERSION "1"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

enum { FILE_LIMIT_BYTES = 65536 };

static void add_line(Preferences *preferences, const char *key, const char *value,
                     const char *comment)
{
    preferences->lines = memory_grow(preferences->lines, &preferences->capacity,
                                     preferences->count + 1, sizeof(PreferenceLine));
    preferences->lines[preferences->count++] =
        (PreferenceLine){.key = memory_copy_text(key),
                         .value = value ? memory_copy_text(value) : NULL,
                         .comment = memory_copy_text(comment)};
}

/* Of two lines with one key, the later counts. */
static PreferenceLine *find(const Preferences *preferences, const char *key)
{
    for (size_t i = preferences->count; i-- > 0;) {
        if (preferences->lines[i].value && strcmp(preferences->lines[i].key, key) == 0) {
            return &preferences->lines[i];
        }
    }
    return NULL;
}

static char *trimmed(char *text)
{
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t", text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
}

/* A value ends at a #, unless it names a folder that has one in its name, like "/tapes/box #2". */
static void add_setting(Preferences *preferences, const char *key, const char *rest)
{
    char *value = memory_copy_text(rest);
    for (char *mark; (mark = strrchr(value, '#')) && !folder_exists(value);) {
        *mark = '\0';
        trimmed(value);
    }
    add_line(preferences, key, value, rest + strlen(value));
    free(value);
}

static void parse(Preferences *preferences, char *text)
{
    text += text_starts_nocase(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    while (*text) {
        char *line = text;
        char *end = text + strcspn(text, "\r\n");
        text = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
        *end = '\0';
        line = trimmed(line);
        char *equals = line + strcspn(line, "#=");
        if (*equals == '=') {
            *equals = '\0';
            add_setting(preferences, trimmed(line), trimmed(equals + 1));
        } else {
            add_line(preferences, line, NULL, "");
        }
    }
}

static bool read_lines(Preferences *preferences, const char *path, Error *error)
{
    Buffer content = {0};
    const bool read = (!file_exists(path) || file_read(path, FILE_LIMIT_BYTES, &content, error)) &&
                      (strlen(buffer_text(&content)) == content.size ||
                       FAIL(error, "%s: it is not UTF-8 text", path));
    if (read && content.size > 0) {
        parse(preferences, (char *)content.bytes);
    }
    buffer_free(&content);
    if (!find(preferences, "version")) {
        add_line(preferences, "version", FORMAT_VERSION, "");
    }
    return read;
}

static bool write_lines(const Preferences *preferences, const char *path, Error *error)
{
    Buffer content = {0};
    for (size_t i = 0; i < preferences->count; i++) {
        const PreferenceLine *line = &preferences->lines[i];
        buffer_printf(&content, "%s%s%s%s\n", line->key, line->value ? " = " : "",
                      line->value ? line->value : "", line->comment);
    }
    const bool written = file_write(path, content.bytes, content.size, error);
    buffer_free(&content);
    return written;
}

bool preferences_load(Preferences *preferences, Error *error)
{
    *preferences = (Preferences){0};
    const bool loaded = folder_user_file(FOLDER_CONFIG, "settings", preferences->path, error) &&
                        read_lines(preferences, preferences->path, error);
    if (!loaded) {
        preferences->path[0] = '\0';
    }
    return loaded;
}

/* Another window, or the user's editor, may have written the file since it was loaded. */
static bool merge_into_file(const Preferences *preferences, Error *error)
{
    Preferences merged = {0};
    const bool read = read_lines(&merged, preferences->path, error);
    for (size_t i = 0; i < preferences->count; i++) {
        const PreferenceLine *line = &preferences->lines[i];
        if (line->changed) {
            preferences_set_text(&merged, line->key, line->value);
        }
    }
    const bool written = read && write_lines(&merged, preferences->path, error);
    preferences_free(&merged);
    return written;
}

bool preferences_save(Preferences *preferences, Error *error)
{
    if (!preferences->changed || !preferences->path[0]) {
        return true;
    }
    preferences->changed = false;
    if (!folder_make_for(preferences->path, error)) {
        return false;
    }
    const FolderLock lock = folder_lock_for(preferences->path);
    const bool saved = merge_into_file(preferences, error);
    folder_unlock(lock);
    for (size_t i = 0; saved && i < preferences->count; i++) {
        preferences->lines[i].changed = false;
    }
    return saved;
}

void preferences_free(Preferences *preferences)
{
    for (size_t i = 0; i < preferences->count; i++) {
        free(preferences->lines[i].key);
        free(preferences->lines[i].value);
        free(preferences->lines[i].comment);
    }
    free(preferences->lines);
    *preferences = (Preferences){0};
}

const char *preferences_text(const Preferences *preferences, const char *key, const char *fallback)
{
    const PreferenceLine *line = find(preferences, key);
    return line ? line->value : fallback;
}

bool preferences_flag(const Preferences *preferences, const char *key, bool fallback)
{
    static const char *const words[] = {"off", "on", NULL};
    const int found = text_find_nocase(words, preferences_text(preferences, key, ""));
    return found < 0 ? fallback : found == 1;
}

double preferences_number(const Preferences *preferences, const char *key, double fallback,
                          double lowest, double highest)
{
    const char *text = preferences_text(preferences, key, "");
    char *end;
    const double value = strtod(text, &end);
    return end != text && !*end && value >= lowest && value <= highest ? value : fallback;
}

void preferences_set_text(Preferences *preferences, const char *key, const char *value)
{
    char one_line[PATH_SIZE];
    text_copy(one_line, sizeof one_line, value);
    text_make_printable(one_line);
    PreferenceLine *line = find(preferences, key);
    if (!line) {
        add_line(preferences, key, one_line, "");
        line = find(preferences, key);
    } else if (strcmp(line->value, one_line) != 0) {
        free(line->value);
        line->value = memory_copy_text(one_line);
    } else {
        return;
    }
    preferences->changed = line->changed = true;
}

void preferences_set_flag(Preferences *preferences, const char *key, bool value)
{
    preferences_set_text(preferences, key, value ? "on" : "off");
}

void preferences_set_number(Preferences *preferences, const char *key, double value)
{
    char text[32];
    text_format(text, sizeof text, "%g", value);
    preferences_set_text(preferences, key, text);
}
