/* Cuts command text into statements and words. A statement ends at `;` or the line's end, a word
 * that begins with `#` starts a comment, and quotes take \r \n \t \e \xHH \" and \\. Three
 * quotes at the end of a line open a block of lines, which are taken as they stand. */
#ifndef KIMLAB_SCRIPT_LEXER_H
#define KIMLAB_SCRIPT_LEXER_H

#include "base/buffer.h"
#include "base/error.h"

typedef struct {
    const char *text; /* Terminated, but a quoted one may hold NULs as well. */
    size_t size;
} Word;

/* Set `next` to the text and `line` to 1; leave the rest zero. */
typedef struct {
    const char *next;
    size_t line;          /* Of the statement last read. */
    size_t further_lines; /* That its blocks take up. */

    Word *words;
    size_t word_count;
    size_t word_capacity;
    Buffer storage;
} ScriptReader;

/* Reads the next statement into `words`; at the end of the text there are none. */
bool script_read(ScriptReader *reader, Error *error);
void script_reader_free(ScriptReader *reader);

#endif
