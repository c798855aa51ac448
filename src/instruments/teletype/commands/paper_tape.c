#include "instruments/teletype/commands/paper_tape.h"

#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "board/monitor.h"
#include "files/contents_reader.h"
#include "files/place.h"
#include "instruments/teletype/commands/typing.h"
#include "script/unfinished.h"
#include "script/wait.h"

/* Q always fills its last record, and never ends if that takes it past FFFF. */
enum { RECORD_BYTES = 24, RECORD_CHARACTERS = 67, HIGHEST_PUNCHED = 0xFFFF - RECORD_BYTES };

/* The two numbers after the ";00" of an end record. */
enum { END_RECORD_REST = 8 };

/* L stores through these cells and times its bits by them, so a tape must not overwrite them. */
static const struct {
    uint16_t first, last;
} working_cells[] = {{0x00F6, 0x00FE}, {0x01F8, 0x01FF}, {0x17F2, 0x17F4}};

static const PaperTapeCommands *commands_of(const Call *call)
{
    return call->lab->board->ops->monitor->paper_tape;
}

static bool is_working_cell(const Call *call, uint32_t address)
{
    const MonitorOps *monitor = call->lab->board->ops->monitor;
    if (monitor->paper_tape) {
        return range_holds((AddressRange){0x01E0, 0x01FF}, address) ||
               (monitor_owns(call->lab->board, address) &&
                !range_holds(monitor->presets[0], address) &&
                !range_holds(monitor->presets[1], address));
    }
    for (size_t i = 0; i < COUNT_OF(working_cells); i++) {
        if (address >= working_cells[i].first && address <= working_cells[i].last) {
            return true;
        }
    }
    return false;
}

static bool keep_what_loads(const Call *call, const char *path, Contents *contents)
{
    const Board *board = call->lab->board;
    Image *image = &contents->image;
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        if (!board_require_ram(board, (uint16_t)block.address, block.size, call->error)) {
            error_prefix(call->error, "%s", path);
            return false;
        }
    }
    size_t before = image_byte_count(image);
    for (uint32_t address = 0; address < IMAGE_SIZE; address++) {
        image->present[address] = image->present[address] && !is_working_cell(call, address);
    }
    size_t left = image_byte_count(image);
    if (left < before) {
        buffer_printf(&contents->warnings,
                      "%s: left out %zu bytes in %s itself uses; 'load' takes them\n", path,
                      before - left,
                      commands_of(call) ? "the stack and the cells that the monitor"
                                        : "00F6-00FE, 01F8-01FF or 17F2-17F4, which L");
    }
    return left > 0 || FAIL(call->error, "%s: it holds only cells that L itself uses", path);
}

typedef struct {
    const Teletype *teletype;
    const Progress *progress;
    uint64_t start;
    size_t expected_size;
    bool cancelled;
} Reply;

static bool reply_has_ended(void *context)
{
    Reply *reply = context;
    double done = (double)(reply->teletype->printed.end - reply->start);
    reply->cancelled =
        !progress_report(reply->progress, MIN(done / (double)reply->expected_size, 0.99));
    return reply->cancelled || sender_is_awaited(reply->teletype);
}

/* Types the text, and lets the monitor print its answer, of about `reply_size` characters. */
static bool converse(const Call *call, const char *text, size_t reply_size, const char *title)
{
    const Teletype *teletype = lab_teletype(call->lab);
    Reply reply = {teletype, title ? lab_progress(call->lab, title) : NULL, teletype->printed.end,
                   reply_size, false};
    if (!typing_send(call, text, strlen(text), NULL)) {
        return false;
    }
    Cycle limit = 2 * reply_size * FRAME_BITS * teletype->bit_cycles;
    WaitEnd end = lab_wait_until(call->lab, (WaitCondition){reply_has_ended, &reply, false}, limit,
                                 call->error);
    if (end == WAIT_TIMED_OUT) {
        return CALL_FAIL(call, "the monitor did not come back to its prompt");
    }
    return (end == WAIT_DONE && !reply.cancelled) || FAIL(call->error, "cancelled");
}

