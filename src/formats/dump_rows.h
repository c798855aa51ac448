/* Inside src/formats: the rows of a dump or listing, checked against each other. Their addresses
 * and their source are the only check there is on the number of bytes in them. */
#ifndef KIMLAB_FORMATS_DUMP_ROWS_H
#define KIMLAB_FORMATS_DUMP_ROWS_H

#include "formats/reader.h"
#include "formats/statement.h"

enum { FULL_ROW_BYTES = 4 }; /* A gap after a shorter row is more often meant than not. */

typedef struct {
    size_t line;
    ImageBlock block;
    size_t doubtful_line_count; /* Lines before it that start like rows, but are none. */
    bool follows_origin;        /* An address without bytes came before it. */
    bool follows_title;         /* Some other text did. */
    bool has_source;
    bool has_statement; /* Its source has a known operation. */
    StatementFacts statement;
} DumpRow;

/* For when all their bytes are stored. Rows that stood in several columns are sorted first. */
bool dump_rows_check(Reader *reader, DumpRow *rows, size_t count, bool are_in_columns);

#endif
