/* The four drives, each a disk image on the card: its sectors of 256 bytes in order. */
#ifndef KIMLAB_CARDS_SD_DRIVES_H
#define KIMLAB_CARDS_SD_DRIVES_H

#include "cards/sd/medium.h"

enum { SD_DRIVE_COUNT = 4, SD_SECTOR_BYTES = 256 };

/* The protocol's own codes, and 0. */
typedef enum {
    SD_DONE = 0,
    SD_NOT_MOUNTED = 0x0A,
    SD_ALREADY_MOUNTED,
    SD_NOT_FOUND,
    SD_READ_ONLY,
    SD_BAD_DRIVE,
    SD_BAD_TRACK,
    SD_BAD_SECTOR,
    SD_READ_ERROR,
    SD_WRITE_ERROR,
    SD_NOT_IMPLEMENTED = 0x14,
} SdOutcome;

typedef struct {
    char name[SD_NAME_SIZE]; /* Empty while nothing is mounted. */
    bool read_only;
} SdDrive;

typedef struct {
    SdDrive drives[SD_DRIVE_COUNT];
} SdDrives;

SdOutcome sd_drives_mount(SdDrives *drives, SdMedium *medium, unsigned drive, const char *name,
                          bool read_only);

/* A sector beyond the image's end is SD_BAD_SECTOR. */
SdOutcome sd_drives_read(const SdDrives *drives, SdMedium *medium, unsigned drive, uint32_t sector,
                         uint8_t bytes[SD_SECTOR_BYTES]);
SdOutcome sd_drives_write(const SdDrives *drives, SdMedium *medium, unsigned drive, uint32_t sector,
                          const uint8_t bytes[SD_SECTOR_BYTES]);

/* SD.CFG has lines such as 0:BOOT.DSK, or 1R:DATA.DSK for one that is read-only. A line that
 * mounts nothing adds one to `warnings`. */
void sd_drives_load_config(SdDrives *drives, SdMedium *medium, Buffer *warnings);
SdOutcome sd_drives_save_config(const SdDrives *drives, SdMedium *medium);

void sd_drives_state(SdDrives *drives, State *state);

#endif