static bool open_cell(const Call *call, uint32_t address)
{
    if (commands_of(call)) {
        monitor_enter(call->lab->board, (uint16_t)address, monitor_saved_s(call->lab->board));
        return converse(call, "", RECORD_CHARACTERS, NULL);
    }
    char keys[8];
    text_format(keys, sizeof keys, "%04X ", address);
    return converse(call, keys, RECORD_CHARACTERS, NULL);
}

/* Nothing but a reset gets the monitor out of L or Q. A breakpoint must leave it there. */
static bool give_up(const Call *call)
{
    if (call->lab->cut_short) {
        return false;
    }
    sender_cancel(lab_teletype(call->lab));
    if (call->lab->board->tty_jumper) {
        sender_shake_hands(lab_teletype(call->lab));
    }
    return false;
}

static bool check_arrival(const Call *call, const char *path, const Image *image)
{
    for (uint32_t address = 0; address < IMAGE_SIZE; address++) {
        if (image->present[address] &&
            board_peek(call->lab->board, (uint16_t)address) != image->bytes[address]) {
            return CALL_FAIL(call, "%s: the monitor's L did not store the byte at %04X", path,
                             address);
        }
    }
    return true;
}

static bool feed_tape(const Call *call, const char *path, const Image *image)
{
    Buffer tape = {0};
    buffer_append_text(&tape, commands_of(call) ? commands_of(call)->load : "L\r\n");
    bool ok = format_write(FORMAT_PAPER_TAPE, image, FORMAT_DEFAULT_ID, &tape, call->error);
    while (ok && text_hex_value(tape.bytes[tape.size - 1]) < 0) {
        buffer_truncate(&tape, tape.size - 1);
    }
    if (ok && commands_of(call)) {
        buffer_truncate(&tape, tape.size - END_RECORD_REST);
        buffer_append_text(&tape, commands_of(call)->load_end);
    }
    Buffer keys = {0};
    for (size_t i = 0; i < tape.size; i++) {
        if (tape.bytes[i] == '\n' && tape.bytes[i - 1] != '\r') {
            buffer_append_byte(&keys, '\r');
        }
        buffer_append_byte(&keys, tape.bytes[i]);
    }
    call_edited_memory(call);
    ok = ok && (typing_shake_hands(call) || unfinished_say(call, "%s was not read", path));
    if (ok && !(typing_send(call, keys.bytes, keys.size, "Reading tape") &&
                converse(call, "", RECORD_CHARACTERS, NULL))) {
        ok = unfinished_say(
            call, "any rest of %s is read when the machine goes on, but not checked", path);
    }
    ok = ok && check_arrival(call, path, image);
    buffer_free(&tape);
    buffer_free(&keys);
    return ok || give_up(call);
}

bool paper_tape_run_reader(Call *call)
{
    char path[PATH_SIZE];
    if (!call_input_path(call, 0, path)) {
        return false;
    }
    ContentsRequest request = CONTENTS_AS_THEY_ARE;
    request.progress = lab_progress(call->lab, "Reading tape");
    InputFile input;
    input_open(&input, path, INPUT_TO_READ);
    Contents *contents = contents_read(&input, &request, call->error);
    input_close(&input);
    const Image *image = &contents->image;
    bool ok = contents->status == FORMAT_READ_OK && keep_what_loads(call, path, contents);
    if (ok) {
        place_pass_on(call->lab, &contents->warnings);
        ok = feed_tape(call, path, image) &&
             (open_cell(call, image_span(image).address) ||
              unfinished_say(call, "%s has been read, but its first cell may not be open yet",
                             path));
    }
    if (ok) {
        lab_notify(call->lab, NOTICE_INFO, "%s: read %zu bytes into %04X-%04X", path,
                   image_byte_count(image), image_span(image).address,
                   image_block_last(image_span(image)));
    }
    contents_free(contents);
    return ok;
}

