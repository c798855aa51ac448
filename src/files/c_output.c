#include "files/c_output.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define DIGITS "0123456789"
#define LINE_ENDS "\r\n"
#define UNRESOLVED "Unresolved external '"

enum { LINE_SIZE = 8192, NAME_SIZE = 80 };

/* Copies the next line that is not empty, without its leading blanks. */
static bool take_line(const char **text, char line[LINE_SIZE])
{
    *text += strspn(*text, LINE_ENDS " \t");
    const size_t size = strcspn(*text, LINE_ENDS);
    text_copy(line, MIN(LINE_SIZE, size + 1), *text);
    *text += size;
    return size > 0;
}

/* For a line such as `.dbg line, "a.c", 12`: cuts it after the name, and returns that. */
static const char *debug_name(char *line, const char *kind, unsigned long *number)
{
    if (!text_starts_nocase(line, ".dbg")) {
        return NULL;
    }
    line += strlen(".dbg");
    line += strspn(line, " \t");
    char *opening = strchr(line, '"');
    char *closing = strrchr(line, '"');
    if (!text_starts_nocase(line, kind) || opening == closing) {
        return NULL;
    }
    *closing = '\0';
    *number = strtoul(closing + 1 + strspn(closing + 1, ", "), NULL, 10);
    return opening + 1;
}

static void append_c_place(const Buffer *translated, unsigned long assembly_line, Buffer *place)
{
    const char *text = buffer_text(translated);
    for (unsigned long at = 1; at < assembly_line && *text; at++) {
        char line[LINE_SIZE];
        const size_t size = strcspn(text, "\n");
        text_copy(line, MIN(sizeof line, size + 1), text);
        text += size + (text[size] != '\0');
        unsigned long number = 0;
        const char *name = debug_name(line + strspn(line, " \t"), "line", &number);
        if (name) {
            buffer_truncate(place, 0);
            buffer_printf(place, "%s:%lu: ", name, number);
        }
    }
}

/* Takes "FILE(12): " or, from later versions of cc65, "FILE:12: " off the line. A list of the
 * linker's has the same without the last colon. */
static const char *take_place(const char *line, const char *translation, const Buffer *translated,
                              Buffer *place)
{
    for (const char *mark = line; (mark = strpbrk(mark, "(:")); mark++) {
        const size_t digits = strspn(mark + 1, DIGITS);
        const char *rest = mark + 1 + digits;
        if (digits == 0 || (*mark == '(' && *rest++ != ')') || (*rest && *rest != ':')) {
            continue;
        }
        const unsigned long number = strtoul(mark + 1, NULL, 10);
        if (strncmp(line, translation, strlen(translation)) == 0) {
            append_c_place(translated, number, place);
        } else {
            buffer_printf(place, "%.*s:%lu: ", (int)(mark - line), line, number);
        }
        return rest + strspn(rest, ": ");
    }
    return line;
}

void c_output_tidy_messages(const Buffer *said, const char *translation, const Buffer *translated,
                            Buffer *lines)
{
    char missing[NAME_SIZE] = "";
    char line[LINE_SIZE];
    for (const char *text = buffer_text(said); take_line(&text, line);) {
        Buffer place = {0};
        const char *rest = take_place(line, translation, translated, &place);
        const bool is_users = strncmp(line, translation, strlen(translation)) == 0;
        if (text_starts_nocase(line, UNRESOLVED)) {
            const char *name = line + strlen(UNRESOLVED);
            name += *name == '_';
            text_copy(missing, MIN(sizeof missing, strcspn(name, "'") + 1), name);
        } else if (missing[0] && !*rest && is_users) {
            buffer_printf(lines, "%sError: '%s' is used, but defined nowhere\n",
                          buffer_text(&place), missing);
        } else if (missing[0] && !*rest) {
            buffer_printf(lines, "Error: the library needs '%s', which is defined nowhere\n",
                          missing);
        } else if (!missing[0] || !strstr(line, "unresolved external(s)")) {
            buffer_printf(lines, "%s%s\n", buffer_text(&place), rest);
        }
        buffer_free(&place);
    }
}

void c_output_list_inputs(const Buffer *translated, const char *skipped_folder, Buffer *paths)
{
    char line[LINE_SIZE];
    for (const char *text = buffer_text(translated); take_line(&text, line);) {
        unsigned long size = 0;
        const char *name = debug_name(line, "file", &size);
        if (name && strncmp(name, skipped_folder, strlen(skipped_folder)) != 0) {
            buffer_printf(paths, "%s\n", name);
        }
    }
}

void c_output_name_labels(const Buffer *labels, Buffer *named)
{
    Buffer c_names = {0};
    char line[LINE_SIZE];
    for (const char *text = buffer_text(labels); take_line(&text, line);) {
        const char *dot = strchr(line, '.');
        if (!dot || (dot[1] == 'L' && dot[2 + strspn(dot + 2, DIGITS "ABCDEF")] == '\0')) {
            continue;
        }
        buffer_printf(named, "%s\n", line);
        if (dot[1] == '_' && dot[2] != '_' && dot[2]) {
            buffer_printf(&c_names, "%.*s%s\n", (int)(dot + 1 - line), line, dot + 2);
        }
    }
    buffer_append_text(named, buffer_text(&c_names));
    buffer_free(&c_names);
}
