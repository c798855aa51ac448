#include "host/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/clock.h"

extern char **environ;

enum { POLL_MS = 10, STATUS_CANNOT_EXECUTE = 127 };

/* Returns 0, or the reason as an errno value. */
static int start(const char *const *arguments, pid_t *child, int *output)
{
    int ends[2];
    if (pipe(ends) != 0) {
        return errno;
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    const int code =
        posix_spawnp(child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    if (code != 0) {
        close(ends[0]);
    }
    *output = ends[0];
    return code;
}

/* Waits briefly for output. False once the child has closed its end. */
static bool collect(int descriptor, size_t *room, Buffer *output)
{
    struct pollfd waiting = {.fd = descriptor, .events = POLLIN};
    if (poll(&waiting, 1, POLL_MS) <= 0) {
        return true;
    }
    char chunk[4096];
    const ssize_t got = read(descriptor, chunk, sizeof chunk);
    if (got <= 0) {
        return got < 0 && errno == EINTR;
    }
    const size_t kept = MIN((size_t)got, *room);
    buffer_append(output, chunk, kept);
    *room -= kept;
    return true;
}

/* False if the child had to be killed. */
static bool wait_for(pid_t child, int descriptor, double limit_s, const Progress *progress,
                     Buffer *output, int *status, Error *error)
{
    const double start_s = host_seconds();
    size_t room = PROCESS_OUTPUT_LIMIT_BYTES;
    for (bool is_open = true;;) {
        is_open = is_open && collect(descriptor, &room, output);
        if (!is_open) {
            if (waitpid(child, status, WNOHANG) != 0) {
                return true;
            }
            host_sleep(0.001);
        }
        const double fraction = (host_seconds() - start_s) / limit_s;
        if (fraction >= 1 || !progress_report(progress, fraction)) {
            kill(child, SIGKILL);
            waitpid(child, status, 0);
            return fraction >= 1 ? FAIL(error, "stopped after %g s", limit_s)
                                 : FAIL(error, "cancelled");
        }
    }
}

ProcessResult process_run(const char *const *arguments, double limit_s, const Progress *progress,
                          Buffer *output, Error *error)
{
    pid_t child = 0;
    int descriptor = -1;
    const int code = start(arguments, &child, &descriptor);
    if (code != 0) {
        error_format(error, "cannot start %s: %s", arguments[0], strerror(code));
        return code == ENOENT ? PROCESS_NOT_INSTALLED : PROCESS_STOPPED;
    }
    int status = 0;
    const bool has_ended = wait_for(child, descriptor, limit_s, progress, output, &status, error);
    close(descriptor);
    if (!has_ended) {
        error_prefix(error, "%s", arguments[0]);
        return PROCESS_STOPPED;
    }
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0) {
        return PROCESS_SUCCEEDED;
    }
    error_format(error, "%s failed", arguments[0]);
    /* Some C libraries report a missing program only through the child's status. */
    return WIFEXITED(status) && WEXITSTATUS(status) == STATUS_CANNOT_EXECUTE ? PROCESS_NOT_INSTALLED
                                                                             : PROCESS_FAILED;
}
