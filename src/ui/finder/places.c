#include "ui/finder/places.h"

#include <string.h>

#include "lab/arranging.h"
#include "ui/layout/layouts.h"
#include "ui/pane.h"

static const char *line_of_pane(const char *name)
{
    static const char *const lines[][2] = {
        {"board", "The keypad, the LEDs and the chips"},
        {"guide", "How to use the present program"},
        {"scope", "The oscilloscope, with spectrum and logic views"},
        {"teletype", "The terminal, on paper or on a screen"},
        {"printers", "What the printers and the display card show"},
        {"wiring", "The instruments, their knobs, and the pins that they use"},
        {"debugger", "Registers, code, memory, breakpoints and the command prompt"},
        {"editor", "Write, assemble and run a program"},
        {"deck", "The cassette recorder, and the records on its tape"},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        if (strcmp(lines[i][0], name) == 0) {
            return lines[i][1];
        }
    }
    return "Bring it forward";
}

void places_add(Entries *entries, const Catalog *catalog)
{
    for (const char *const *name = pane_names; *name; name++) {
        for (size_t id = 0; id < PANE_COUNT; id++) {
            const PaneOps *pane = catalog->panes[id];
            if (strcmp(pane->name, *name) == 0) {
                entries_add(entries, (Entry){ENTRY_PANE, pane->title, *name, line_of_pane(*name),
                                             .group = "Pane"});
            }
        }
    }
    for (size_t id = 0; id < LAYOUT_COUNT; id++) {
        entries_add(entries, (Entry){ENTRY_LAYOUT, layout_designs[id].title, layout_names[id],
                                     layout_designs[id].summary, .group = "Layout"});
    }
    entries_add(entries, (Entry){ENTRY_THEME, "Dark theme", "dark", "Light text on a dark ground",
                                 "Theme", .is_current = theme_in_use() == THEME_DARK});
    entries_add(entries, (Entry){ENTRY_THEME, "Light theme", "light",
                                 "Dark text on a light ground, for a bright room or a projector",
                                 "Theme", .is_current = theme_in_use() == THEME_LIGHT});
}
