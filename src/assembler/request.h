/* What the assembler is asked to do. */
#ifndef KIMLAB_ASSEMBLER_REQUEST_H
#define KIMLAB_ASSEMBLER_REQUEST_H

#include "base/buffer.h"
#include "base/error.h"

/* In the order in which they are tried when the source gives no sign of its own. */
typedef enum {
    ASM_DIALECT_AUTO,
    ASM_DIALECT_CA65,
    ASM_DIALECT_EASY6502,
    ASM_DIALECT_64TASS,
    ASM_DIALECT_ACME,
    ASM_DIALECT_AS65,
    ASM_DIALECT_VASM,
    ASM_DIALECT_KOWALSKI,
    ASM_DIALECT_TASM,
    ASM_DIALECT_CA65_LOOSE,
    ASM_DIALECT_DASM,
    ASM_DIALECT_XA,
    ASM_DIALECT_MOS,
    ASM_DIALECT_MASSWERK,
    ASM_DIALECT_GENERIC,
    ASM_DIALECT_COUNT,
} AsmDialect;

/* By AsmDialect, and ended by NULL, as parse_choice wants them. */
extern const char *const ASM_DIALECT_NAMES[ASM_DIALECT_COUNT + 1];

typedef enum { ASM_CPU_6502, ASM_CPU_65C02 } AsmCpu;

typedef enum { ASM_READ_DONE, ASM_READ_MISSING, ASM_READ_FAILED } AsmReadStatus;

/* Appends a file to `content`. A missing one makes the assembler look in the next folder, and only
 * ASM_READ_FAILED fills in `error`. Text is ASCII or UTF-8, with any line ends. */
typedef AsmReadStatus AsmReader(void *context, const char *path, bool is_text, Buffer *content,
                                Error *error);

typedef struct {
    const char *path; /* Of the main source, which is read like any other file. */
    AsmReader *read;
    void *context;

    /* The rest may be left zero. The lists end with NULL. */
    AsmDialect dialect;
    AsmCpu cpu;                         /* Until the source chooses another. */
    const char *const *definitions;     /* "NAME", which gives 1, or "NAME=VALUE". */
    const char *const *include_folders; /* Searched after the folder of the including file. */
    const char *layout_path;            /* An ld65 configuration, for a source in ca65's dialect. */
} AsmRequest;

#endif
