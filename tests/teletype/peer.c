#include "teletype/peer.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text.h"

enum { PATIENCE_MS = 60000 };

/* In a session of its own it gets Ctrl-C from this terminal, and is hung up if the test dies. */
static void become(const Peer *peer, const char *command)
{
    char line[1024];
    text_format(line, sizeof line, "PATH='%s':$PATH; exec %s", build_path("."), command);
    setsid();
    int teletype = open(ptsname(peer->keyboard), O_RDWR);
    for (int stream = STDIN_FILENO; teletype >= 0 && stream <= STDERR_FILENO; stream++) {
        dup2(teletype, stream);
    }
    execl("/bin/sh", "sh", "-c", line, (char *)NULL);
    _exit(EXIT_FAILURE);
}

Peer peer_start(const char *command)
{
    Peer peer = {.keyboard = posix_openpt(O_RDWR | O_NOCTTY)};
    ck_assert(peer.keyboard >= 0 && grantpt(peer.keyboard) == 0 && unlockpt(peer.keyboard) == 0);
    fcntl(peer.keyboard, F_SETFD, FD_CLOEXEC);
    peer.teletype = open(ptsname(peer.keyboard), O_RDWR | O_NOCTTY | O_CLOEXEC);
    peer.id = fork();
    if (peer.id == 0) {
        become(&peer, command);
    }
    ck_assert(peer.teletype >= 0 && peer.id > 0);
    return peer;
}

int peer_stop(const Peer *peer, int signal_number)
{
    int status = 0;
    ck_assert(kill(peer->id, signal_number) == 0 && waitpid(peer->id, &status, 0) == peer->id);
    return status;
}

Peer peer_start_kimlab(const char *port, char name[64])
{
    char command[128];
    text_format(command, sizeof command, "kimlab run --tty=9600 --serial %s </dev/null >out", port);
    Peer peer = peer_start(command);
    hear(peer.keyboard, "the teletype line is on ");
    text_copy(name, 64, hear(peer.keyboard, "\r"));
    name[strlen(name) - 1] = '\0';
    return peer;
}

void say(int descriptor, const char *text)
{
    ck_assert(write(descriptor, text, strlen(text)) == (ssize_t)strlen(text));
}

const char *hear(int descriptor, const char *text)
{
    static char heard[1 << 16];
    const size_t length = strlen(text);
    size_t size = 0;
    heard[0] = '\0';
    while (size < length || strcmp(heard + size - length, text) != 0) {
        struct pollfd input = {.fd = descriptor, .events = POLLIN};
        if (size + 1 == sizeof heard || poll(&input, 1, PATIENCE_MS) != 1 ||
            read(descriptor, heard + size, 1) != 1) {
            ck_abort_msg("'%s' did not come after '%s'", text, heard + size - MIN(size, 200));
        }
        size += heard[size] != '\0';
        heard[size] = '\0';
    }
    return heard;
}
