#include "cards/sd/firmware.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"

enum {
    REPLY_VERSION = 0x81,
    REPLY_DONE,
    REPLY_FAILED,
    REPLY_PONG = 0x85,
    REPLY_TIME = 0x87,
    REPLY_ENTRY = 0x90,
    REPLY_END,
    REPLY_DATA,
    REPLY_STATUS,
    REPLY_SECTOR,
    REPLY_MOUNT,
};

enum { PROTOCOL_VERSION = 1, REPLY_LIMIT_BYTES = 1 << 20 };

typedef struct {
    SdFirmware *firmware;
    const uint8_t *bytes; /* After the command's own. */
    Cycle now;
} Request;

static void reply(Request request, uint8_t byte)
{
    buffer_append_byte(&request.firmware->reply, byte);
}

static void reply_with_name(Request request, const char *name)
{
    buffer_append(&request.firmware->reply, name, strlen(name) + 1);
}

static void reply_with(Request request, SdOutcome outcome)
{
    reply(request, outcome == SD_DONE ? REPLY_DONE : REPLY_FAILED);
    if (outcome != SD_DONE) {
        reply(request, (uint8_t)outcome);
    }
}

static const SdAnswer *ask(Request request, SdQuestion question)
{
    return sd_medium_ask(&request.firmware->medium, question);
}

static void ping(Request request)
{
    reply(request, REPLY_PONG);
}

static void tell_version(Request request)
{
    reply(request, REPLY_VERSION);
    reply(request, PROTOCOL_VERSION);
}

static void read_clock(Request request)
{
    uint8_t time[SD_TIME_BYTES];
    sd_clock_read(&request.firmware->clock, request.now, time);
    reply(request, REPLY_TIME);
    buffer_append(&request.firmware->reply, time, sizeof time);
}

static void set_clock(Request request)
{
    sd_clock_set(&request.firmware->clock, request.now, request.bytes);
    reply_with(request, SD_DONE);
}

static void list_files(Request request)
{
    const Buffer *names = &ask(request, (SdQuestion){.access = SD_LIST})->bytes;
    for (size_t at = 0; at < names->size; at += strlen(buffer_text(names) + at) + 1) {
        reply(request, REPLY_ENTRY);
        reply_with_name(request, buffer_text(names) + at);
    }
    reply(request, REPLY_END);
}

static void close_file(Request request)
{
    memset(&request.firmware->file, 0, sizeof request.firmware->file);
}

static void open_file(Request request, SdFileMode mode)
{
    const char *name = (const char *)request.bytes;
    const bool reads = mode == SD_READING;
    close_file(request);
    if (!ask(request, (SdQuestion){reads ? SD_SIZE : SD_REPLACE, .name = name})->ok) {
        reply_with(request, reads ? SD_NOT_FOUND : SD_WRITE_ERROR);
        return;
    }
    request.firmware->file.mode = mode;
    text_copy(request.firmware->file.name, SD_NAME_SIZE, name);
    reply_with(request, SD_DONE);
}

static void open_to_read(Request request)
{
    open_file(request, SD_READING);
}

static void open_to_write(Request request)
{
    open_file(request, SD_WRITING);
}

static void read_file(Request request)
{
    static const Buffer nothing;
    SdFirmware *firmware = request.firmware;
    const SdQuestion question = {SD_READ, firmware->file.name, firmware->file.position,
                                 .count = request.bytes[0]};
    const Buffer *data =
        firmware->file.mode == SD_READING ? &ask(request, question)->bytes : &nothing;
    reply(request, REPLY_DATA);
    reply(request, (uint8_t)data->size);
    buffer_append(&firmware->reply, buffer_text(data), data->size);
    firmware->file.position += (uint32_t)data->size;
    if (data->size == 0) {
        close_file(request);
    }
}

static size_t counted_bytes(uint8_t count)
{
    return count == 0 ? 256 : count;
}

static void write_file(Request request)
{
    SdFirmware *firmware = request.firmware;
    const SdQuestion question = {SD_WRITE, firmware->file.name, firmware->file.position,
                                 request.bytes + 1, counted_bytes(request.bytes[0])};
    const bool ok = firmware->file.mode == SD_WRITING && ask(request, question)->ok;
    firmware->file.position += ok ? (uint32_t)question.count : 0;
    reply_with(request, ok ? SD_DONE : SD_WRITE_ERROR);
}

