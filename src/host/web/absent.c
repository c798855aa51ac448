/* What a web page does not have: other programs, a terminal, signals and a desktop. */
#include "host/console.h"
#include "host/desktop.h"
#include "host/interrupt.h"
#include "host/lock.h"
#include "host/process.h"
#include "host/streams.h"
#include "host/temporary.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN(misc-unused-parameters, readability-non-const-parameter) */

ProcessResult process_run(const char *const *arguments, double limit_s, const Progress *progress,
                          Buffer *output, Error *error)
{
    error_format(error,
                 "a web page cannot start other programs, such as %s; run it on your computer "
                 "and open the result here, or use kimlab for Windows or Linux",
                 arguments[0]);
    return PROCESS_STOPPED;
}

ConsoleKind host_console_open(void)
{
    return CONSOLE_STREAM;
}

void host_console_close(void)
{
}

bool host_console_prints_to_terminal(void)
{
    return false;
}

bool host_console_mixes_outputs(void)
{
    return false;
}

bool host_console_read(uint8_t *bytes, size_t size, size_t *count)
{
    *count = 0;
    return false;
}

void streams_reserve(void)
{
}

bool streams_output_is_abandoned(void)
{
    return false;
}

int streams_find(const char *path)
{
    return STREAM_NONE;
}

void host_catch_interrupts(void)
{
}

bool host_interrupted(void)
{
    return false;
}

/* Each tab has the files in its own memory. */
FolderLock folder_lock_for(const char *path)
{
    return (FolderLock){0};
}

void folder_unlock(FolderLock lock)
{
}

void temporary_sweep(const char *folder)
{
}

bool desktop_may_exist(void)
{
    return true;
}

/* The page reports that key as Ctrl. */
bool desktop_has_command_key(void)
{
    return false;
}

double desktop_font_dpi(void)
{
    return 0;
}

void desktop_show_unseen_errors(void)
{
}

bool desktop_path_of_uri(const char *uri, char path[PATH_SIZE])
{
    return false;
}

/* NOLINTEND(misc-unused-parameters, readability-non-const-parameter) */
