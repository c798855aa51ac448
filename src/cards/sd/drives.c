#include "cards/sd/drives.h"

#include <string.h>

#include "base/text.h"

#define CONFIG_NAME "SD.CFG"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

enum { CONFIG_LIMIT_BYTES = 16 << 10 };

static void put_in(SdDrive *drive, const char *name, bool read_only)
{
    *drive = (SdDrive){.read_only = read_only};
    for (size_t i = 0; name[i] && i + 1 < sizeof drive->name; i++) {
        drive->name[i] = text_upper(name[i]);
    }
}

SdOutcome sd_drives_mount(SdDrives *drives, SdMedium *medium, unsigned drive, const char *name,
                          bool read_only)
{
    if (drive >= SD_DRIVE_COUNT) {
        return SD_BAD_DRIVE;
    }
    if (drives->drives[drive].name[0]) {
        return SD_ALREADY_MOUNTED;
    }
    if (!sd_medium_ask(medium, (SdQuestion){SD_SIZE, .name = name})->ok) {
        return SD_NOT_FOUND;
    }
    put_in(&drives->drives[drive], name, read_only);
    return SD_DONE;
}

SdOutcome sd_drives_read(const SdDrives *drives, SdMedium *medium, unsigned drive, uint32_t sector,
                         uint8_t bytes[SD_SECTOR_BYTES])
{
    if (drive >= SD_DRIVE_COUNT) {
        return SD_BAD_DRIVE;
    }
    const char *name = drives->drives[drive].name;
    if (!name[0]) {
        return SD_NOT_MOUNTED;
    }
    const SdAnswer *answer =
        sd_medium_ask(medium, (SdQuestion){SD_READ, name, (int64_t)sector * SD_SECTOR_BYTES,
                                           .count = SD_SECTOR_BYTES});
    if (!answer->ok || answer->bytes.size == 0) {
        return answer->ok ? SD_BAD_SECTOR : SD_READ_ERROR;
    }
    memset(bytes, 0, SD_SECTOR_BYTES);
    memcpy(bytes, answer->bytes.bytes, MIN(answer->bytes.size, SD_SECTOR_BYTES));
    return SD_DONE;
}

SdOutcome sd_drives_write(const SdDrives *drives, SdMedium *medium, unsigned drive, uint32_t sector,
                          const uint8_t bytes[SD_SECTOR_BYTES])
{
    uint8_t old[SD_SECTOR_BYTES];
    const SdOutcome found = sd_drives_read(drives, medium, drive, sector, old);
    if (found != SD_DONE) {
        return found == SD_READ_ERROR ? SD_WRITE_ERROR : found;
    }
    if (drives->drives[drive].read_only) {
        return SD_READ_ONLY;
    }
    const SdQuestion question = {SD_WRITE, drives->drives[drive].name,
                                 (int64_t)sector * SD_SECTOR_BYTES, bytes, SD_SECTOR_BYTES};
    return sd_medium_ask(medium, question)->ok ? SD_DONE : SD_WRITE_ERROR;
}

/* Gives the reason for a failure, or NULL. */
static const char *follow_line(SdDrives *drives, SdMedium *medium, const char *line)
{
    const unsigned drive = (unsigned)(line[0] - '0');
    const bool read_only = text_upper(line[1]) == 'R';
    if (drive >= SD_DRIVE_COUNT || line[1 + read_only] != ':') {
        return "write a drive from 0 to 3, a colon and a name";
    }
    const char *rest = line + 2 + read_only;
    rest += strspn(rest, " \t");
    char name[SD_NAME_SIZE];
    text_copy(name, MIN(strcspn(rest, " \t\r\n#") + 1, sizeof name), rest);
    if (!sd_medium_ask_now(medium, (SdQuestion){SD_SIZE, .name = name})->ok) {
        return "the card has no such file";
    }
    put_in(&drives->drives[drive], name, read_only);
    return NULL;
}

void sd_drives_load_config(SdDrives *drives, SdMedium *medium, Buffer *warnings)
{
    *drives = (SdDrives){0};
    Buffer text = {0};
    const SdQuestion question = {SD_READ, CONFIG_NAME, .count = CONFIG_LIMIT_BYTES};
    buffer_append_text(&text, buffer_text(&sd_medium_ask_now(medium, question)->bytes));
    const char *line = buffer_text(&text);
    line += text_starts_nocase(line, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    for (unsigned number = 1; *line; number++) {
        line += strspn(line, " \t");
        const char *problem = strchr("#\r\n", *line) ? NULL : follow_line(drives, medium, line);
        if (problem) {
            buffer_printf(warnings, CONFIG_NAME ":%u: %s\n", number, problem);
        }
        line += strcspn(line, "\r\n");
        line += line[0] == '\r';
        line += line[0] == '\n';
    }
    buffer_free(&text);
}

SdOutcome sd_drives_save_config(const SdDrives *drives, SdMedium *medium)
{
    Buffer text = {0};
    for (unsigned i = 0; i < SD_DRIVE_COUNT; i++) {
        const SdDrive *drive = &drives->drives[i];
        if (drive->name[0]) {
            buffer_printf(&text, "%u%s:%s\r\n", i, drive->read_only ? "R" : "", drive->name);
        }
    }
    const bool ok =
        sd_medium_ask(medium, (SdQuestion){SD_REPLACE, .name = CONFIG_NAME})->ok &&
        (text.size == 0 ||
         sd_medium_ask(medium, (SdQuestion){SD_WRITE, CONFIG_NAME, 0, text.bytes, text.size})->ok);
    buffer_free(&text);
    return ok ? SD_DONE : SD_WRITE_ERROR;
}

void sd_drives_state(SdDrives *drives, State *state)
{
    static const char *const scopes[SD_DRIVE_COUNT] = {"drive0", "drive1", "drive2", "drive3"};
    for (size_t i = 0; i < SD_DRIVE_COUNT; i++) {
        state_enter(state, scopes[i]);
        state_text(state, "name", drives->drives[i].name, SD_NAME_SIZE);
        state_value(state, "read_only", &drives->drives[i].read_only);
        state_leave(state);
    }
}
