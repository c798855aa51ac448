/* What a source wants on the bench when it is launched, as a comment line says it:
 *
 *     ; Needs: dac, keypad
 *
 * The words are a closed list, so that a source can never give a command. */
#ifndef KIMLAB_EDITOR_NEEDS_H
#define KIMLAB_EDITOR_NEEDS_H

#include "lab/library.h"

#define NEEDS_WORD "Needs:"

typedef enum { NEED_KEYPAD, NEED_TELETYPE, NEED_DAC, NEED_TIMER_IRQ, NEED_COUNT } Need;

typedef struct {
    bool wanted[NEED_COUNT];
    const LibraryText *stands_in_for; /* The library source of which this is a copy, or NULL. */
} Needs;

/* `text` has LF or CR LF line ends. Words that are not on the list are the author's own prose. */
Needs needs_read(const char *path, const char *text);

#endif
