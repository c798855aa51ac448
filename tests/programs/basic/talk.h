/* Talking to the library's BASIC on the rig's teletype. */
#ifndef KIMLAB_TESTS_PROGRAMS_BASIC_TALK_H
#define KIMLAB_TESTS_PROGRAMS_BASIC_TALK_H

#include "teletype/rig.h"

/* The rig, with BASIC at its prompt. */
void talk_add_fixture(TCase *tests);

/* Types lines that are parted by LF, and runs until BASIC waits again. Returns what was printed
 * from the end of the last line's echo on, with LF for a line end, and without a last "OK". */
const char *say(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs until BASIC waits. Returns what was printed since this or `say` last returned. */
const char *hear(void);

#endif
