#include "tape/record.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "tape/timing.h"

enum { FIELD_SIZE = 48 };

const char *tape_verdict_name(TapeVerdict verdict)
{
    static const char *const names[] = {"good", "repaired", "combined", "damaged", "uncertain"};
    return names[verdict];
}

bool tape_verdict_is_sound(TapeVerdict verdict)
{
    return verdict != TAPE_DAMAGED && verdict != TAPE_UNCERTAIN;
}

const char *tape_cause_text(TapeCause cause)
{
    static const char *const texts[] = {
        [TAPE_CAUSE_NONE] = "no fault",
        [TAPE_CAUSE_DROPOUT] = "a dropout",
        [TAPE_CAUSE_NOISE] = "noise",
        [TAPE_CAUSE_SPEED_JUMP] = "a splice or a jump in speed",
        [TAPE_CAUSE_CUT_OFF] = "the recording is cut off",
        [TAPE_CAUSE_CHECKSUM] = "the checksum is wrong, though the signal is clear",
        [TAPE_CAUSE_CHARACTER] = "a wrong character, though the signal is clear",
    };
    return texts[cause];
}

bool tape_record_has_address(const TapeRecord *record)
{
    return tape_formats[record->format].has_address && !record->damage.header_lost;
}

bool tape_record_has_id(const TapeRecord *record)
{
    return tape_record_has_address(record) && record->unheard_id_bits == 0;
}

void tape_record_format_id(const TapeRecord *record, char text[TAPE_ID_SIZE])
{
    const unsigned unheard = record->damage.header_lost ? 0xFF : record->unheard_id_bits;
    text[0] = (char)(unheard & 0xF0 ? '?' : tape_hex_digit(record->id >> 4));
    text[1] = (char)(unheard & 0x0F ? '?' : tape_hex_digit(record->id));
    text[2] = '\0';
}

bool tape_record_is_flawless(const TapeRecord *record)
{
    return record->verdict == TAPE_GOOD && record->unheard_id_bits == 0;
}

size_t tape_record_usable_size(const TapeRecord *record)
{
    return record->verdict == TAPE_DAMAGED ? record->damage.readable_size : record->size;
}

static TapeByteState byte_state(const TapeRecord *record, size_t offset)
{
    if (record->damage.byte_states) {
        return (TapeByteState)record->damage.byte_states[offset];
    }
    return offset < tape_record_usable_size(record) ? TAPE_BYTE_READABLE : TAPE_BYTE_LOST;
}

bool tape_record_next_stretch(const TapeRecord *record, TapeByteState state, TapeStretch *stretch)
{
    size_t first = stretch->offset + stretch->size;
    while (first < record->size && byte_state(record, first) != state) {
        first++;
    }
    size_t end = first;
    while (end < record->size && byte_state(record, end) == state) {
        end++;
    }
    *stretch = (TapeStretch){first, end - first};
    return end > first;
}

size_t tape_record_count_bytes(const TapeRecord *record, TapeByteState state)
{
    size_t count = 0;
    for (TapeStretch stretch = {0}; tape_record_next_stretch(record, state, &stretch);) {
        count += stretch.size;
    }
    return count;
}

void tape_record_free(TapeRecord *record)
{
    free(record->bytes);
    free(record->damage.byte_states);
}

static void format_time(char text[FIELD_SIZE], double time_s)
{
    const unsigned tenths = (unsigned)(MAX(time_s, 0) * 10 + 0.5);
    text_format(text, FIELD_SIZE, "%u:%02u.%u", tenths / 600, tenths / 10 % 60, tenths % 10);
}

static void format_fault_place(char text[FIELD_SIZE], const TapeRecord *record)
{
    const size_t offset = record->damage.readable_size;
    if (record->damage.header_lost) {
        text_copy(text, FIELD_SIZE, "in the header");
    } else if (tape_record_has_address(record)) {
        text_format(text, FIELD_SIZE, "address %04X", (uint16_t)(record->address + offset));
    } else {
        text_format(text, FIELD_SIZE, "byte %zu", offset);
    }
}

static size_t count_inferred(const TapeRecord *record)
{
    TapeStretch first = {0};
    tape_record_next_stretch(record, TAPE_BYTE_READABLE, &first);
    const bool is_certain = first.offset == 0 || record->damage.header_lost;
    return tape_record_count_bytes(record, TAPE_BYTE_READABLE) - (is_certain ? first.size : 0);
}

