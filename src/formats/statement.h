/* Inside src/formats: the source column of a listing, as a check on the bytes beside it. */
#ifndef KIMLAB_FORMATS_STATEMENT_H
#define KIMLAB_FORMATS_STATEMENT_H

#include "formats/span.h"

bool statement_is_mnemonic(Span word);

/* A mnemonic or a directive. */
bool statement_is_operation(Span word);

/* From the operation on, without a label. Empty if `source` is no statement. */
Span statement_find(Span source);

/* Whether the statement is the instruction that `opcode` stands for. */
bool statement_has_opcode(Span source, uint8_t opcode);

typedef struct {
    bool is_instruction;
    bool runs_on;          /* The processor always goes on to the next address. */
    bool is_fill;          /* It makes any number of bytes. */
    size_t size;           /* How many bytes it makes at least; 0 if that is unknown. */
    const char *objection; /* How the bytes disagree with it; NULL if they do not. */
} StatementFacts;

/* `bytes` has the first three of the row's `byte_count` bytes, filled up with zeroes. */
StatementFacts statement_check(Span source, uint16_t address, const uint8_t *bytes,
                               size_t byte_count);

#endif
