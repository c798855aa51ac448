/* What the pieces of one line are, for colouring. It needs no other line and allocates nothing. */
#ifndef KIMLAB_ASSEMBLER_HIGHLIGHT_H
#define KIMLAB_ASSEMBLER_HIGHLIGHT_H

#include "assembler/request.h"

typedef enum {
    ASM_TOKEN_LABEL, /* A name being defined. */
    ASM_TOKEN_MNEMONIC,
    ASM_TOKEN_DIRECTIVE,
    ASM_TOKEN_NAME, /* A name being used, or a macro being called. */
    ASM_TOKEN_REGISTER,
    ASM_TOKEN_NUMBER,
    ASM_TOKEN_STRING,
    ASM_TOKEN_PUNCTUATION,
    ASM_TOKEN_COMMENT,
} AsmTokenKind;

typedef struct {
    AsmTokenKind kind;
    size_t start, size; /* In bytes. */
} AsmToken;

/* `line` ends with a NUL or a line end. Blanks make no token. Returns how many were stored. */
size_t asm_highlight(AsmDialect dialect, const char *line, AsmToken *tokens, size_t capacity);

#endif
