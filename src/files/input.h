/* A file is identified once: here. Whoever gets it switches on its kind, and passes it on. */
#ifndef KIMLAB_FILES_INPUT_H
#define KIMLAB_FILES_INPUT_H

#include "host/host_file.h"

typedef enum {
    FILE_KIND_SCRIPT,
    FILE_KIND_SNAPSHOT,
    FILE_KIND_LABELS,
    FILE_KIND_SOURCE,
    FILE_KIND_BASIC,   /* A listing, to be typed into the library's BASIC. */
    FILE_KIND_TAPE,    /* Audio, or a TRS-80 .cas. */
    FILE_KIND_PROGRAM, /* All else, even what cannot be read: formats/ says what is wrong with it.
                        */
} FileKind;

/* A kind counts only where there is a use for it: `load` takes a paper tape named a.sym. */
typedef enum {
    INPUT_TO_OPEN = 1 << 0,     /* Any kind. */
    INPUT_TO_DESCRIBE = 1 << 1, /* A snapshot, a source, a listing, a tape or a program. */
    INPUT_TO_LOAD = 1 << 2,     /* A source, a listing, a tape or a program. */
    INPUT_TO_READ = 1 << 3,     /* A tape or a program. */
} InputPurpose;

typedef struct {
    FileKind kind;
    HostFile file; /* Of a script or a source, use only the name. */
} InputFile;

/* As host_file_open, it leaves a failure to whatever reads the file, and keeps `path`. */
void input_open(InputFile *input, const char *path, InputPurpose purpose);
void input_close(InputFile *input);

#endif
