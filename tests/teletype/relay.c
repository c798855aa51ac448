#include "teletype/relay.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text.h"

typedef struct {
    RelayPlan plan;
    int host, board, log;
    Buffer sent;
    bool loses_echo, is_dead;
    unsigned seed;
} Relay;

Peer relay_start_board(const char *options, const char *commands)
{
    char command[900];
    text_format(command, sizeof command,
                "kimlab run %s --serial pty -e '%s; wait 100000s' </dev/null >board.out", options,
                commands);
    const Peer peer = peer_start(command);
    hear(peer.keyboard, "the teletype line is on ");
    char name[64];
    text_copy(name, sizeof name, hear(peer.keyboard, "\r"));
    name[strlen(name) - 1] = '\0';
    ck_assert(symlink(name, "board") == 0);
    return peer;
}

static void put(int descriptor, char character)
{
    if (write(descriptor, &character, 1) != 1) {
        _exit(EXIT_FAILURE);
    }
}

static bool loses(Relay *relay)
{
    return relay->plan.lose_every > 0 &&
           (unsigned)rand_r(&relay->seed) % relay->plan.lose_every == 0;
}

static Fault fault_now(Relay *relay)
{
    const Fault fault = relay->plan.fault;
    if (fault == FAULT_NONE || !text_ends_nocase(buffer_text(&relay->sent), relay->plan.after)) {
        return FAULT_NONE;
    }
    relay->plan.fault = FAULT_NONE;
    return fault;
}

static void pass_to_board(Relay *relay, char character)
{
    if (relay->plan.echo_only > 0) {
        relay->plan.echo_only--;
        put(relay->host, character);
        return;
    }
    const Fault fault = fault_now(relay);
    if (fault == FAULT_VANISHES) {
        _exit(EXIT_SUCCESS);
    }
    if (fault == FAULT_INTERRUPTS) {
        kill((pid_t)strtol(buffer_text(read_whole("pid")), NULL, 10), SIGINT);
    }
    relay->is_dead |= fault == FAULT_GOES_DEAD;
    relay->loses_echo = fault == FAULT_LOSES_ECHO;
    if (fault != FAULT_LOSES_CHARACTER && !relay->is_dead && !loses(relay)) {
        const char arriving = fault == FAULT_GARBLES ? 'F' : character;
        buffer_append_byte(&relay->sent, (uint8_t)arriving);
        put(relay->log, arriving);
        put(relay->board, arriving);
    }
}

static void run(Relay *relay, pid_t parent)
{
    while (getppid() == parent) {
        struct pollfd ends[] = {{relay->host, POLLIN, 0}, {relay->board, POLLIN, 0}};
        char character = 0;
        poll(ends, 2, 100);
        if (ends[0].revents & POLLIN && read(relay->host, &character, 1) == 1) {
            pass_to_board(relay, character);
        }
        if (ends[1].revents & POLLIN && read(relay->board, &character, 1) == 1) {
            if (!relay->loses_echo && !relay->is_dead && !relay->plan.echo_only && !loses(relay)) {
                put(relay->host, character);
            }
            relay->loses_echo = false;
        }
    }
    _exit(EXIT_SUCCESS);
}

pid_t relay_start(RelayPlan plan)
{
    Relay relay = {plan, posix_openpt(O_RDWR | O_NOCTTY), open("board", O_RDWR | O_NOCTTY),
                   open("sent", O_WRONLY | O_CREAT | O_TRUNC, 0600), .seed = 1};
    ck_assert(relay.host >= 0 && relay.board >= 0 && relay.log >= 0 && grantpt(relay.host) == 0 &&
              unlockpt(relay.host) == 0);
    unlink("cable");
    ck_assert(symlink(ptsname(relay.host), "cable") == 0);
    /* Held open, the port does not hang up between its users; and a new one would echo. */
    const int held = open("cable", O_RDWR | O_NOCTTY);
    ck_assert(held >= 0 && shell("stty raw -echo <cable").status == 0);
    const pid_t parent = getpid();
    const pid_t id = fork();
    if (id == 0) {
        run(&relay, parent);
    }
    close(held);
    close(relay.host);
    close(relay.board);
    close(relay.log);
    return id;
}

void relay_stop(pid_t relay)
{
    kill(relay, SIGKILL);
    waitpid(relay, NULL, 0);
}
