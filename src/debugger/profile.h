/* Where the cycles go. `Profile profile = {0}` is off and empty. */
#ifndef KIMLAB_DEBUGGER_PROFILE_H
#define KIMLAB_DEBUGGER_PROFILE_H

#include "debugger/instruction.h"
#include "history/coverage.h"

typedef struct {
    Cycle cycles;
    uint64_t runs;
} ProfileCount;

typedef struct {
    bool on;
    ProfileCount *counts; /* By address; NULL until it is first on. */
    /* The same cycles, but those of code without lines count for the JSR in a line that called it.
     */
    Cycle *line_cycles;
    uint16_t caller;
    bool has_caller;
    Cycle total_cycles;
    Coverage counted;
} Profile;

typedef struct {
    uint16_t address;
    char name[SYMBOL_NAME_SIZE]; /* By symbol, code without one is counted by the page. */
    ProfileCount count;          /* By symbol, the runs are those of its first instruction. */
} ProfileRow;

/* By line, code that has none is counted by symbol. */
typedef enum { PROFILE_BY_SYMBOL, PROFILE_BY_ADDRESS, PROFILE_BY_LINE } ProfileOrder;

/* Counts from zero. */
void profile_start(Profile *profile);

/* After the instruction has run. The start of an interrupt counts for its handler. */
void profile_add(Profile *profile, const Instruction *instruction, const Mos6502 *cpu,
                 const SourceMap *lines);

ProfileCount profile_of_line(const Profile *profile, const SourceLine *line);

/* Fills in the rows with the most cycles, those first. Returns how many. */
size_t profile_top(const Profile *profile, const Lab *lab, ProfileOrder order, ProfileRow *rows,
                   size_t most);

void profile_free(Profile *profile);

#endif
