/* A user's -D, -I, --dialect and --cpu. It is a plain value; all zeroes is none of them. */
#ifndef KIMLAB_ASSEMBLER_OPTIONS_H
#define KIMLAB_ASSEMBLER_OPTIONS_H

#include "assembler/request.h"

enum { ASM_OPTION_LIMIT = 64, ASM_OPTIONS_BYTES = 8192 };

typedef enum { ASM_OPTION_DEFINE, ASM_OPTION_FOLDER, ASM_OPTION_DIALECT } AsmOption;

typedef struct {
    AsmDialect dialect;
    AsmCpu cpu; /* For a source that names none. */
    struct {
        AsmOption option;
        uint16_t offset; /* Into `text`. */
    } items[ASM_OPTION_LIMIT];
    size_t count, used_bytes;
    char text[ASM_OPTIONS_BYTES];
} AsmOptions;

/* A later definition of a name takes the place of an earlier one. */
bool asm_options_add(AsmOptions *options, AsmOption option, const char *value, Error *error);

/* Fills `values` with the definitions or the folders, and a NULL. Returns how many there are. */
size_t asm_options_list(const AsmOptions *options, AsmOption option,
                        const char *values[ASM_OPTION_LIMIT + 1]);

#endif
