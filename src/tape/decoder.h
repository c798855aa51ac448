/* One pass over a recording: looks for each format in turn, and reads whatever it locks on to. */
#ifndef KIMLAB_TAPE_DECODER_H
#define KIMLAB_TAPE_DECODER_H

#include "tape/candidates.h"

/* Reads the source to its end, and fills the empty `candidates`. `progress` hears only of the
 * work that follows the source's end. */
void decoder_listen(Candidates *candidates, const TapeSource *source, const Progress *progress);

#endif
