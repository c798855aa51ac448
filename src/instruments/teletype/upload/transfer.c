#include "instruments/teletype/upload/transfer.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "host/clock.h"
#include "instruments/teletype/upload/dialogue.h"
#include "instruments/teletype/upload/loader.h"

enum {
    SAVED_P = 0x00F1,
    SAVED_S = 0x00F2,
    OPEN_ADDRESS = 0x00FA,
    KEYPAD_MODE = 0x00FF,
    STACK_PAGE = 0x01,
    CHIP_PAGE = 0x17,
    MONITOR_START = 0x1C4F,
    STOCK_RAM_BYTES = 0x0400,
    BANK_BYTES = 0x2000,       /* A KIM-1 without an expansion decodes no more. */
    QUIET_CALLS = 2,           /* Before the user is asked for help. */
    BAUD_PER_DUMPED_ROW = 100, /* So that one Q takes about five seconds. */
};

static const struct {
    uint16_t first, last;
    const char *why;
} reserved[] = {
    {0x00F6, 0x00FE, "the monitor works in these cells while it loads"},
    {0x01F8, 0x01FF, "the monitor has its stack there"},
    {0x1700, 0x177F, "those are ports and timers"},
    {0x17F2, 0x17F4, "the monitor keeps the line's speed there"},
    {0x1800, 0x1FFF, "that is the monitor's ROM"},
    {0xFFFA, 0xFFFF, "the vectors come from the ROM"},
};

typedef struct {
    const UploadRequest *request;
    Line line;
    Image loaded; /* The part of the program that goes through L. */
    Image saved;  /* What the rows at risk held, beside the program. */
    Image found;
    unsigned repeats;
    size_t moved_bytes;
    Error *error;
} Upload;

void transfer_leave_out_reserved(Image *image, Buffer *warnings)
{
    for (size_t i = 0; i < COUNT_OF(reserved); i++) {
        const size_t size = reserved[i].last - reserved[i].first + 1U;
        if (memchr(image->present + reserved[i].first, true, size)) {
            buffer_printf(warnings, "the bytes for %04X-%04X are left out: %s\n", reserved[i].first,
                          reserved[i].last, reserved[i].why);
            memset(image->present + reserved[i].first, false, size);
        }
    }
}

/* A spoiled record for these could land on the monitor's own cells, so they are typed in singly. */
static bool is_typed_in(uint32_t address)
{
    return address >> 8 == CHIP_PAGE || address == KEYPAD_MODE;
}

static void enter_stage(const Upload *upload, UploadStage stage)
{
    upload->request->enter_stage(upload->request->context, stage);
}

/* Each byte moves twice: out, and back. */
static void count_moved(Upload *upload, size_t size)
{
    upload->moved_bytes += size;
    const double total = 2.0 * (double)image_byte_count(upload->request->image);
    upload->line.fraction_done = MIN((double)upload->moved_bytes / total, 0.99);
}

static bool shake_hands(Upload *upload)
{
    Line *line = &upload->line;
    const double until_s = host_seconds() + upload->request->patience_s;
    UploadStage stage = UPLOAD_CALLING;
    enter_stage(upload, stage);
    for (unsigned calls = 1; line_is_wanted(line); calls++) {
        if (dialogue_ask_for_prompt(line)) {
            line_skip_output(line);
            return true;
        }
        const UploadStage need = line->heard_count > 0 ? UPLOAD_AWAITS_RESET : UPLOAD_AWAITS_ECHO;
        if (calls >= QUIET_CALLS && host_seconds() > until_s) {
            return need == UPLOAD_AWAITS_RESET
                       ? FAIL(upload->error,
                              "the board's monitor does not answer at %u Bd; close its teletype "
                              "jumper and press RS, or try a lower speed",
                              line->port->baud)
                       : FAIL(upload->error, "nothing comes back; check the port, the cable and "
                                             "the board's power");
        }
        if (calls >= QUIET_CALLS && need != stage) {
            stage = need;
            enter_stage(upload, stage);
        }
    }
    return false;
}

static bool put_cell(Upload *upload, uint32_t address, uint8_t byte)
{
    uint8_t found = 0;
    return dialogue_write_cell(&upload->line, (uint16_t)address, byte, &found) &&
           (found == byte ||
            FAIL(upload->error, "%04X reads %02X after %02X was stored; the board has no RAM there",
                 address, found, byte));
}

