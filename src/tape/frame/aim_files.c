#include "tape/frame/aim_files.h"

#include <string.h>

#include "base/macros.h"
#include "base/memory.h"
#include "base/text.h"

enum { CR = '\r', END_OF_BASIC = 0x1A, NAME_LENGTH = TAPE_NAME_SIZE - 1 };
enum { LINE_HEAD = 5, LINE_FRAME = 7 }; /* CR ; count address, and the sum. */

typedef struct {
    const AimFile *file;
    AimRecordFound *found;
    void *context;
} Reading;

/* As for its KIM-1 records, the AIM-65's ID is the name's last two characters. */
static void take_name(const AimFile *file, TapeRecord *record)
{
    if (file->fault.cause && file->fault.readable_size == 0) {
        record->unheard_id_bits = 0xFF;
        return;
    }
    size_t length = 0;
    for (size_t i = 0; i < NAME_LENGTH; i++) {
        const uint8_t letter = file->bytes.bytes[i];
        record->name[i] = (char)(letter >= ' ' && letter <= '~' ? letter : '?');
        length = letter == ' ' ? length : i + 1;
    }
    record->name[length] = '\0';
    const int high = length > 1 ? text_hex_value(record->name[length - 2]) : 0;
    const int low = length > 0 ? text_hex_value(record->name[length - 1]) : 0;
    record->id = (uint8_t)(high < 0 || low < 0 ? 0 : high << 4 | low);
}

/* One that is not whole holds the bytes before the fault. */
static void hand_over(const Reading *reading, TapeRecord record, const uint8_t *bytes,
                      bool is_whole)
{
    const AimFile *file = reading->file;
    take_name(file, &record);
    record.bytes = memory_new(record.size + 1, 1);
    if (bytes) {
        memcpy(record.bytes, bytes, record.size);
    }
    record.start_s = file->start_s;
    record.end_s = file->end_s;
    record.speed = file->speed;
    if (!is_whole) {
        record.verdict = TAPE_DAMAGED;
        record.damage = (TapeDamage){file->fault.cause ? file->fault.cause : TAPE_CAUSE_CUT_OFF,
                                     file->fault.cause ? file->fault.time_s : file->end_s,
                                     record.size, record.size == 0, .checksum_lost = true};
    }
    reading->found(reading->context, &record);
}

static void read_text(const Reading *reading)
{
    const AimFile *file = reading->file;
    const uint8_t *text = file->bytes.bytes + NAME_LENGTH;
    const size_t heard = file->fault.cause ? file->fault.readable_size : file->bytes.size;
    size_t size = MIN(MAX(heard, NAME_LENGTH) - NAME_LENGTH, TAPE_MAX_RECORD_BYTES);
    while (size > 0 && text[size - 1] == 0) {
        size--;
    }
    const bool has_empty_line =
        size > 0 && text[size - 1] == CR && (size == 1 || text[size - 2] == CR);
    const bool is_whole =
        !file->fault.cause && (has_empty_line || memchr(text, END_OF_BASIC, size));
    size -= is_whole && has_empty_line;
    hand_over(reading, (TapeRecord){.format = TAPE_AIM_TEXT, .size = size}, text, is_whole);
}

static bool is_data_line(const uint8_t *line, size_t room)
{
    if (room < LINE_FRAME || line[0] != CR || line[1] != ';' || line[2] == 0 ||
        room < (size_t)LINE_FRAME + line[2]) {
        return false;
    }
    const uint8_t *sum = line + LINE_HEAD + line[2];
    return aim_sum(line + 2, 3U + line[2]) == (unsigned)(sum[0] << 8 | sum[1]);
}

static bool is_end_line(const uint8_t *line, size_t room)
{
    return room >= LINE_FRAME && line[0] == CR && line[1] == ';' && line[2] == 0 &&
           (line[3] || line[4]) && memcmp(line + 3, line + 5, 2) == 0;
}

/* False if the file holds no line of a program. */
static bool read_program(const Reading *reading)
{
    const Buffer *bytes = &reading->file->bytes;
    Buffer range = {0};
    TapeRecord record = {.format = TAPE_AIM};
    bool has_lines = false;
    bool misses_start = false;
    size_t at = NAME_LENGTH;
    while (at < bytes->size) {
        const uint8_t *line = bytes->bytes + at;
        const bool is_data = is_data_line(line, bytes->size - at);
        const bool is_end = is_end_line(line, bytes->size - at);
        const uint16_t address = is_data ? (uint16_t)(line[3] << 8 | line[4]) : 0;
        const bool goes_on = is_data && address == record.address + range.size;
        if (range.size > 0 && !goes_on) {
            record.size = range.size;
            hand_over(reading, record, range.bytes, is_data || is_end);
            buffer_truncate(&range, 0);
        }
        if (is_data && !has_lines && misses_start) {
            hand_over(reading, (TapeRecord){.format = TAPE_AIM}, NULL, false);
        }
        if (is_end) {
            break;
        }
        if (is_data) {
            record.address = range.size > 0 ? record.address : address;
            buffer_append(&range, line + LINE_HEAD, line[2]);
            has_lines = true;
        }
        misses_start = misses_start || (!is_data && *line != CR);
        at += is_data ? (size_t)LINE_FRAME + line[2] : 1;
    }
    if (range.size > 0) {
        record.size = range.size;
        hand_over(reading, record, range.bytes, false);
    }
    buffer_free(&range);
    return has_lines;
}

void aim_file_read(const AimFile *file, AimRecordFound *found, void *context)
{
    const Reading reading = {file, found, context};
    if (read_program(&reading)) {
        return;
    }
    const bool is_empty =
        is_end_line(file->bytes.bytes + NAME_LENGTH, file->bytes.size - NAME_LENGTH);
    if (is_empty || (file->fault.cause && file->fault.readable_size == 0)) {
        hand_over(&reading, (TapeRecord){.format = TAPE_AIM}, NULL, is_empty);
    } else {
        read_text(&reading);
    }
}
