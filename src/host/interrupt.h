/* Ctrl-C and its kin as a request, so that files are completed and the terminal is restored. */
#ifndef KIMLAB_HOST_INTERRUPT_H
#define KIMLAB_HOST_INTERRUPT_H

#include <stdbool.h>

/* From now on SIGINT, SIGTERM and SIGHUP only set a flag, and a closed pipe or a file-size limit
 * is an ordinary write error. Under nohup, SIGHUP stays ignored. */
void host_catch_interrupts(void);

bool host_interrupted(void);

#endif
