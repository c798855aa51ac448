/* One lab with a SYM-1 on it, made anew for each test. */
#ifndef KIMLAB_TESTS_SYM_RIG_H
#define KIMLAB_TESTS_SYM_RIG_H

#include "lab/lab.h"
#include "support/support.h"

extern Lab *lab;

void rig_add_fixture(TCase *tests);

/* Runs commands that must succeed. Returns what the last one printed. */
const char *run(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs commands that must fail. Returns the message. */
const char *run_failing(const char *commands);

/* Types on the teletype. Returns what is printed until the monitor waits again, without CRs. */
const char *converse(const char *keys);

/* All that the lab has told the user. */
const char *notices(void);

#endif
