/* What a command is. Each area has a file with a CommandGroup, which the catalog lists.
 *
 * A command is plain blocking code. It checks all its arguments before it changes anything, lets
 * time pass with lab_wait, and gives its result with call_print. */
#ifndef KIMLAB_SCRIPT_COMMAND_H
#define KIMLAB_SCRIPT_COMMAND_H

#include "lab/lab.h"
#include "script/lexer.h"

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
    COMMAND_INSTANT, /* Takes no time and asks nothing, so it may run while another waits. */
    COMMAND_LOOKS,   /* Instant, and changes nothing that the machine can sense. */
} CommandKind;

/* What is to be known of a command without running it. */
typedef enum {
    COMMAND_READS_RESULT = 1,    /* So the result of the command before it is kept. */
    COMMAND_GOES_BACK = 2,       /* It needs history. */
    COMMAND_RUNS_FILE = 4,       /* Its last argument may name a script. */
    COMMAND_STORES_COMMANDS = 8, /* Its last argument is commands, for later. */
    COMMAND_QUITS = 16,
    COMMAND_TAKES_REST = 256,      /* A missing last argument is the rest of the script. */
    COMMAND_CHANGES_NOTHING = 512, /* As COMMAND_LOOKS, though it may take long. */
} CommandTrait;

/* For `if_stopped`: a stop is a way for it to end, or it says itself what is left. */
#define STOP_NEEDS_NO_WARNING ""

struct Command {
    const char *name;
    const char *usage; /* Of the arguments. */
    size_t fewest, most;
    CommandKind kind;
    bool (*run)(Call *call);
    const char *help;
    unsigned traits; /* CommandTrait bits. */
    /* What is left undone if the debugger stops the machine meanwhile. NULL gives a general
     * warning, so that no command can fall silent unnoticed. */
    const char *if_stopped;
};

/* The headings of `help`, in their order. */
typedef enum {
    SECTION_PANEL,
    SECTION_MEMORY,
    SECTION_FILES,
    SECTION_TIME,
    SECTION_TELETYPE,
    SECTION_TAPE_DECK,
    SECTION_PROGRAMS,
    SECTION_BENCH,
    SECTION_SCOPE,
    SECTION_INSTRUMENTS,
    SECTION_SNAPSHOTS,
    SECTION_BREAKPOINTS,
    SECTION_STEPPING,
    SECTION_INSPECTING,
    SECTION_SYMBOLS_TRACE_AND_PROFILE,
    SECTION_SCRIPTS,
    SECTION_LESSONS,
    SECTION_COUNT,
} HelpSection;

typedef struct CommandGroup {
    HelpSection section;
    const Command *commands;
    size_t count;
} CommandGroup;

/* For a device that has none. */
extern const CommandGroup no_commands;

/* NULL if there is none of that name. */
const Command *command_find(const Catalog *catalog, const char *name);

bool command_is_instant(const Command *command);

#endif
