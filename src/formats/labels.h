/* The label files of the usual assemblers. */
#ifndef KIMLAB_FORMATS_LABELS_H
#define KIMLAB_FORMATS_LABELS_H

#include "base/buffer.h"

/* Appends a line for each line of `text`: "al ADDRESS .NAME" for a label of ACME, 64tass, xa or
 * DASM, an empty one for a remark or a value that is no address, and any other line as it is. */
void labels_translate(const char *text, Buffer *vice_labels);

#endif
