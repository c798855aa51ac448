#include "lab/library.h"

#include <string.h>

#include "base/text.h"

const LibraryBinary *library_find_binary(const char *name)
{
    for (const LibraryBinary *binary = library_binaries; binary->name; binary++) {
        if (text_equal_nocase(binary->name, name)) {
            return binary;
        }
    }
    return NULL;
}

const LibraryText *library_find_text(const char *folder, const char *name)
{
    for (const LibraryText *text = library_texts; text->name; text++) {
        if (strcmp(text->folder, folder) == 0 && strcmp(text->name, name) == 0) {
            return text;
        }
    }
    return NULL;
}

const LibraryProgram *library_find_program(const char *name)
{
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        if (text_equal_nocase(program->name, name)) {
            return program;
        }
    }
    return NULL;
}

void library_image(const LibraryBinary *binary, Image *image)
{
    for (size_t i = 0; i < binary->block_count; i++) {
        const LibraryBlock *block = &binary->blocks[i];
        if (block->bytes) {
            image_put_bytes(image, block->address, block->bytes, block->size);
        }
    }
}
