#include "host/serial.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <termios.h>
#include <unistd.h>

#include "base/text.h"
#include "host/serial_line.h"

/* Where it is missing, host_catch_interrupts does its work. */
#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0
#endif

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
    *serial = (HostSerial){SERIAL_PTY, .listener = SERIAL_NO_HANDLE, .line = line};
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
    *serial = (HostSerial){SERIAL_TCP, .listener = listener, .line = SERIAL_NO_HANDLE};
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    const int yes = 1;
    if (listener < 0 || setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
        bind(listener, (struct sockaddr *)&address, size) != 0 ||
        listen(listener, SERIAL_WAITING_CLIENTS) != 0 || !make_private_and_prompt(listener) ||
        getsockname(listener, (struct sockaddr *)&address, &size) != 0) {
        error_format(error, "cannot listen on 127.0.0.1:%u: %s; choose another port", port,
                     strerror(errno));
        host_serial_close(serial);
        return false;
    }
    text_format(serial->name, sizeof serial->name, "127.0.0.1:%u", ntohs(address.sin_port));
    return true;
}

bool host_serial_is_device_name(const char *text)
{
    return strncmp(text, "/dev/", strlen("/dev/")) == 0 && strlen(text) < SERIAL_NAME_SIZE;
}

/* Linux lists /dev/ttyS0 and its kin whether or not there is such a socket, so they are left out.
 */
size_t host_serial_list_devices(char names[][SERIAL_NAME_SIZE], size_t most)
{
    static const char *const patterns[] = {"/dev/ttyUSB*", "/dev/ttyACM*", "/dev/cu.*"};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        glob_t found = {0};
        glob(patterns[i], 0, NULL, &found);
        for (size_t j = 0; j < found.gl_pathc && count < most; j++) {
            text_copy(names[count++], SERIAL_NAME_SIZE, found.gl_pathv[j]);
        }
        globfree(&found);
    }
    return count;
}

bool host_serial_open_device(HostSerial *serial, const char *name, unsigned baud, Error *error)
{
    const int line = open(name, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    *serial = (HostSerial){SERIAL_DEVICE, .listener = SERIAL_NO_HANDLE, .line = line};
    text_copy(serial->name, sizeof serial->name, name);
    const bool ok = line < 0        ? FAIL(error, "%s: cannot open it: %s", name, strerror(errno))
                    : !isatty(line) ? FAIL(error, "%s: cannot open it: it is no serial port", name)
                                    : host_serial_set_baud(serial, baud, error);
    if (!ok) {
        host_serial_close(serial);
    }
    return ok;
}

static speed_t speed_code(unsigned baud)
{
    static const struct {
        unsigned baud;
        speed_t code;
    } speeds[] = {{110, B110},   {134, B134},   {150, B150},   {200, B200},
                  {300, B300},   {600, B600},   {1200, B1200}, {1800, B1800},
                  {2400, B2400}, {4800, B4800}, {9600, B9600}};
    for (size_t i = 0; i < COUNT_OF(speeds); i++) {
        if (speeds[i].baud == baud) {
            return speeds[i].code;
        }
    }
    return B0;
}

bool host_serial_set_baud(HostSerial *serial, unsigned baud, Error *error)
{
    const speed_t code = speed_code(baud);
    struct termios mode = {.c_cflag = CS8 | CREAD | CLOCAL |
                                      (baud == SERIAL_TWO_STOP_BITS_BAUD ? CSTOPB : 0)};
    mode.c_cc[VMIN] = 1;
    serial->baud = baud;
    return (code != B0 && cfsetispeed(&mode, code) == 0 && cfsetospeed(&mode, code) == 0 &&
            tcsetattr((int)serial->line, TCSANOW, &mode) == 0) ||
           FAIL(error, "%s: cannot set it to %u Bd", serial->name, baud);
}

intptr_t serial_line_accept(intptr_t listener)
{
    const int client = accept((int)listener, NULL, NULL);
    const int yes = 1;
    if (client >= 0 && (!make_private_and_prompt(client) ||
                        setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes) != 0)) {
        close(client);
        return SERIAL_NO_HANDLE;
    }
    return client;
}

void serial_line_close(SerialKind kind, intptr_t handle)
{
    (void)kind;
    close((int)handle);
}

bool serial_line_has_client(const HostSerial *serial)
{
    struct pollfd line = {.fd = (int)serial->line};
    return !(poll(&line, 1, 0) > 0 && line.revents & POLLHUP);
}

size_t serial_line_receive(HostSerial *serial, uint8_t *bytes, size_t size)
{
    const ssize_t count = read((int)serial->line, bytes, size);
    const bool has_broken = count < 0 && errno != EAGAIN && errno != EINTR;
    serial->client_has_ended = serial->kind == SERIAL_TCP && (count == 0 || has_broken);
    return count > 0 ? (size_t)count : 0;
}

size_t serial_line_send(const HostSerial *serial)
{
    const Buffer *unsent = &serial->unsent;
    const int line = (int)serial->line;
    const ssize_t count = serial->kind == SERIAL_TCP
                              ? send(line, unsent->bytes, unsent->size, MSG_NOSIGNAL)
                              : write(line, unsent->bytes, unsent->size);
    return count > 0 ? (size_t)count : 0;
}
