#include "editor/built_in.h"

#include <string.h>

#include "base/text.h"
#include "files/assemble.h"

#define LIBRARY_PREFIX ASSEMBLE_LIBRARY_FOLDER "/"
#define SHARED_FOLDER "include"

const Template built_in_templates[TEMPLATE_COUNT] = {
    {"leds.s", "LEDs", "Blink a greeting on the display"},
    {"keys.s", "Keys", "Read the keypad, and show what is typed"},
    {"teletype.s", "Teletype", "Print a greeting, and answer each key"},
    {"dac.s", "DAC", "Draw a wave on the scope"},
    {"interrupt.s", "Interrupt", "Count seconds with the timer"},
    {"adder.c", "C", "Add up keys, in C; needs cc65"},
    {"untitled.s", "Empty", "The KIM-1's names, and an origin"},
};

const char *built_in_template_text(const Template *template)
{
    return library_find_text("templates", template->name)->text;
}

bool built_in_is_library_path(const char *path)
{
    return text_starts_nocase(path, LIBRARY_PREFIX);
}

bool built_in_is_unfiled(const char *path)
{
    return built_in_is_library_path(path) || text_starts_nocase(path, NEW_FOLDER "/");
}

void built_in_path(const LibraryText *text, char path[PATH_SIZE])
{
    const bool is_shared = strcmp(text->folder, SHARED_FOLDER) == 0;
    text_format(path, PATH_SIZE, LIBRARY_PREFIX "%s%s%s", is_shared ? "" : text->folder,
                is_shared ? "" : "/", text->name);
}

const LibraryText *built_in_find(const char *path)
{
    for (const LibraryText *text = library_texts; built_in_is_library_path(path) && text->name;
         text++) {
        char own_path[PATH_SIZE];
        built_in_path(text, own_path);
        if (strcmp(own_path, path) == 0) {
            return text;
        }
    }
    return NULL;
}

const LibraryText *built_in_source_of(const char *binary)
{
    char name[PATH_SIZE];
    text_format(name, sizeof name, "%s.s", binary);
    for (const LibraryText *text = library_texts; text->name; text++) {
        if (strcmp(text->name, name) == 0 && library_find_program(text->folder)) {
            return text;
        }
    }
    return NULL;
}
