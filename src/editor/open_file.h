/* A document together with its file: reading, saving, and changes made from outside. */
#ifndef KIMLAB_EDITOR_OPEN_FILE_H
#define KIMLAB_EDITOR_OPEN_FILE_H

#include "assembler/request.h"
#include "editor/document.h"
#include "editor/encoding.h"
#include "host/watch.h"

typedef enum {
    OUTSIDE_NONE,
    OUTSIDE_CHANGED, /* The file holds something else, and the user has yet to choose. */
    OUTSIDE_GONE,
} OutsideChange;

typedef struct {
    char path[PATH_SIZE];       /* Absolute, or as in editor/built_in.h. */
    char first_path[PATH_SIZE]; /* Of a new text. A running program knows it by that, even once
                                   saved. */
    Document document;
    TextEncoding encoding;
    uint64_t disk_hash; /* Of the bytes last read or written; 0 if there was no file. */
    FileWatch watch;
    OutsideChange outside;
    AsmDialect dialect;            /* The one that it seems to be in; or ASM_DIALECT_AUTO. */
    size_t dialect_lines;          /* How many lines it had when that was found out. */
    bool has_run;                  /* Then it is a source, whatever its name. */
    bool is_recovered;             /* And not saved since. */
    float top_offset, left_offset; /* How far the front end has scrolled it. */
} OpenFile;

OpenFile *open_file_new(const char *path, const char *text);

/* A file that is not there yet gives an empty text. NULL on failure. */
OpenFile *open_file_read(const char *path, Error *error);

void open_file_free(OpenFile *file);

bool open_file_is_source(const OpenFile *file);

/* Whether closing it would lose anything. */
bool open_file_is_unsaved(const OpenFile *file);

/* Whether the file on the disk, at this moment, holds something that the user has not seen. */
bool open_file_is_overtaken(const OpenFile *file);

/* Fails if the encoding lacks a character of the text. */
bool open_file_encode(const OpenFile *file, Buffer *bytes, Error *error);

/* From then on the file is the one at `path`. */
bool open_file_save(OpenFile *file, const char *path, Error *error);

/* Compares with the disk. A text without unsaved changes follows the file, and then the result is
 * true; any other is left alone, and `outside` says what has happened. */
bool open_file_compare(OpenFile *file);

/* The two answers to OUTSIDE_CHANGED. Undo brings back what the first replaces. */
bool open_file_take_theirs(OpenFile *file, Error *error);
void open_file_keep_ours(OpenFile *file);

#endif
