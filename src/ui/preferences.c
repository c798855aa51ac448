#include "ui/preferences.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/folder.h"

#define FORMAT_VERSION "1"

enum { FILE_LIMIT_BYTES = 65536 };

static void add_line(Preferences *preferences, const char *key, const char *value)
{
    preferences->lines = memory_grow(preferences->lines, &preferences->capacity,
                                     preferences->count + 1, sizeof(PreferenceLine));
    preferences->lines[preferences->count++] =
        (PreferenceLine){memory_copy_text(key), value ? memory_copy_text(value) : NULL};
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
    while (length > 0 && strchr(" \t\r", text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
}

static void parse(Preferences *preferences, char *text)
{
    while (*text) {
        char *line = text;
        text += strcspn(text, "\n");
        if (*text) {
            *text++ = '\0';
        }
        line = trimmed(line);
        char *equals = line[0] == '#' ? NULL : strchr(line, '=');
        if (equals) {
            *equals = '\0';
        }
        add_line(preferences, trimmed(line), equals ? trimmed(equals + 1) : NULL);
    }
}

bool preferences_load(Preferences *preferences, Error *error)
{
    *preferences = (Preferences){0};
    Buffer content = {0};
    const bool loaded = folder_user_file(FOLDER_CONFIG, "settings", preferences->path, error) &&
                        (!file_exists(preferences->path) ||
                         file_read(preferences->path, FILE_LIMIT_BYTES, &content, error));
    if (!loaded) {
        preferences->path[0] = '\0';
    } else if (content.size > 0) {
        parse(preferences, (char *)content.bytes);
    }
    buffer_free(&content);
    if (!find(preferences, "version")) {
        add_line(preferences, "version", FORMAT_VERSION);
    }
    return loaded;
}

bool preferences_save(Preferences *preferences, Error *error)
{
    if (!preferences->changed || !preferences->path[0]) {
        return true;
    }
    preferences->changed = false;
    Buffer content = {0};
    for (size_t i = 0; i < preferences->count; i++) {
        const PreferenceLine *line = &preferences->lines[i];
        buffer_printf(&content, "%s%s%s\n", line->key, line->value ? " = " : "",
                      line->value ? line->value : "");
    }
    const bool saved = folder_make_for(preferences->path, error) &&
                       file_write(preferences->path, content.bytes, content.size, error);
    buffer_free(&content);
    return saved;
}

void preferences_free(Preferences *preferences)
{
    for (size_t i = 0; i < preferences->count; i++) {
        free(preferences->lines[i].key);
        free(preferences->lines[i].value);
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
        add_line(preferences, key, one_line);
    } else if (strcmp(line->value, one_line) != 0) {
        free(line->value);
        line->value = memory_copy_text(one_line);
    } else {
        return;
    }
    preferences->changed = true;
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