/* From the first record on, in the host's lines, and without the RUBOUTs that fill time. */
static void collect_records(const Teletype *teletype, TeletypeReader reader, Buffer *tape)
{
    LineFilter filter = {0};
    for (uint8_t byte = 0; teletype_read(teletype, &reader, &byte);) {
        char character = line_filter_pass(&filter, byte);
        if (character == ';' || (character && character != '\x7F' && tape->size > 0)) {
            buffer_append_text(tape, character == '\n' ? "\r\n" : (const char[]){character, '\0'});
        }
    }
    buffer_append_text(tape, "\r\n");
}

/* In the place of whatever follows the last record of data: a question, or the prompt. */
static void add_end_record(Buffer *tape)
{
    const char *text = buffer_text(tape);
    const char *line = text;
    unsigned count = 0;
    for (; *line == ';' && strchr(line, '\n'); count++) {
        line = strchr(line, '\n') + 1;
    }
    buffer_truncate(tape, (size_t)(line - text));
    buffer_printf(tape, ";00%04X%04X\r\n", count, (count >> 8) + (count & 0xFF));
}

static bool save_records(const Call *call, const char *path, TeletypeReader reader, uint16_t from,
                         uint16_t to)
{
    Buffer tape = {0};
    collect_records(lab_teletype(call->lab), reader, &tape);
    if (commands_of(call)) {
        add_end_record(&tape);
    }
    Error unsound;
    ProgramFile *file = format_read(path, tape.bytes, tape.size, FORMAT_NO_ADDRESS, &unsound);
    bool whole = file->status == FORMAT_READ_OK && file->warnings.size == 0 &&
                 !memchr(file->image.present + from, false, to - from + 1U);
    bool ok = whole ? file_write(path, tape.bytes, tape.size, call->error)
                    : CALL_FAIL(call, "the monitor's Q was disturbed, so %s was not written", path);
    if (ok) {
        place_warn_of_holes(call->lab, path, image_span(&file->image));
        char records[40];
        text_format(records, sizeof records, ", in whole records of %d bytes", RECORD_BYTES);
        lab_notify(call->lab, NOTICE_INFO, "%s: punched %04X-%04X%s", path, from,
                   image_block_last(image_span(&file->image)), commands_of(call) ? "" : records);
    }
    format_free(file);
    buffer_free(&tape);
    return ok;
}

bool paper_tape_run_punch(Call *call)
{
    uint16_t from = 0;
    uint16_t to = 0;
    char path[PATH_SIZE];
    if (!call_address(call, 1, &from) || !call_address(call, 2, &to)) {
        return false;
    }
    if (to < from || to > HIGHEST_PUNCHED) {
        return CALL_FAIL(call,
                         "the monitor cannot punch %04X-%04X; end at or after the start, "
                         "and at %04X at most",
                         from, to, HIGHEST_PUNCHED);
    }
    if (!call_output_path(call, 0, path)) {
        return false;
    }
    const PaperTapeCommands *commands = commands_of(call);
    char set_end[16];
    char keys[24] = "Q";
    text_format(set_end, sizeof set_end, "17F7 %02X.%02X.", (to + 1) & 0xFF, (to + 1) >> 8);
    if (commands) {
        text_format(keys, sizeof keys, "%s%04X%s%04X%s", commands->punch, from, commands->between,
                    to, commands->punch_end);
    }
    if (!typing_shake_hands(call) ||
        !(commands ||
          (converse(call, set_end, RECORD_CHARACTERS, NULL) && open_cell(call, from)))) {
        return unfinished_say(call, "%s was not written", path);
    }
    const Teletype *teletype = lab_teletype(call->lab);
    const TeletypeReader reader = teletype_reader_at_end(teletype);
    size_t records = (size_t)(to - from) / (commands ? commands->record_bytes : RECORD_BYTES) + 2;
    if (!converse(call, keys, records * RECORD_CHARACTERS, "Punching tape")) {
        unfinished_say(call, "%s was not written, though the monitor goes on printing", path);
        return give_up(call);
    }
    return save_records(call, path, reader, from, to);
}
