/* Corsham's SD card system on the user port, with a folder of the host for its card.
 *
 *   PA0-PA7   data, both ways
 *   PB0       DIRECTION, from the board: high while the board sends
 *   PB1       STROBE, from the board
 *   PB2       ACK, to the board: low at rest
 *   sd.pulse  the periodic pulse, for an interrupt: high at rest
 */
#ifndef KIMLAB_CARDS_SD_SD_H
#define KIMLAB_CARDS_SD_SD_H

#include "bench/device.h"
#include "cards/sd/firmware.h"

typedef struct {
    Device device;
    Listener handshake;
    Driver pins;
    Event pulse_edge;
    SdFirmware firmware;
    bool strobe;    /* As last seen. */
    bool ack;       /* As driven. */
    bool has_taken; /* ACK is high for a byte from the board. */
    bool is_offering;
    bool is_pulsing;
    Cycle reset_seen_at;

    char started_folder[PATH_SIZE]; /* The one whose SD.CFG has been followed. */
    bool is_started;
    bool started_from_host;
    Buffer config_warnings;
    double kept_at_s;
} SdCard;

extern const DeviceOps sd_ops;

/* Appends lines on the folder, the drives and the open file. */
void sd_describe(const SdCard *card, Buffer *text);

#endif
