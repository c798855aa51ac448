/* The commands of Corsham's SD card system: bytes in, and bytes out. */
#ifndef KIMLAB_CARDS_SD_FIRMWARE_H
#define KIMLAB_CARDS_SD_FIRMWARE_H

#include "cards/sd/drives.h"
#include "cards/sd/rtc.h"

enum { SD_REQUEST_BYTES = 8 + SD_SECTOR_BYTES };

typedef enum { SD_CLOSED, SD_READING, SD_WRITING, SD_FILE_MODE_COUNT } SdFileMode;

typedef struct {
    SdMedium medium;
    SdDrives drives;
    SdClock clock;
    struct {
        SdFileMode mode;
        char name[SD_NAME_SIZE];
        uint32_t position;
    } file; /* Only one is open at a time. */
    uint8_t request[SD_REQUEST_BYTES];
    uint16_t request_size;
    Buffer reply;
    uint32_t reply_sent;
    Cycle pulse_cycles; /* 0 while the periodic pulse is off. */
} SdFirmware;

/* Takes the next byte of a command. The last one leaves any answer in `reply`. */
void sd_firmware_receive(SdFirmware *firmware, uint8_t byte, Cycle now);

/* Drops a command under way and its reply, closes the file, and stops the pulse. */
void sd_firmware_reset(SdFirmware *firmware);

void sd_firmware_state(SdFirmware *firmware, State *state);

#endif
