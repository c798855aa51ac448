/* The instructions that have run: the latest in memory, and all of them in a file if one is open.
 * `Tracer tracer = {0}` is off. */
#ifndef KIMLAB_DEBUGGER_TRACER_H
#define KIMLAB_DEBUGGER_TRACER_H

#include "debugger/instruction.h"
#include "history/coverage.h"
#include "host/file.h"

enum { TRACER_RECENT = 1000, TRACER_FILE_LIMIT_BYTES = 1 << 30 };

typedef struct {
    bool on;
    Instruction recent[TRACER_RECENT];
    size_t recent_count, next;
    NewFile *file; /* NULL if there is none. */
    size_t file_bytes;
    Coverage written; /* To that file. */
    Buffer line;
} Tracer;

/* `path` may be NULL. An earlier file is completed. */
bool tracer_start(Tracer *tracer, const char *path, Error *error);
bool tracer_stop(Tracer *tracer, Error *error);

/* To the memory, and to the file, which must be open. */
void tracer_add(Tracer *tracer, const Instruction *instruction);
void tracer_write(Tracer *tracer, Lab *lab, const Instruction *instruction);

/* Takes out of memory what is no longer in the past. */
void tracer_forget_from(Tracer *tracer, Cycle cycle);

/* 0 is the oldest. */
const Instruction *tracer_recent(const Tracer *tracer, size_t index);

/* Appends a line as the file has it. */
void tracer_line(const Lab *lab, const Instruction *instruction, Buffer *text);

void tracer_free(Tracer *tracer);

#endif
