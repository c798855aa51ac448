/* What a source file has been made into. Start with a zeroed one. */
#ifndef KIMLAB_FILES_ASSEMBLY_H
#define KIMLAB_FILES_ASSEMBLY_H

#include "assembler/result.h"
#include "formats/source_map.h"

typedef struct {
    Image image;
    Buffer labels;   /* As ld65 writes them. */
    Buffer messages; /* Warnings and errors, in lines. */
    Buffer inputs;   /* The paths of the files that went into it, in lines. */
    SourceMap lines;
    AsmResult *result; /* The built-in assembler's; NULL if ca65 made the bytes. */
} Assembly;

#endif
