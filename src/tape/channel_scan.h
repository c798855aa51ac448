/* Finds the records of a file with several channels: first in their mix, then in single channels
 * wherever those may hold more. */
#ifndef KIMLAB_TAPE_CHANNEL_SCAN_H
#define KIMLAB_TAPE_CHANNEL_SCAN_H

#include "tape/audio/audio.h"
#include "tape/metered_pass.h"

/* The source of `pass` is `reader`, whose channels are being watched. */
void channel_scan(TapeScan *scan, MeteredPass *pass, AudioReader *reader);

#endif
