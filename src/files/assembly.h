/* How a source file is to be built, and what it has been made into. Start with zeroed ones. */
#ifndef KIMLAB_FILES_ASSEMBLY_H
#define KIMLAB_FILES_ASSEMBLY_H

#include "assembler/options.h"
#include "assembler/result.h"
#include "base/progress.h"
#include "formats/source_map.h"

typedef struct {
    const AsmOptions *options;
    bool may_start_ca65; /* For what the built-in assembler cannot do; and cc65, for C. */
    const Progress *progress;

    /* Optional, for an editor's unsaved text. What it calls missing is read from the disk. */
    AsmReader *read_first;
    void *context;
    const char *layout_path; /* Optional: a layout that only `read_first` can find. */
} AssembleHow;

typedef struct {
    Image image;
    Buffer labels;   /* As ld65 writes them. */
    Buffer messages; /* Warnings and errors, in lines. */
    Buffer inputs;   /* The paths of the files that went into it, in lines. */
    SourceMap lines;
    bool uses_teletype; /* Known only of C. */
    AsmResult *result;  /* The built-in assembler's; NULL if ca65 made the bytes. */
} Assembly;

#endif
