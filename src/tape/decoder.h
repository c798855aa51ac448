/* One pass over a recording: looks for each format in turn, and reads whatever it locks on to. */
#ifndef KIMLAB_TAPE_DECODER_H
#define KIMLAB_TAPE_DECODER_H

#include "tape/findings.h"

/* Reads the source to its end, and fills the empty `findings`. `progress` hears only of the
 * work that follows the source's end. */
void decoder_listen(Findings *findings, const TapeSource *source, const Progress *progress);

/* Fills in the records, the duration and the envelope from the bytes of a .cas file. */
void decoder_read_cas(TapeScan *scan, const uint8_t *bytes, size_t size);

/* Gives records that have no time of their own that of the signal which they would make. */
void decoder_lay_out(TapeScan *scan);

#endif
