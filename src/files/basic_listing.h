/* A BASIC program as a text file, made ready to be typed. */
#ifndef KIMLAB_FILES_BASIC_LISTING_H
#define KIMLAB_FILES_BASIC_LISTING_H

#include "base/buffer.h"
#include "base/error.h"

enum { BASIC_LINE_CHARACTERS = 255, BASIC_HIGHEST_LINE = 63999 };

typedef struct {
    size_t file_line; /* From 1. */
    unsigned number;
    size_t start, size; /* In the listing's `keys`, with the CR. */
} BasicLine;

typedef struct {
    Buffer keys;
    BasicLine *lines;
    size_t count;
    bool ends_with_run;
    Buffer warnings; /* Each is ended by LF. */
} BasicListing;

bool basic_listing_is_named(const char *path);

/* Takes ASCII text whose lines end in CR. A line without a number is left out with a warning.
 * Fails, naming the place in `name`, for a line that BASIC is sure to refuse, or if there is no
 * program at all. Start with a zeroed listing, and free it in either case. */
bool basic_listing_read(BasicListing *listing, const char *name, const Buffer *text, Error *error);

void basic_listing_free(BasicListing *listing);

#endif
