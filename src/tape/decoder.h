/* One pass over a recording: looks for each format in turn, and reads whatever it locks on to. */
#ifndef KIMLAB_TAPE_DECODER_H
#define KIMLAB_TAPE_DECODER_H

#include "tape/findings.h"

/* Reads the source to its end, and fills the empty `findings`. `progress` hears only of the
 * work that follows the source's end. */
void decoder_listen(Findings *findings, const TapeSource *source, const Progress *progress);

#endif
