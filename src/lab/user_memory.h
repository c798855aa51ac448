/* Tells whether the RAM holds work of the user's, so that it is not discarded unasked. */
#ifndef KIMLAB_LAB_USER_MEMORY_H
#define KIMLAB_LAB_USER_MEMORY_H

#include "board/board.h"
#include "formats/image.h"
#include "lab/loaded_files.h"

typedef struct {
    uint8_t accepted[0x10000]; /* The RAM as the library left it. */
    bool scratch[0x10000];     /* Cells that the monitor or the program change by themselves. */
    bool loaded[0x10000];      /* Cells that a file of the user's has filled. */
    bool missing[0x10000];     /* Cells that a damaged record should have filled. */
    bool edited;               /* A command has written to memory what no file holds. */
    uint32_t clearings;        /* Counts the times that all of it was replaced, in this run. */
    uint32_t loads;            /* Counts the bytes that files have brought, in this run. */
    LoadedFiles files;
} UserMemory;

/* From now on only the monitor's cells and the stack's top are scratch. */
void user_memory_reset(UserMemory *memory, const Board *board);
void user_memory_add_scratch(UserMemory *memory, uint16_t address, size_t size);

/* What the RAM now holds is not the user's. */
void user_memory_accept(UserMemory *memory, const Board *board);

void user_memory_note_loaded(UserMemory *memory, uint16_t cell, uint8_t byte);

/* Replaces `text` by "0210-021F, 0240-0243": the addresses in `range` that a damaged record left
 * out, and that nothing has filled since. False if there are none. */
bool user_memory_list_holes(const UserMemory *memory, const Board *board, ImageBlock range,
                            Buffer *text);

/* Changes whenever other contents come into memory. */
uint32_t user_memory_generation(const UserMemory *memory);

/* The cell that the monitor has open. */
typedef struct {
    uint16_t address;
    uint8_t byte;
} OpenCell;

OpenCell user_memory_open_cell(const Board *board);

/* After a slice of time: notes if the user has keyed or typed a byte into the cell that was open
 * before it. That is work even where comparing cannot tell: in scratch cells, and in the partner.
 */
void user_memory_note_keyed(UserMemory *memory, const Board *board, bool is_partner,
                            OpenCell before);

/* Whether the cell was changed by something other than the library or a loaded file. */
bool user_memory_holds_work(const UserMemory *memory, const Board *board, uint16_t cell);

/* Whether anything is in the RAM that no file holds; and whether that or a loaded file is. */
bool user_memory_is_unsaved(const UserMemory *memory, const Board *board);
bool user_memory_changed(const UserMemory *memory, const Board *board);

/* Moves on to the next run of loaded or changed cells, small gaps included. Start with {0}. */
bool user_memory_next_stretch(const UserMemory *memory, const Board *board, ImageBlock *stretch);

/* The stretch that is most likely the user's program. Its size is 0 if there is none. */
ImageBlock user_memory_main_stretch(const UserMemory *memory, const Board *board);

void user_memory_state(UserMemory *memory, State *state);

#endif
