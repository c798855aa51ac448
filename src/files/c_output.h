/* Turns what cc65's tools say of a C program into the terms of its source. `translated` is the
 * assembly text that `cc65 -g` has made. */
#ifndef KIMLAB_FILES_C_OUTPUT_H
#define KIMLAB_FILES_C_OUTPUT_H

#include "base/buffer.h"

/* Appends lines of "FILE:LINE: Error: ...". A place in the assembly text, whose path is
 * `translation`, becomes the C line that it comes from. */
void c_output_tidy_messages(const Buffer *said, const char *translation, const Buffer *translated,
                            Buffer *lines);

/* Appends a line for each file that was compiled or included and is not in `skipped_folder`. */
void c_output_list_inputs(const Buffer *translated, const char *skipped_folder, Buffer *paths);

/* Copies ld65's labels without those that the compiler has numbered. A C name is there both with
 * its underscore and without, which is the one to show. */
void c_output_name_labels(const Buffer *labels, Buffer *named);

#endif
