/* What a command is. Each area has a file with a CommandGroup, listed in lab/commands/groups.c.
 *
 * A command is plain blocking code. It checks all its arguments before it changes anything, lets
 * time pass with lab_wait, and gives its result with call_print. */
#ifndef KIMLAB_LAB_COMMAND_H
#define KIMLAB_LAB_COMMAND_H

#include "lab/lab.h"
#include "lab/script.h"

enum { ANY_NUMBER = 1 << 20 };

typedef struct Command Command;

typedef struct {
    Lab *lab;
    const Command *command;
    const Source *source;
    const Word *arguments;
    size_t count;
    Error *error;
} Call;

typedef enum {
    COMMAND_BLOCKS,  /* May let time pass, ask, or take long. */
    COMMAND_WAITS,   /* Only lets time pass, so a file may be loaded meanwhile. */
    COMMAND_INSTANT, /* See lab_is_instant. */
    COMMAND_LOOKS,   /* Instant, and changes nothing that the machine can sense. */
} CommandKind;

struct Command {
    const char *name;
    const char *usage; /* Of the arguments. */
    size_t fewest, most;
    CommandKind kind;
    bool (*run)(Call *call);
    const char *help;
};

typedef struct {
    const char *title;
    const Command *commands;
    size_t count;
} CommandGroup;

/* Ends with NULL. */
extern const CommandGroup *const command_groups[];

const Command *command_find(const char *name);

/* As lab_execute, for commands from somewhere else than the user. */
bool lab_execute_from(Lab *lab, const char *commands, const Source *source, Error *error);

/* Runs a .lab file; `dropped` as in Source. */
bool lab_execute_file(Lab *lab, const char *path, bool dropped, Error *error);

/* Runs a script that is embedded from programs/FOLDER/. */
bool lab_execute_library(Lab *lab, const char *folder, const char *name, Error *error);

/* Runs one command whose arguments are taken as they are. `words` ends with NULL. */
bool lab_execute_words(Lab *lab, const char *const *words, const Source *source, Error *error);

#endif
