#ifndef KIMLAB_BOARDS_KIM_ROM_H
#define KIMLAB_BOARDS_KIM_ROM_H

#include "boards/kim/parts.h"

enum { ROM_CHIP_SIZE = KIM_ROM_SIZE / 2 };

/* Reads the user's dump. `files` is FILE, in any memory format and of 2K or more, or FILE,FILE, the
 * two 1K chips in either order; both are relative to the file `beside`, which may be empty. */
bool kim_read_rom(const char *files, const char *beside, BoardRom *sockets, Error *error);

#endif
