/* Any text as one word of a command. */
#ifndef KIMLAB_BASE_QUOTE_H
#define KIMLAB_BASE_QUOTE_H

#include "base/buffer.h"

/* The letters that may follow a backslash, and what each stands for. */
extern const char quote_escape_letters[], quote_escape_values[];

/* Appends the bytes as one word, quoted, so that they are never taken for commands. */
void quote_bytes(Buffer *script, const void *bytes, size_t size);
void quote_text(Buffer *script, const char *text);

#endif
