/* Finds the records of a file with several channels: first in their mix, then in single channels
 * wherever those may hold more. */
#ifndef KIMLAB_TAPE_CHANNEL_SCAN_H
#define KIMLAB_TAPE_CHANNEL_SCAN_H

#include "tape/audio/audio.h"
#include "tape/pass.h"

/* The meter's source is `reader`, whose channels are being watched. */
void channel_scan(TapeScan *scan, TapePass *pass, AudioReader *reader);

#endif
