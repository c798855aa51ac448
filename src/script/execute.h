/* Running commands. */
#ifndef KIMLAB_SCRIPT_EXECUTE_H
#define KIMLAB_SCRIPT_EXECUTE_H

#include "script/command.h"

/* Runs the user's commands, and stops at the first that fails. Text with a fault of syntax, an
 * unknown command or a wrong number of arguments is not begun. */
bool lab_execute(Lab *lab, const char *commands, Error *error);

/* Whether the commands may run inside the pump of another: they let no time pass, ask nothing,
 * and leave the waiting command's work whole. */
bool lab_is_instant(const Lab *lab, const char *commands);

/* As lab_execute, for commands from somewhere else than the user. */
bool lab_execute_from(Lab *lab, const char *commands, const Source *source, Error *error);

/* Runs a .lab file; `dropped` as in Source. */
bool lab_execute_file(Lab *lab, const char *path, bool dropped, Error *error);

/* Runs a script that is embedded from programs/FOLDER/. */
bool lab_execute_library(Lab *lab, const char *folder, const char *name, Error *error);

/* Runs one command whose arguments are taken as they are. `words` ends with NULL. */
bool lab_execute_words(Lab *lab, const char *const *words, const Source *source, Error *error);

/* The same for a statement that has been read from a script, and may itself run others. */
bool lab_execute_statement(Lab *lab, const Word *words, size_t count, const Source *source,
                           Error *error);

/* NULL unless there is such a command, and it takes that many arguments. */
const Command *lab_check_statement(const Catalog *catalog, const Word *words, size_t count,
                                   Error *error);

#endif
