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

void library_monitor_rom(uint8_t rom[KIM_ROM_SIZE])
{
    const LibraryBinary *monitor = library_find_binary("monitor");
    memset(rom, 0xFF, KIM_ROM_SIZE);
    for (size_t i = 0; i < monitor->block_count; i++) {
        const LibraryBlock *block = &monitor->blocks[i];
        if (block->bytes) {
            memcpy(rom + (block->address - KIM_ROM_START), block->bytes, block->size);
        }
    }
}
