/* Undoes what editors, terminals and punches do to text, so that the readers see only ASCII. */
#ifndef KIMLAB_FORMATS_PLAIN_TEXT_H
#define KIMLAB_FORMATS_PLAIN_TEXT_H

#include <stdbool.h>

#include "base/buffer.h"

typedef enum {
    PLAIN_TEXT_BINARY,   /* Full of control codes. */
    PLAIN_TEXT_DOUBTFUL, /* Text if it holds a program; otherwise likelier to be machine code. */
    PLAIN_TEXT_CERTAIN,
} PlainTextVerdict;

/* Takes UTF-8, -16 and -32, code pages and any parity. Appends printable ASCII, tabs and LF line
 * ends to `text`. Fill, control codes and ANSI sequences are dropped; other letters become '?'. */
PlainTextVerdict plain_text_decode(const uint8_t *bytes, size_t size, Buffer *text);

/* A lighter touch, for sources and label files, whose other characters must stay: appends the text
 * without a byte-order mark, a closing Ctrl-Z, lone CRs or wide characters. True if it had any. */
bool plain_text_tidy(const uint8_t *bytes, size_t size, Buffer *text);

#endif
