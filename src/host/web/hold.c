#include "host/hold.h"

/* A tab has the files in its own memory, and cannot tell whether another tab is open. A new tab
 * therefore gets a copy of what the others have not saved. */
bool file_hold(const char *path, FileHold *hold)
{
    (void)path;
    hold->descriptor = 0;
    return true;
}

void file_let_go(const char *path, FileHold hold)
{
    (void)path;
    (void)hold;
}
