/* What comes of assembling. Files are indexes into `files`; lines and columns count from 1. */
#ifndef KIMLAB_ASSEMBLER_RESULT_H
#define KIMLAB_ASSEMBLER_RESULT_H

#include "assembler/request.h"
#include "formats/image.h"

enum { ASM_MESSAGE_SIZE = 240, ASM_DIAGNOSTIC_LIMIT = 200 };

typedef struct {
    uint32_t file;
    uint32_t line;   /* 0 for the file as a whole. */
    uint32_t column; /* In bytes. */
} AsmPlace;

/* One that arises inside a macro stands at the call, and its hint names the macro's line. */
typedef struct {
    AsmPlace place;
    bool is_error; /* Otherwise a warning. */
    char message[ASM_MESSAGE_SIZE];
    char hint[ASM_MESSAGE_SIZE]; /* What to do about it; empty for the source's own messages. */
} AsmDiagnostic;

typedef struct {
    char *name; /* With its scopes: "print::loop", and "print@loop" for a local label. */
    int64_t value;
    bool is_label; /* An address, as opposed to a constant. ca65's := and .export make one too. */
    bool is_local; /* Known only as far as the next ordinary label, or within a zone. */
    AsmPlace place;
} AsmSymbol;

/* Bytes from a macro belong to the line that calls it. A line in a loop has several entries. */
typedef struct {
    uint32_t file, line;
    uint16_t address;      /* Where the bytes run. */
    uint16_t load_address; /* Where they are in the image; it differs for code that is copied. */
    uint32_t size;
    bool is_instruction;
    AsmCpu cpu;
} AsmLine;

typedef struct {
    Image image;
    uint16_t start;      /* The first instruction in the source, or else the lowest byte... */
    bool is_start_given; /* ...unless the source names it, as in `end main`. */
    AsmDialect dialect;  /* Never ASM_DIALECT_AUTO. */
    bool has_met_limit;
    bool lacks_feature; /* An error is about something that only the real assembler has. */
    bool wants_layout;  /* It has segments or linker symbols that only a .cfg file can place. */

    AsmDiagnostic *diagnostics; /* In the order of the source; at most ASM_DIAGNOSTIC_LIMIT. */
    size_t diagnostic_count, error_count;
    AsmSymbol *symbols; /* In the order of their definitions. Unnamed labels are left out. */
    size_t symbol_count;
    AsmLine *lines; /* In the order of the source. */
    size_t line_count;
    char **files; /* The paths that were read; the main source is the first. */
    size_t file_count;
} AsmResult;

/* Appends "FILE:LINE:COLUMN: error: MESSAGE; HINT", with no line end. */
void asm_describe(const AsmResult *result, const AsmDiagnostic *diagnostic, Buffer *text);

/* Takes NULL too. */
void asm_result_free(AsmResult *result);

#endif
