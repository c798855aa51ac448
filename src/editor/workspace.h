/* All the files that are open in the editor. */
#ifndef KIMLAB_EDITOR_WORKSPACE_H
#define KIMLAB_EDITOR_WORKSPACE_H

#include "editor/built_in.h"
#include "editor/recent.h"
#include "editor/recovery.h"
#include "files/assemble.h"

typedef struct {
    OpenFile *file;
    RecoveryCopy copy;
} WorkspaceEntry;

typedef struct Workspace {
    WorkspaceEntry *entries;
    size_t count, capacity;
    OpenFile *current; /* NULL only if none is open. */
    RecentFiles recent;
    char
        launched[PATH_SIZE]; /* The source last run since a library program was chosen, or empty. */
    uint32_t showings;       /* Goes up whenever a file or a line is asked for. */
} Workspace;

/* Starts with the unsaved text that earlier windows have left. It is usable even on failure. */
bool workspace_init(Workspace *workspace, Error *error);

/* Unsaved text stays in its recovery copy, as workspace_keep last wrote it. */
void workspace_free(Workspace *workspace);

/* NULL if it is not open. */
OpenFile *workspace_find(const Workspace *workspace, const char *path);

/* These make the file the current one. A `line`, from 1, also moves the caret. */
void workspace_show(Workspace *workspace, OpenFile *file, size_t line);
bool workspace_open(Workspace *workspace, const char *path, size_t line, Error *error);
void workspace_new(Workspace *workspace, const Template *template);

/* `path` is in NEW_FOLDER, and not open yet. */
OpenFile *workspace_add_new(Workspace *workspace, const char *path, const char *text);

/* The sources of all the binaries of a library program. False if there is no such program. */
bool workspace_open_program(Workspace *workspace, const char *name);

/* Discards what is unsaved. */
void workspace_close(Workspace *workspace, OpenFile *file);

/* Refuses a path that is open in another tab. */
bool workspace_save(Workspace *workspace, OpenFile *file, const char *path, Error *error);

size_t workspace_index(const Workspace *workspace, const OpenFile *file);

/* Whether a program that reads only the disk sees that source as it is here. `workspace` may be
 * NULL. */
bool workspace_is_on_disk(const Workspace *workspace, const char *path);

/* Brings the recovery copies up to date. */
bool workspace_keep(Workspace *workspace, Error *error);

/* Call a few times a second. Returns a file that has followed an outside change, or NULL. */
const OpenFile *workspace_poll(Workspace *workspace);

/* Has the assembler read open files as they are here, saved or not, and the library's as well.
 * `workspace` may be NULL. `layout` is room for a path, and must last as long as `how`. */
void workspace_lend_texts(Workspace *workspace, const char *path, AssembleHow *how,
                          char layout[PATH_SIZE]);

#endif
