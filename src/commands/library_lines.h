/* The source lines of the library's programs. */
#ifndef KIMLAB_COMMANDS_LIBRARY_LINES_H
#define KIMLAB_COMMANDS_LIBRARY_LINES_H

#include "lab/lab.h"
#include "lab/library.h"

/* For a binary that is being installed in the selected machine. */
void library_lines_adopt(Lab *lab, const LibraryBinary *binary);

#endif