static void append_remains(const TapeRecord *record, char line[TAPE_DESCRIPTION_SIZE])
{
    const size_t readable = tape_record_count_bytes(record, TAPE_BYTE_READABLE);
    const size_t inferred = count_inferred(record);
    const size_t unplaced = tape_record_count_bytes(record, TAPE_BYTE_TAIL) +
                            tape_record_count_bytes(record, TAPE_BYTE_ADRIFT);
    char agreement[2 * FIELD_SIZE] = "";
    char placed[2 * FIELD_SIZE] = "";
    char others[2 * FIELD_SIZE] = "";
    if (record->damage.agrees_with > 0) {
        text_format(agreement, sizeof agreement, "; it agrees with record %zu as far as it goes",
                    record->damage.agrees_with);
    }
    if (inferred > 0) {
        text_format(placed, sizeof placed, ", %zu of them at a place inferred from the time",
                    inferred);
    }
    if (unplaced > 0) {
        text_format(others, sizeof others, " (%zu more heard, but at an unknown place)", unplaced);
    }
    const size_t used = strlen(line);
    text_format(line + used, TAPE_DESCRIPTION_SIZE - used, "%s; %zu %s readable%s%s", agreement,
                readable, readable == 1 ? "byte is" : "bytes are", placed, others);
}

void tape_record_describe_verdict(const TapeRecord *record, char line[TAPE_DESCRIPTION_SIZE])
{
    char time[FIELD_SIZE];
    char place[FIELD_SIZE];
    format_time(time, record->damage.time_s);
    format_fault_place(place, record);
    const char *cause = tape_cause_text(record->damage.cause);
    const size_t readable = record->damage.readable_size;
    switch (record->verdict) {
    case TAPE_GOOD:
        text_copy(line, TAPE_DESCRIPTION_SIZE,
                  record->unheard_id_bits ? "good except for the ID, which was not heard in full"
                                          : "good");
        break;
    case TAPE_REPAIRED:
        text_format(line, TAPE_DESCRIPTION_SIZE, "repaired by the checksum alone at %s, %s: %s",
                    time, place, cause);
        break;
    case TAPE_COMBINED:
        text_format(line, TAPE_DESCRIPTION_SIZE, "combined from copies; this one fails at %s: %s",
                    time, cause);
        break;
    case TAPE_UNCERTAIN:
        text_format(line, TAPE_DESCRIPTION_SIZE,
                    "uncertain at %s, %s: %s; it is only probably right", time, place, cause);
        break;
    case TAPE_DAMAGED:
        if (record->damage.cause == TAPE_CAUSE_CHECKSUM && readable == record->size) {
            text_format(line, TAPE_DESCRIPTION_SIZE,
                        "damaged at %s: %s; all bytes are readable, but any may be wrong", time,
                        cause);
            break;
        }
        text_format(line, TAPE_DESCRIPTION_SIZE, "damaged at %s, %s: %s", time, place, cause);
        append_remains(record, line);
        break;
    }
}

static void format_header(char text[FIELD_SIZE], const TapeRecord *record)
{
    if (tape_formats[record->format].frame == TAPE_FRAME_PLAIN) {
        text_copy(text, FIELD_SIZE, record->verbatim ? "as recorded" : "hex digits");
        return;
    }
    if (record->verdict == TAPE_DAMAGED && record->damage.header_lost) {
        text_copy(text, FIELD_SIZE, "ID ??  no address");
        return;
    }
    char name[FIELD_SIZE];
    const bool named =
        tape_formats[record->format].id_is_name && record->id > ' ' && record->id <= '~';
    char id[TAPE_ID_SIZE] = {(char)record->id};
    if (!named) {
        tape_record_format_id(record, id);
    }
    text_format(name, sizeof name, "%s %s", named ? "name" : "ID", id);
    if (record->name[0]) {
        text_format(name, sizeof name, "name %s", record->name);
        text_make_printable(name);
    }
    if (!tape_formats[record->format].has_address) {
        text_copy(text, FIELD_SIZE, name);
    } else if (record->size == 0) {
        text_format(text, FIELD_SIZE, "%s  %04X", name, record->address);
    } else {
        text_format(text, FIELD_SIZE, "%s  %04X-%04X", name, record->address,
                    (uint16_t)(record->address + record->size - 1));
    }
}

void tape_record_describe(const TapeRecord *record, char line[TAPE_DESCRIPTION_SIZE])
{
    char header[FIELD_SIZE];
    char start[FIELD_SIZE];
    char end[FIELD_SIZE];
    char verdict[TAPE_DESCRIPTION_SIZE];
    char channel[FIELD_SIZE] = "";
    if (record->channel > 0) {
        text_format(channel, sizeof channel, "channel %u  ", record->channel);
    }
    format_header(header, record);
    format_time(start, record->start_s);
    format_time(end, record->end_s);
    tape_record_describe_verdict(record, verdict);
    text_format(line, TAPE_DESCRIPTION_SIZE, "%s  %zu %s  %s  %s-%s  speed %.0f%%  %s%s", header,
                record->size, record->size == 1 ? "byte" : "bytes",
                tape_formats[record->format].name, start, end, record->speed * 100, channel,
                verdict);
}
