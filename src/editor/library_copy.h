/* Saving a library program's source as the user's own. */
#ifndef KIMLAB_EDITOR_LIBRARY_COPY_H
#define KIMLAB_EDITOR_LIBRARY_COPY_H

#include "editor/workspace.h"

/* As workspace_save. For a source of the library it also writes the layout and the program's own
 * includes beside it, and adds the line that names its bench. It replaces none of those files: if
 * one is there with other content, nothing is written. */
bool library_copy_save(Workspace *workspace, OpenFile *file, const char *path, Error *error);

#endif
