#include "host/serial.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <termios.h>
#include <unistd.h>

#include "base/text.h"
#include "host/clock.h"

/* Long enough for an uploader to set the port up and speak, and too short to keep a person waiting.
 */
#define GREETING_DELAY_S 0.25

enum { KEPT_FOR_NEXT_BYTES = 256, KEPT_FOR_SLOW_BYTES = 1 << 20, WAITING_CLIENTS = 4 };

static bool make_private_and_prompt(int descriptor)
{
    return fcntl(descriptor, F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(descriptor, F_SETFL, O_NONBLOCK) == 0;
}

/* A new pseudo-terminal echoes, which would feed the machine its own output. */
static bool make_transparent(const char *path)
{
    int far_end = open(path, O_RDWR | O_NOCTTY);
    if (far_end < 0) {
        return false;
    }
    struct termios mode;
    bool ok = tcgetattr(far_end, &mode) == 0;
    mode.c_iflag = mode.c_oflag = mode.c_lflag = 0;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
    ok = ok && tcsetattr(far_end, TCSANOW, &mode) == 0;
    close(far_end);
    return ok;
}

bool host_serial_open_pty(HostSerial *serial, Error *error)
{
    int line = posix_openpt(O_RDWR | O_NOCTTY);
    *serial = (HostSerial){.listener = -1, .line = line};
    const char *path =
        line >= 0 && grantpt(line) == 0 && unlockpt(line) == 0 ? ptsname(line) : NULL;
    if (!path || !make_transparent(path) || !make_private_and_prompt(line)) {
        error_format(error, "cannot make a pseudo-terminal: %s; try tcp:PORT", strerror(errno));
        host_serial_close(serial);
        return false;
    }
    text_copy(serial->name, sizeof serial->name, path);
    return true;
}

bool host_serial_open_tcp(HostSerial *serial, uint16_t port, Error *error)
{
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    *serial = (HostSerial){.listener = listener, .line = -1};
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    const int yes = 1;
    if (listener < 0 || setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
        bind(listener, (struct sockaddr *)&address, size) != 0 ||
        listen(listener, WAITING_CLIENTS) != 0 || !make_private_and_prompt(listener) ||
        getsockname(listener, (struct sockaddr *)&address, &size) != 0) {
        error_format(error, "cannot listen on 127.0.0.1:%u: %s; choose another port", port,
                     strerror(errno));
        host_serial_close(serial);
        return false;
    }
    text_format(serial->name, sizeof serial->name, "127.0.0.1:%u", ntohs(address.sin_port));
    return true;
}

static void hang_up(HostSerial *serial)
{
    if (serial->line >= 0) {
        close(serial->line);
    }
    serial->line = -1;
    serial->client_has_ended = false;
}

void host_serial_close(HostSerial *serial)
{
    hang_up(serial);
    if (serial->listener >= 0) {
        close(serial->listener);
    }
    serial->listener = -1;
    buffer_free(&serial->unsent);
}

static void keep_last(Buffer *bytes, size_t size)
{
    if (bytes->size > size) {
        buffer_drop_front(bytes, bytes->size - size);
    }
}

static void admit_client(HostSerial *serial)
{
    int client = accept(serial->listener, NULL, NULL);
    if (client < 0) {
        return;
    }
    hang_up(serial);
    keep_last(&serial->unsent, KEPT_FOR_NEXT_BYTES);
    serial->stale_size = serial->unsent.size;
    serial->line = client;
    const int yes = 1;
    if (!make_private_and_prompt(client) ||
        setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes) != 0) {
        hang_up(serial);
    }
}

static bool is_tcp(const HostSerial *serial)
{
    return serial->listener >= 0;
}

static bool has_broken(ssize_t result)
{
    return result < 0 && errno != EAGAIN && errno != EINTR;
}

size_t host_serial_read(HostSerial *serial, uint8_t *bytes, size_t size)
{
    if (is_tcp(serial) && (serial->line < 0 || serial->client_has_ended)) {
        admit_client(serial);
    }
    if (serial->line < 0 || serial->client_has_ended) {
        return 0;
    }
    ssize_t count = read(serial->line, bytes, size);
    serial->client_has_ended = is_tcp(serial) && (count == 0 || has_broken(count));
    if (count > 0 && serial->stale_size > 0) {
        buffer_drop_front(&serial->unsent, serial->stale_size);
        serial->stale_size = 0;
    }
    return count > 0 ? (size_t)count : 0;
}

static bool has_client(const HostSerial *serial)
{
    struct pollfd line = {.fd = serial->line};
    return serial->line >= 0 && !(poll(&line, 1, 0) > 0 && line.revents & POLLHUP);
}

void host_serial_flush(HostSerial *serial)
{
    Buffer *unsent = &serial->unsent;
    if (unsent->size == 0) {
        return;
    }
    if (!has_client(serial)) {
        keep_last(unsent, KEPT_FOR_NEXT_BYTES);
        serial->stale_size = unsent->size;
        serial->vacant_at_s = host_seconds();
        return;
    }
    if (serial->stale_size > 0 && host_seconds() - serial->vacant_at_s < GREETING_DELAY_S) {
        return;
    }
    serial->stale_size = 0;
    ssize_t count = is_tcp(serial) ? send(serial->line, unsent->bytes, unsent->size, MSG_NOSIGNAL)
                                   : write(serial->line, unsent->bytes, unsent->size);
    if (count > 0) {
        buffer_drop_front(unsent, (size_t)count);
    }
    keep_last(unsent, KEPT_FOR_SLOW_BYTES);
}
