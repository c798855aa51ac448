#include "editor/built_in.h"

#include <string.h>

#include "base/macros.h"
#include "base/text.h"
#include "files/assemble.h"

#define LIBRARY_PREFIX ASSEMBLE_LIBRARY_FOLDER "/"
#define SHARED_FOLDER "include"

static const Template kim_templates[] = {
    {"templates", "leds.s", "LEDs", "Blink a greeting on the display"},
    {"templates", "keys.s", "Keys", "Read the keypad, and show what is typed"},
    {"templates", "teletype.s", "Teletype", "Print a greeting, and answer each key"},
    {"templates", "dac.s", "DAC", "Draw a wave on the scope"},
    {"templates", "interrupt.s", "Interrupt", "Count seconds with the timer"},
    {"templates", "adder.c", "C", "Add up keys, in C; needs cc65"},
    {"templates", "untitled.s", "Empty", "The KIM-1's names, and an origin"},
};

static const Template sym_templates[] = {
    {"templates-sym", "leds.s", "LEDs", "Move a greeting across the display"},
    {"templates-sym", "keys.s", "Keys", "Read the keypad, and show each code"},
    {"templates-sym", "teletype.s", "Teletype", "Print a greeting, and answer each key"},
    {"templates-sym", "dac.s", "DAC", "Draw a wave on the scope"},
    {"templates-sym", "interrupt.s", "Interrupt", "Count seconds with a 6522"},
    {"templates-sym", "untitled.s", "Empty", "The SYM-1's names, and an origin"},
};

static const Template aim_templates[] = {
    {"templates-aim", "display.s", "Display", "Show a greeting, and print it"},
    {"templates-aim", "keys.s", "Keys", "Read the keyboard, and show each code"},
    {"templates-aim", "dac.s", "DAC", "Draw a wave on the scope"},
    {"templates-aim", "untitled.s", "Empty", "The AIM-65's names, and an origin"},
};

TemplateList built_in_templates(const char *board_name)
{
    static const struct {
        const char *board_name;
        TemplateList list;
    } boards[] = {
        {"kim", {kim_templates, COUNT_OF(kim_templates)}},
        {"sym", {sym_templates, COUNT_OF(sym_templates)}},
        {"aim", {aim_templates, COUNT_OF(aim_templates)}},
    };
    static const Template plain = {"templates", "bare.s", "Empty", "Only an origin"};
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        if (strcmp(boards[i].board_name, board_name) == 0) {
            return boards[i].list;
        }
    }
    return (TemplateList){&plain, 1};
}

const char *built_in_template_text(const Template *template)
{
    return library_find_text(template->folder, template->name)->text;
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
