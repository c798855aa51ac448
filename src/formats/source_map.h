/* Which line of source each address comes from, and the other way round.
 * `SourceMap map = {0}` is an empty one. A program's map is put together with source_map_add_file
 * and source_map_add_line, and then merged into a machine's, which can be asked. */
#ifndef KIMLAB_FORMATS_SOURCE_MAP_H
#define KIMLAB_FORMATS_SOURCE_MAP_H

#include "base/buffer.h"
#include "base/error.h"
#include "formats/image.h"
#include "formats/source_text.h"

enum { SOURCE_MAP_MOST_FILES = 4096, SOURCE_MAP_MOST_TEXT_BYTES = 8 << 20 };

typedef enum {
    SOURCE_WITH_PROGRAM, /* It came with the bytes, and goes when others are loaded over them. */
    SOURCE_BY_HAND,      /* From a debug file that was opened by itself, perhaps before them. */
    SOURCE_ORIGIN_COUNT,
} SourceOrigin;

typedef struct {
    char *path;
    SourceText *text; /* As it was when the program was loaded; NULL if it could not be read. */
    SourceOrigin origin;
} SourceFile;

/* A run of bytes. A line can have several, as a `for` in C does. */
typedef struct {
    uint32_t file, line;
    uint16_t address;
    uint32_t size;
    bool is_code;
} SourceLine;

typedef struct {
    SourceFile *files;
    size_t file_count, file_capacity;
    SourceLine *lines; /* After a merge they are in the order of their addresses, and apart. */
    size_t line_count, line_capacity;
    uint32_t *by_address; /* Lines, counted from 1. */
    uint32_t edition;     /* Goes up with each change. */

    /* Only in a program's map, as ld65 writes labels: the names that were given a value, as in
     * `count = $10`. Many are variables, but any may be a plain number. */
    Buffer constants;
} SourceMap;

/* Takes over the text. Returns the file's index. */
uint32_t source_map_add_file(SourceMap *map, const char *path, SourceText *text,
                             SourceOrigin origin);

/* Of lines that share an address, code wins over data, and then the later one. */
void source_map_add_line(SourceMap *map, SourceLine line);

/* The newer lines replace those at their addresses, and all those of the same files. */
void source_map_merge(SourceMap *map, const SourceMap *newer);

/* Other bytes are being loaded. */
void source_map_forget(SourceMap *map, const Image *loaded);

/* NULL if no line has the address. */
const SourceLine *source_map_at(const SourceMap *map, uint16_t address);

/* The same, but only where the code of a line begins. */
const SourceLine *source_map_starting_at(const SourceMap *map, uint16_t address);

/* By the whole path, or by as much of its end as tells it from the others. NULL on failure. */
const SourceFile *source_map_find_file(const SourceMap *map, const char *name, Error *error);

/* By the whole path, however it is spelt. NULL if the map has no such file. */
const SourceFile *source_map_file(const SourceMap *map, const char *path);

/* The lowest code of that line, or of the next one that has any. NULL if none follows. */
const SourceLine *source_map_find_code(const SourceMap *map, const SourceFile *file, uint32_t line);

/* Appends "blink.s:12", and perhaps two spaces and the text of the line. */
void source_map_describe(const SourceMap *map, const SourceLine *line, bool with_text,
                         Buffer *text);

/* Leaves an empty map. */
void source_map_free(SourceMap *map);

#endif
