/* The label files of ld65 and other assemblers, and ld65's debug files, which have source lines
 * too. */
#ifndef KIMLAB_FILES_LABEL_FILE_H
#define KIMLAB_FILES_LABEL_FILE_H

#include "host/host_file.h"
#include "lab/lab.h"

/* By its extension. */
bool label_file_is_one(const char *path);

/* These say where the symbols came from. */
bool label_file_read(Lab *lab, const HostFile *file, Error *error);
bool label_file_load(Lab *lab, const char *path, Error *error);

/* Loads NAME.dbg, and NAME.lbl or the like, if there are such for the program NAME.EXT. A fault is
 * a warning. */
void label_file_load_beside(Lab *lab, const char *program_path);

#endif
