#include "instruments/teletype/teletype.h"

#include <string.h>

#include "instruments/teletype/print_head.h"

static bool read_next(const Teletype *teletype, TeletypeReader *reader, uint8_t *byte)
{
    const Ring *printed = &teletype->printed;
    if (reader->snapshots_loaded != teletype->snapshots_loaded) {
        *reader = teletype_reader_at_end(teletype);
    }
    reader->position = CLAMP(reader->position, printed->start, printed->end);
    if (reader->position == printed->end) {
        return false;
    }
    *byte = ring_at(printed, reader->position++);
    return true;
}

bool teletype_read(const Teletype *teletype, TeletypeReader *reader, uint8_t *byte)
{
    reader->position = MAX(reader->position, teletype->repeated_to);
    return read_next(teletype, reader, byte);
}

PageSetup teletype_page_setup(const Teletype *teletype)
{
    return (PageSetup){teletype_setting(teletype, TELETYPE_MODE).choice,
                       teletype_setting(teletype, TELETYPE_CR_NEWLINE).on, teletype->paper_start,
                       teletype_setting(teletype, TELETYPE_LF_NEWLINE).on,
                       teletype_setting(teletype, TELETYPE_CHARSET).choice};
}

bool teletype_update_page(const Teletype *teletype, Page *page, TeletypeReader *reader)
{
    const PageSetup setup = teletype_page_setup(teletype);
    bool afresh = !page_has_setup(page, setup) || reader->position > teletype->printed.end ||
                  reader->snapshots_loaded != teletype->snapshots_loaded;
    if (afresh) {
        page_start(page, setup);
        *reader = (TeletypeReader){teletype->paper_start, teletype->snapshots_loaded};
    }
    bool rang = false;
    for (uint8_t byte = 0; read_next(teletype, reader, &byte);) {
        rang = (page_put(page, byte) && reader->position > teletype->repeated_to) || rang;
    }
    return rang && !afresh;
}

void teletype_lend_settings(Teletype *teletype, const Settings *before)
{
    memcpy(teletype->before_program, before->values, sizeof teletype->before_program);
    memcpy(teletype->for_program, teletype->device.settings.values, sizeof teletype->for_program);
}
