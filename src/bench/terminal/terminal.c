#include "bench/terminal/terminal.h"

#include <string.h>

#include "bench/terminal/print_head.h"

static bool read_next(const Terminal *terminal, TerminalReader *reader, uint8_t *byte)
{
    const Ring *printed = &terminal->printed;
    if (reader->snapshots_loaded != terminal->snapshots_loaded) {
        *reader = terminal_reader_at_end(terminal);
    }
    reader->position = CLAMP(reader->position, printed->start, printed->end);
    if (reader->position == printed->end) {
        return false;
    }
    *byte = ring_at(printed, reader->position++);
    return true;
}

bool terminal_read(const Terminal *terminal, TerminalReader *reader, uint8_t *byte)
{
    reader->position = MAX(reader->position, terminal->repeated_to);
    return read_next(terminal, reader, byte);
}

bool terminal_update_page(const Terminal *terminal, Page *page, TerminalReader *reader)
{
    const PageSetup setup = {terminal_setting(terminal, TERMINAL_MODE).choice,
                             terminal_setting(terminal, TERMINAL_CR_NEWLINE).on,
                             terminal->paper_start,
                             terminal_setting(terminal, TERMINAL_LF_NEWLINE).on,
                             terminal_setting(terminal, TERMINAL_CHARSET).choice};
    bool afresh = !page_has_setup(page, setup) || reader->position > terminal->printed.end ||
                  reader->snapshots_loaded != terminal->snapshots_loaded;
    if (afresh) {
        page_start(page, setup);
        *reader = (TerminalReader){terminal->paper_start, terminal->snapshots_loaded};
    }
    bool rang = false;
    for (uint8_t byte = 0; read_next(terminal, reader, &byte);) {
        rang = (page_put(page, byte) && reader->position > terminal->repeated_to) || rang;
    }
    return rang && !afresh;
}

void terminal_lend_settings(Terminal *terminal, const Settings *before)
{
    memcpy(terminal->before_program, before->values, sizeof terminal->before_program);
    memcpy(terminal->for_program, terminal->device.settings.values, sizeof terminal->for_program);
}