/* The open cell's own address shows in a copy of page 0, so looking is enough. */
static bool check_bank(Upload *upload, uint32_t bank)
{
    uint8_t low = 0;
    uint8_t high = 0;
    return dialogue_read_cell(&upload->line, (uint16_t)(bank + OPEN_ADDRESS), &low) &&
           dialogue_read_cell(&upload->line, (uint16_t)(bank + OPEN_ADDRESS + 1), &high) &&
           ((uint32_t)(high << 8 | low) != bank + OPEN_ADDRESS ||
            FAIL(upload->error, "the board has no RAM at %04X-%04X, where it repeats 0000-1FFF",
                 bank, bank + BANK_BYTES - 1));
}

/* One byte in each kilobyte tells in seconds what the verifying would tell after minutes. */
static bool check_memory(Upload *upload)
{
    const Image *image = &upload->loaded;
    bool ok = true;
    for (uint32_t bank = BANK_BYTES; ok && bank < IMAGE_SIZE; bank += BANK_BYTES) {
        ok = !memchr(image->present + bank, true, BANK_BYTES) || check_bank(upload, bank);
    }
    for (uint32_t at = STOCK_RAM_BYTES; ok && at < IMAGE_SIZE; at += STOCK_RAM_BYTES) {
        const bool *first = memchr(image->present + at, true, STOCK_RAM_BYTES);
        if (first) {
            const uint32_t address = (uint32_t)(first - image->present);
            ok = put_cell(upload, address, image->bytes[address]);
        }
    }
    return ok;
}

/* The monitor keeps the stack pointer of the last program, and would push into this one. */
static bool move_stack_to_top(Upload *upload)
{
    if (!memchr(upload->loaded.present + (STACK_PAGE << 8), true, 0x100)) {
        return true;
    }
    bool has_prompt = false;
    for (unsigned try = 0; !has_prompt && try < DIALOGUE_TRIES; try++) {
        if (!put_cell(upload, SAVED_S, 0xFF)) {
            return false;
        }
        has_prompt =
            dialogue_go(&upload->line, MONITOR_START) && dialogue_await_prompt(&upload->line);
        line_skip_output(&upload->line);
    }
    return has_prompt;
}

/* Fills `found` wherever `wanted` has a byte. */
static bool read_back(Upload *upload, const Image *wanted, bool counts)
{
    const uint32_t limit = MAX(upload->line.port->baud / BAUD_PER_DUMPED_ROW, 3) * LOADER_ROW_BYTES;
    for (ImageBlock part = {0}; image_next_row(wanted, limit, &part);) {
        if (!dialogue_dump(&upload->line, part, &upload->found)) {
            return false;
        }
        count_moved(upload, counts ? part.size : 0);
    }
    return true;
}

static bool save_rows_at_risk(Upload *upload)
{
    Image *saved = &upload->saved;
    for (ImageBlock record = {0}; loader_next_record(&upload->loaded, &record);) {
        uint16_t rows[LOADER_RISKS];
        loader_rows_at_risk(record, rows);
        for (size_t i = 0; i < LOADER_RISKS; i++) {
            for (uint32_t at = rows[i]; at < rows[i] + record.size; at++) {
                saved->present[at] = !upload->loaded.present[at];
            }
        }
    }
    if (!read_back(upload, saved, false)) {
        return false;
    }
    memcpy(saved->bytes, upload->found.bytes, sizeof saved->bytes);
    return true;
}

static bool restore_rows_at_risk(Upload *upload)
{
    const Image *saved = &upload->saved;
    bool ok = read_back(upload, saved, false);
    for (uint32_t at = 0; ok && at < IMAGE_SIZE; at++) {
        uint8_t found = upload->found.bytes[at];
        ok = !saved->present[at] || found == saved->bytes[at] ||
             dialogue_write_cell(&upload->line, (uint16_t)at, saved->bytes[at], &found);
    }
    return ok;
}

