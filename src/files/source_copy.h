/* ca65 stumbles over a byte-order mark and UTF-16, and takes lines that end in CR alone for one
 * line. A source like that, or one that includes such a file, is assembled from tidy copies. So is
 * text that an editor has not saved. */
#ifndef KIMLAB_FILES_SOURCE_COPY_H
#define KIMLAB_FILES_SOURCE_COPY_H

#include "assembler/request.h"
#include "host/scratch.h"

typedef struct {
    bool is_c; /* The owner sets these three. */
    AsmReader *read_first;
    void *context;

    char (*originals)[PATH_SIZE];
    size_t count, capacity; /* None if no copy is needed. */
} SourceCopies;

/* Fills `to_assemble` with `path` itself, or with the path of its copy. */
bool source_copies_make(SourceCopies *copies, const Scratch *scratch, const char *path,
                        char to_assemble[PATH_SIZE], Error *error);

/* Replaces the paths of the copies in `text` by those of their originals. */
void source_copies_name_originals(const SourceCopies *copies, const Scratch *scratch, Buffer *text);

void source_copies_free(SourceCopies *copies);

#endif