static void mount(Request request)
{
    SdFirmware *firmware = request.firmware;
    reply_with(request, sd_drives_mount(&firmware->drives, &firmware->medium, request.bytes[0],
                                        (const char *)request.bytes + 2, request.bytes[1] != 0));
}

static void unmount(Request request)
{
    if (request.bytes[0] < SD_DRIVE_COUNT) {
        request.firmware->drives.drives[request.bytes[0]] = (SdDrive){0};
    }
    reply_with(request, SD_DONE);
}

static void list_mounts(Request request)
{
    for (size_t i = 0; i < SD_DRIVE_COUNT; i++) {
        const SdDrive *drive = &request.firmware->drives.drives[i];
        reply(request, REPLY_MOUNT);
        reply(request, (uint8_t)i);
        reply(request, drive->read_only);
        reply_with_name(request, drive->name);
    }
    reply(request, REPLY_END);
}

static void save_mounts(Request request)
{
    reply_with(request,
               sd_drives_save_config(&request.firmware->drives, &request.firmware->medium));
}

static void tell_status(Request request)
{
    const SdDrive drive = request.bytes[0] < SD_DRIVE_COUNT
                              ? request.firmware->drives.drives[request.bytes[0]]
                              : (SdDrive){0};
    reply(request, REPLY_STATUS);
    reply(request, (uint8_t)((drive.name[0] != '\0') | drive.read_only << 1));
}

/* With `data` it writes. `beyond` is the failure for a sector past the end. */
static void transfer(Request request, uint32_t sector, const uint8_t *data, SdOutcome beyond)
{
    SdFirmware *firmware = request.firmware;
    const unsigned drive = request.bytes[0];
    uint8_t bytes[SD_SECTOR_BYTES];
    const SdOutcome outcome =
        data ? sd_drives_write(&firmware->drives, &firmware->medium, drive, sector, data)
             : sd_drives_read(&firmware->drives, &firmware->medium, drive, sector, bytes);
    if (data || outcome != SD_DONE) {
        reply_with(request, outcome == SD_BAD_SECTOR ? beyond : outcome);
    } else {
        reply(request, REPLY_SECTOR);
        buffer_append(&firmware->reply, bytes, sizeof bytes);
    }
}

/* Inferred: with 0 sectors to a track, track and sector are the two halves of one number. */
static void transfer_by_track(Request request, const uint8_t *data)
{
    const uint32_t track = request.bytes[2];
    const uint32_t sector = request.bytes[3];
    const uint32_t per_track = (uint32_t)counted_bytes(request.bytes[4]);
    if (sector >= per_track) {
        reply_with(request, SD_BAD_SECTOR);
    } else {
        transfer(request, track * per_track + sector, data, SD_BAD_TRACK);
    }
}

static void transfer_by_number(Request request, const uint8_t *data)
{
    uint32_t sector = 0;
    for (size_t i = 2; i < 6; i++) {
        sector = sector << 8 | request.bytes[i];
    }
    transfer(request, sector, data, SD_BAD_SECTOR);
}

static void read_by_track(Request request)
{
    transfer_by_track(request, NULL);
}

static void write_by_track(Request request)
{
    transfer_by_track(request, request.bytes + 5);
}

static void read_by_number(Request request)
{
    transfer_by_number(request, NULL);
}

static void write_by_number(Request request)
{
    transfer_by_number(request, request.bytes + 6);
}

static void set_pulse(Request request)
{
    static const uint16_t periods_ms[] = {0, 10, 20, 30, 40, 50, 100, 250, 500, 1000};
    const bool is_known = request.bytes[0] < COUNT_OF(periods_ms);
    if (is_known) {
        request.firmware->pulse_cycles = periods_ms[request.bytes[0]] * CYCLES_PER_MS;
    }
    reply_with(request, is_known ? SD_DONE : SD_NOT_IMPLEMENTED);
}

/* What follows a command's fixed bytes. */
typedef enum { TAIL_NONE, TAIL_NAME, TAIL_COUNTED } Tail;

typedef struct {
    void (*run)(Request request);
    uint16_t fixed_bytes;
    Tail tail;
} Operation;

