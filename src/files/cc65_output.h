/* Finds out from the files that ca65 and ld65 write where each byte of a program belongs. */
#ifndef KIMLAB_FILES_CC65_OUTPUT_H
#define KIMLAB_FILES_CC65_OUTPUT_H

#include "base/buffer.h"
#include "base/error.h"
#include "formats/image.h"

/* Copies a linker configuration, with "define = yes" for each segment that has a `run` of its own.
 * False if there is no such segment. */
bool cc65_ask_for_load_addresses(const Buffer *config, Buffer *asking);

/* From ld65's --dbgfile, which has the addresses to run at, and its labels, which have those to
 * load at where they differ. */
bool cc65_place_by_segments(const Buffer *debug_info, const Buffer *labels, const Buffer *binary,
                            Image *image, Error *error);

/* Appends a line for each source file that is not in `skipped_folder`. */
void cc65_list_inputs(const Buffer *debug_info, const char *skipped_folder, Buffer *paths);

/* .org changes the value of labels, but ld65 still packs the bytes end to end. Only the
 * assembler's listing tells where the programmer meant them to be. */
bool cc65_listing_has_org(const Buffer *listing);
bool cc65_place_by_listing(const Buffer *listing, const Buffer *binary, Image *image, Error *error);

#endif
