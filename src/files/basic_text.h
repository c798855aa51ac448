/* The library's BASIC as it lies in a board's memory. Looking at it disturbs nothing, so a program
 * can be saved while it runs. programs/basic/tokens.inc gives the form of a line. */
#ifndef KIMLAB_FILES_BASIC_TEXT_H
#define KIMLAB_FILES_BASIC_TEXT_H

#include "base/buffer.h"
#include "board/board.h"
#include "formats/image.h"

#define BASIC_PROGRAM "basic"

/* The address of one of the interpreter's labels, whatever symbols the user has loaded. */
uint16_t basic_address(const char *label);

bool basic_is_in_memory(const Board *board);

/* Whether BASIC is there, with at least one line. */
bool basic_has_program(const Board *board);

/* The bytes that hold it. */
ImageBlock basic_program_bytes(const Board *board);

/* Whether it has changed since it was loaded or saved; and saying that it has not. */
bool basic_is_unsaved(const Board *board);
void basic_note_saved(Board *board);

/* Appends the program as LIST prints it, with LF after each line. Fails if it is damaged. */
bool basic_text(const Board *board, Buffer *text, Error *error);

#endif
