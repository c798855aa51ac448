#include "host/interrupt.h"

#include <stdatomic.h>

#include "host/windows/win32.h"

static atomic_bool interrupted;

/* Runs in a thread of its own. When the console is being closed, Windows ends the program as soon
 * as this returns, or else after a few seconds. */
static BOOL WINAPI note_interrupt(DWORD event)
{
    interrupted = true;
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        Sleep(INFINITE);
    }
    return TRUE;
}

void host_catch_interrupts(void)
{
    SetConsoleCtrlHandler(note_interrupt, TRUE);
}

bool host_interrupted(void)
{
    return interrupted;
}