static const Operation operations[256] = {
    [0x05] = {ping, 0, TAIL_NONE},
    [0x07] = {read_clock, 0, TAIL_NONE},
    [0x08] = {set_clock, SD_TIME_BYTES, TAIL_NONE},
    [0x10] = {list_files, 0, TAIL_NONE},
    [0x11] = {list_mounts, 0, TAIL_NONE},
    [0x12] = {mount, 2, TAIL_NAME},
    [0x13] = {unmount, 1, TAIL_NONE},
    [0x14] = {tell_status, 1, TAIL_NONE},
    [0x15] = {close_file, 0, TAIL_NONE},
    [0x16] = {open_to_read, 0, TAIL_NAME},
    [0x17] = {read_file, 1, TAIL_NONE},
    [0x18] = {read_by_track, 5, TAIL_NONE},
    [0x19] = {write_by_track, 5 + SD_SECTOR_BYTES, TAIL_NONE},
    [0x1B] = {open_to_write, 0, TAIL_NAME},
    [0x1C] = {write_file, 1, TAIL_COUNTED},
    [0x1D] = {save_mounts, 0, TAIL_NONE},
    [0x1E] = {set_pulse, 1, TAIL_NONE},
    [0x1F] = {read_by_number, 6, TAIL_NONE},
    [0x20] = {write_by_number, 6 + SD_SECTOR_BYTES, TAIL_NONE},
    [0x81] = {tell_version, 0, TAIL_NONE},
};

static bool is_whole(const Operation *operation, const uint8_t *request, size_t size)
{
    const size_t head = 1U + operation->fixed_bytes;
    switch (operation->tail) {
    case TAIL_NAME:
        return size > head && request[size - 1] == 0;
    case TAIL_COUNTED:
        return size > head && size >= head + counted_bytes(request[head - 1]);
    default:
        return size >= head;
    }
}

void sd_firmware_receive(SdFirmware *firmware, uint8_t byte, Cycle now)
{
    buffer_truncate(&firmware->reply, 0);
    firmware->reply_sent = 0;
    firmware->request[firmware->request_size++] = byte;
    const Operation *operation = &operations[firmware->request[0]];
    if (is_whole(operation, firmware->request, firmware->request_size)) {
        firmware->request_size = 0;
        if (operation->run) {
            operation->run((Request){firmware, firmware->request + 1, now});
        }
    } else if (firmware->request_size == SD_REQUEST_BYTES) {
        firmware->request_size--; /* Only a name can be so long, and it is refused at its end. */
    }
}

void sd_firmware_reset(SdFirmware *firmware)
{
    memset(&firmware->file, 0, sizeof firmware->file);
    firmware->request_size = 0;
    buffer_truncate(&firmware->reply, 0);
    firmware->reply_sent = 0;
    firmware->pulse_cycles = 0;
    firmware->medium.was_reset = true;
}

/* Of the files that the machine may write without opening them first. */
static uint64_t fingerprint(const SdFirmware *firmware)
{
    const char *folder = firmware->medium.folder;
    uint64_t hashes[SD_DRIVE_COUNT + 1];
    for (size_t i = 0; i < SD_DRIVE_COUNT; i++) {
        const SdDrive *drive = &firmware->drives.drives[i];
        hashes[i] = sd_folder_fingerprint(folder, drive->read_only ? "" : drive->name);
    }
    hashes[SD_DRIVE_COUNT] =
        sd_folder_fingerprint(folder, firmware->file.mode == SD_WRITING ? firmware->file.name : "");
    return hash_numbers(hashes, COUNT_OF(hashes));
}

void sd_firmware_state(SdFirmware *firmware, State *state)
{
    sd_drives_state(&firmware->drives, state);
    sd_clock_state(&firmware->clock, state);
    STATE_BELOW(state, "file_mode", firmware->file.mode, SD_FILE_MODE_COUNT);
    state_text(state, "file_name", firmware->file.name, SD_NAME_SIZE);
    state_value(state, "file_position", &firmware->file.position);
    state_array(state, "request", firmware->request, SD_REQUEST_BYTES);
    STATE_BELOW(state, "request_size", firmware->request_size, SD_REQUEST_BYTES);
    state_buffer(state, "reply", &firmware->reply, REPLY_LIMIT_BYTES);
    STATE_BELOW(state, "reply_sent", firmware->reply_sent, firmware->reply.size + 1);
    state_value(state, "pulse_cycles", &firmware->pulse_cycles);
    state_require(state, "pulse_cycles",
                  firmware->pulse_cycles % CYCLES_PER_MS == 0 &&
                      firmware->pulse_cycles <= CYCLES_PER_SECOND);
    sd_medium_state(&firmware->medium, state->for_history ? 0 : fingerprint(firmware), state);
}