static bool send_records(Upload *upload)
{
    Loader loader = {.line = &upload->line};
    for (ImageBlock record = {0};
         line_is_wanted(&upload->line) && loader_next_record(&upload->loaded, &record);) {
        LoaderResult result = loader_send(&loader, &upload->loaded, record);
        for (unsigned try = 1;
             result == LOADER_SPOILED && try < DIALOGUE_TRIES && line_is_wanted(&upload->line);
             try++) {
            upload->repeats++;
            result = loader_send(&loader, &upload->loaded, record);
        }
        if (result == LOADER_STRAYED) {
            return FAIL(upload->error,
                        "the line garbled the address of the record for %04X, so no more was sent; "
                        "press RS and upload again, perhaps at a lower speed",
                        record.address);
        }
        if (result != LOADER_SENT) {
            return false;
        }
        count_moved(upload, record.size);
    }
    return loader_finish(&loader) != LOADER_STUCK && line_is_wanted(&upload->line);
}

/* Also types in what L has not brought or a spoiled record has hit, which cannot spill in turn. */
static bool verify(Upload *upload)
{
    const Image *image = upload->request->image;
    enter_stage(upload, UPLOAD_VERIFYING);
    bool ok = read_back(upload, &upload->loaded, true) &&
              (upload->repeats == 0 || restore_rows_at_risk(upload));
    for (uint32_t at = 0; ok && at < IMAGE_SIZE; at++) {
        if (image->present[at] &&
            (is_typed_in(at) || upload->found.bytes[at] != image->bytes[at])) {
            ok = put_cell(upload, at, image->bytes[at]);
            count_moved(upload, is_typed_in(at) ? 2 : 0);
        }
    }
    return ok;
}

static bool transfer(Upload *upload)
{
    const Image *image = upload->request->image;
    uint8_t dump_end[2];
    enter_stage(upload, UPLOAD_SENDING);
    bool ok = dialogue_read_cell(&upload->line, CELL_DUMP_END, &dump_end[0]) &&
              dialogue_read_cell(&upload->line, CELL_DUMP_END + 1, &dump_end[1]) &&
              move_stack_to_top(upload) && check_memory(upload) && save_rows_at_risk(upload) &&
              send_records(upload) && verify(upload);
    for (uint32_t i = 0; ok && i < sizeof dump_end; i++) {
        ok = image->present[CELL_DUMP_END + i] || put_cell(upload, CELL_DUMP_END + i, dump_end[i]);
    }
    return ok;
}

/* G passes on whatever the saved registers hold, a decimal flag from power-on too. */
static bool start(Upload *upload)
{
    const Image *image = upload->request->image;
    const uint16_t address = (uint16_t)upload->request->start;
    return (image->present[SAVED_P] || put_cell(upload, SAVED_P, 0x00)) &&
           (image->present[SAVED_S] || put_cell(upload, SAVED_S, 0xFF)) &&
           (dialogue_go(&upload->line, address) ||
            (line_is_wanted(&upload->line) &&
             FAIL(upload->error,
                  "the program is verified, but the G had no echo; if it does not run, start it "
                  "at %04X yourself",
                  address)));
}

static void explain_failure(const Upload *upload)
{
    if (upload->line.is_gone) {
        error_format(upload->error, "the port has vanished, and the upload is incomplete; plug it "
                                    "in, press RS and upload again");
    } else if (upload->line.is_cancelled) {
        error_format(upload->error, "cancelled, so the board may hold a part of the program");
    } else if (!upload->error->message[0]) {
        error_format(upload->error,
                     "the board has stopped answering, or the line loses too many characters; "
                     "press RS and upload again, perhaps at a lower speed");
    }
}

bool transfer_run(HostSerial *port, const UploadRequest *request, unsigned *repeats, Error *error)
{
    Upload *upload = memory_new(1, sizeof *upload);
    upload->request = request;
    upload->line = (Line){.port = port, .progress = request->progress};
    upload->error = error;
    upload->loaded = *request->image;
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        upload->loaded.present[at] &= !is_typed_in(at);
    }
    error->message[0] = '\0';
    const bool ok = shake_hands(upload) && transfer(upload) &&
                    (request->start == UPLOAD_NO_START || start(upload));
    if (!ok) {
        explain_failure(upload);
        error_prefix(error, "%s", port->name);
    }
    *repeats = upload->repeats;
    free(upload);
    return ok;
}
