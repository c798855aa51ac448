/* The monitor and the programs of programs/, as the build embeds them. */
#ifndef KIMLAB_LAB_LIBRARY_H
#define KIMLAB_LAB_LIBRARY_H

#include "formats/image.h"

typedef struct {
    uint16_t address;
    uint32_t size;
    const uint8_t *bytes; /* NULL for space that is only reserved. */
    bool user_data;       /* The user's own work goes here, as against the program's scratch. */
} LibraryBlock;

typedef struct {
    const char *name;
    const char *labels; /* As ld65 writes them. */
    const LibraryBlock *blocks;
    size_t block_count;
} LibraryBinary;

/* A .lab script, a source, an include or a layout. */
typedef struct {
    const char *folder;
    const char *name;
    const char *text;
} LibraryText;

typedef struct {
    const char *name;
    const char *group;
    const char *title;
    const char *summary;
    const char *keywords; /* Further words that a search finds it by. */
} LibraryProgram;

/* Each ends with an entry of NULLs. The programs are in the menu's order. */
extern const LibraryBinary library_binaries[];
extern const LibraryText library_texts[];
extern const LibraryProgram library_programs[];

/* NULL if there is none of that name. */
const LibraryBinary *library_find_binary(const char *name);
const LibraryText *library_find_text(const char *folder, const char *name);
const LibraryProgram *library_find_program(const char *name);

/* Adds the binary's bytes to the image. */
void library_image(const LibraryBinary *binary, Image *image);

#endif
