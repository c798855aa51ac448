/* The standard streams, and others that the program has inherited. */
#ifndef KIMLAB_HOST_STREAMS_H
#define KIMLAB_HOST_STREAMS_H

#include <stdbool.h>

enum { STREAM_NONE = -1 };

/* Call first. A standard stream that is closed would be the next file to be opened, and results
 * would be printed into that. It stays unusable, but its number is taken. */
void streams_reserve(void);

/* Whether writing to standard output has failed because nobody reads it any more. */
bool streams_output_is_abandoned(void);

/* The descriptor that writes to this file, such as /dev/stdout or /dev/fd/3; or STREAM_NONE. */
int streams_find(const char *path);

#endif
