/* The sources that kimlab brings: the library's, and the templates for new programs.
 *
 * Text that is in no file has a path in a folder that does not exist, such as
 * <kimlab>/clock/clock.s or <new>/leds.s. */
#ifndef KIMLAB_EDITOR_BUILT_IN_H
#define KIMLAB_EDITOR_BUILT_IN_H

#include "host/path.h"
#include "lab/library.h"

#define NEW_FOLDER "<new>"

bool built_in_is_library_path(const char *path);

/* Whether the path names no place on the disk. */
bool built_in_is_unfiled(const char *path);

/* NULL unless the path is that of a text of the library. */
const LibraryText *built_in_find(const char *path);

void built_in_path(const LibraryText *text, char path[PATH_SIZE]);

/* The source of a library binary, such as `clock` or `link-send`; or NULL. */
const LibraryText *built_in_source_of(const char *binary);

typedef struct {
    const char *folder, *name; /* Of its file in programs/. */
    const char *title;
    const char *summary;
} Template;

enum { MOST_TEMPLATES = 8 };

typedef struct {
    const Template *items; /* The last is the empty one. */
    size_t count;
} TemplateList;

/* Those for a kind of board, as --board spells it. */
TemplateList built_in_templates(const char *board_name);

const char *built_in_template_text(const Template *template);

#endif
