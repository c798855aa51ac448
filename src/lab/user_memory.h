/* Tells whether the RAM holds work of the user's, so that it is not discarded unasked. */
#ifndef KIMLAB_LAB_USER_MEMORY_H
#define KIMLAB_LAB_USER_MEMORY_H

#include "formats/image.h"
#include "kim/board.h"

typedef struct {
    uint8_t accepted[0x10000]; /* The RAM as the library left it. */
    bool scratch[0x10000];     /* Cells that the monitor or the program change by themselves. */
    bool loaded[0x10000];      /* Cells that a file of the user's has filled. */
    bool edited;               /* A command has written to memory what no file holds. */
    uint32_t clearings;        /* Counts the times that all of it was replaced, in this run. */
    uint32_t loads;            /* Counts the bytes that files have brought, in this run. */
} UserMemory;

/* From now on only the monitor's cells and the stack's top are scratch. */
void user_memory_reset(UserMemory *memory, const KimBoard *board);
void user_memory_add_scratch(UserMemory *memory, uint16_t address, size_t size);

/* What the RAM now holds is not the user's. */
void user_memory_accept(UserMemory *memory, const KimBoard *board);

void user_memory_note_loaded(UserMemory *memory, uint16_t cell, uint8_t byte);

/* Whether the cell was changed by something other than the library or a loaded file. */
bool user_memory_holds_work(const UserMemory *memory, const KimBoard *board, uint16_t cell);

/* Whether anything is in the RAM that no file holds; and whether that or a loaded file is. */
bool user_memory_is_unsaved(const UserMemory *memory, const KimBoard *board);
bool user_memory_changed(const UserMemory *memory, const KimBoard *board);

/* Moves on to the next run of loaded or changed cells, small gaps included. Start with {0}. */
bool user_memory_next_stretch(const UserMemory *memory, const KimBoard *board, ImageBlock *stretch);

/* The stretch that is most likely the user's program. Its size is 0 if there is none. */
ImageBlock user_memory_main_stretch(const UserMemory *memory, const KimBoard *board);

void user_memory_state(UserMemory *memory, State *state);

#endif
