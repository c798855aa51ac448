/* One pass over a recording: looks for each format in turn, and reads whatever it locks on to. */
#ifndef KIMLAB_TAPE_DECODER_H
#define KIMLAB_TAPE_DECODER_H

#include "tape/scan.h"

/* Reads the source to its end, and fills in the scan's records. `progress` hears only of the
 * work that follows the source's end. */
void decoder_find_records(TapeScan *scan, const TapeSource *source, const Progress *progress);

/* The same for the bytes of a .cas file; also sets the duration and the envelope. */
void decoder_read_cas(TapeScan *scan, const uint8_t *bytes, size_t size);

/* Gives records that have no time of their own that of the signal which they would make. */
void decoder_lay_out(TapeScan *scan);

#endif
