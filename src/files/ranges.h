/* Ranges of memory as a command names them: FROM TO, or FROM-TO, parted by spaces or commas. */
#ifndef KIMLAB_FILES_RANGES_H
#define KIMLAB_FILES_RANGES_H

#include "formats/image.h"
#include "script/call.h"

/* Copies what the selected machine holds there into the image. Ranges may overlap. */
bool ranges_read(const Call *call, const char *text, Image *image);

/* Appends "0200-03FF, 1780-17E6". */
void ranges_describe(const Image *image, Buffer *text);

#endif
