#include "lab/built_in_names.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "lab/library.h"

/* Takes the addresses, `NAME := $HEX`, from the lines of the file that have `mark` in them. */
static void add_included(Symbols *symbols, const char *file, const char *mark)
{
    Buffer labels = {0};
    const char *text = library_find_text("include", file)->text;
    while (*text) {
        char line[160];
        char name[32];
        char digits[5];
        const size_t length = strcspn(text, "\n");
        text_format(line, sizeof line, "%.*s", (int)length, text);
        if (strstr(line, mark) && sscanf(line, "%31s := $%4s", name, digits) == 2) {
            buffer_printf(&labels, "al %s .%s\n", digits, name);
        }
        text += length + (text[length] == '\n');
    }
    Error unused;
    symbols_add_labels(symbols, buffer_text(&labels), file, &unused);
    buffer_free(&labels);
}

void built_in_names_init(BuiltInNames *names, const MonitorOps *monitor)
{
    *names = (BuiltInNames){.monitor.common = &names->standard, .is_read = true};
    add_included(&names->standard, monitor->names_file, ":=");
    add_included(&names->written, monitor->names_file, "; write:");
    Error unused;
    symbols_add_labels(&names->monitor, library_find_binary(monitor->binary)->labels, "monitor",
                       &unused);
}

void built_in_names_free(BuiltInNames *names)
{
    symbols_free(&names->standard);
    symbols_free(&names->written);
    symbols_free(&names->monitor);
}
