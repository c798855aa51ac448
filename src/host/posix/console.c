#include "host/console.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "base/macros.h"

/* Signal handlers can reach nothing but statics. */
static struct termios usual_mode, key_mode;
static volatile sig_atomic_t is_open;

/* SIGINT, SIGTERM and SIGHUP end the run in good order: see host/interrupt.h. */
static const int leaving_signals[] = {SIGQUIT, SIGABRT, SIGSEGV, SIGBUS,  SIGFPE, SIGILL,
                                      SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGTSTP};

static bool is_in_background(void)
{
    pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return foreground >= 0 && foreground != getpgrp();
}

static void set_mode(const struct termios *mode)
{
    if (is_open && !is_in_background()) {
        tcsetattr(STDIN_FILENO, TCSANOW, mode);
    }
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(number, &action, NULL);
}

static void leave(int number)
{
    set_mode(&usual_mode);
    handle(number, SIG_DFL);
    raise(number);
}

static void come_back(int number)
{
    (void)number;
    handle(SIGTSTP, leave);
    set_mode(&key_mode);
}

ConsoleKind host_console_open(void)
{
    if (tcgetattr(STDIN_FILENO, &usual_mode) != 0) {
        return CONSOLE_STREAM;
    }
    if (is_in_background()) {
        return CONSOLE_BACKGROUND;
    }
    key_mode = usual_mode;
    key_mode.c_iflag &= ~(tcflag_t)(ICRNL | INLCR | IGNCR | IXON);
    key_mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    key_mode.c_cc[VQUIT] = _POSIX_VDISABLE;
    key_mode.c_cc[VSUSP] = _POSIX_VDISABLE;
    key_mode.c_cc[VMIN] = 1;
    key_mode.c_cc[VTIME] = 0;
    for (size_t i = 0; i < COUNT_OF(leaving_signals); i++) {
        handle(leaving_signals[i], leave);
    }
    handle(SIGCONT, come_back);
    is_open = true;
    set_mode(&key_mode);
    return CONSOLE_TERMINAL;
}

void host_console_close(void)
{
    set_mode(&usual_mode);
    is_open = false;
}

bool host_console_prints_to_terminal(void)
{
    return isatty(STDOUT_FILENO);
}

bool host_console_mixes_outputs(void)
{
    struct stat out;
    struct stat err;
    return fstat(STDOUT_FILENO, &out) == 0 && fstat(STDERR_FILENO, &err) == 0 &&
           out.st_dev == err.st_dev && out.st_ino == err.st_ino;
}

bool host_console_read(uint8_t *bytes, size_t size, size_t *count)
{
    *count = 0;
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    if (poll(&input, 1, 0) <= 0 || (is_open && is_in_background())) {
        return true;
    }
    ssize_t result = read(STDIN_FILENO, bytes, size);
    *count = result > 0 ? (size_t)result : 0;
    return result > 0 || (result < 0 && (errno == EAGAIN || errno == EINTR));
}
