#include "instruments/deck/ui/record_text.h"

#include "base/text.h"

ShortText record_clock_text(double time_s)
{
    const unsigned seconds = (unsigned)(MAX(time_s, 0) + 0.05); /* As if rounded to tenths. */
    ShortText clock;
    text_format(clock.text, sizeof clock.text, "%u:%02u", seconds / 60, seconds % 60);
    return clock;
}

static bool has_lost_header(const TapeRecord *record)
{
    return record->verdict == TAPE_DAMAGED && record->damage.header_lost;
}

ShortText record_id_text(const TapeRecord *record)
{
    ShortText id = {"––"};
    if (has_lost_header(record)) {
        return (ShortText){"??"};
    }
    if (tape_formats[record->format].id_is_name && record->id > ' ' && record->id <= '~') {
        text_format(id.text, sizeof id.text, "%c", record->id);
    } else if (tape_record_has_address(record)) {
        tape_record_format_id(record, id.text);
    }
    return id;
}

ShortText record_range_text(const TapeRecord *record)
{
    ShortText range;
    if (has_lost_header(record) || !tape_record_has_address(record) || record->size == 0) {
        text_format(range.text, sizeof range.text, "%zu bytes", record->size);
    } else {
        text_format(range.text, sizeof range.text, "%04X–%04X", record->address,
                    (uint16_t)(record->address + record->size - 1));
    }
    return range;
}

ShortText record_mark_text(const TapeRecord *record)
{
    ShortText mark = {"✓"};
    if (record->verdict == TAPE_DAMAGED) {
        text_format(mark.text, sizeof mark.text, "damaged at %s",
                    record_clock_text(record->damage.time_s).text);
    } else if (record->verdict != TAPE_GOOD) {
        text_copy(mark.text, sizeof mark.text, tape_verdict_name(record->verdict));
    } else if (!tape_record_is_flawless(record)) {
        text_copy(mark.text, sizeof mark.text, "ID unclear");
    }
    return mark;
}

const char *record_format_text(const TapeRecord *record)
{
    return tape_formats[record->format].title;
}

Color record_color(const TapeRecord *record)
{
    return tape_record_is_flawless(record)           ? COLOR_GOOD
           : !tape_verdict_is_sound(record->verdict) ? COLOR_BAD
                                                     : COLOR_ACCENT;
}
