/* The teletype commands of the KIM-1's monitor, from the terminal's side. Each begins and ends with
 * the monitor awaiting a command, and tries again when a character is lost. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_DIALOGUE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_DIALOGUE_H

#include "formats/image.h"
#include "instruments/teletype/upload/line.h"

enum {
    DIALOGUE_TRIES = 12,
    CELL_DUMP_END = 0x17F7, /* And the next. A dump overwrites them. */
};

/* Sends one RUBOUT, from which a board that has just been reset takes the speed. True if the prompt
 * follows. */
bool dialogue_ask_for_prompt(Line *line);

/* Reads up to the end of a prompt, if one is on its way. */
bool dialogue_await_prompt(Line *line);

/* Leaves the cell open. */
bool dialogue_read_cell(Line *line, uint16_t address, uint8_t *byte);

/* Stores the byte, and gives what the cell then holds. */
bool dialogue_write_cell(Line *line, uint16_t address, uint8_t byte, uint8_t *found);

/* Puts the block into `found` by way of Q, which cannot be interrupted: keep the block small. It
 * must end below FFFF. */
bool dialogue_dump(Line *line, ImageBlock block, Image *found);

/* Runs from the address. The program's output is left unread. False if the G has no echo; it is
 * never repeated, as the program may have started even so. */
bool dialogue_go(Line *line, uint16_t address);

#endif
