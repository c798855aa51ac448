#include "host/serial.h"

#include "base/text.h"
#include "host/serial_line.h"
#include "host/windows/com_port.h"
#include "host/windows/win32.h"

#include <winsock2.h>

bool host_serial_open_pty(HostSerial *serial, Error *error)
{
    *serial = (HostSerial){SERIAL_PTY, .listener = SERIAL_NO_HANDLE, .line = SERIAL_NO_HANDLE};
    return FAIL(error, "Windows has no pseudo-terminals; use tcp:PORT, or a port such as COM3");
}

static bool switch_on(SOCKET endpoint, int level, int option)
{
    const BOOL yes = TRUE;
    return setsockopt(endpoint, level, option, (const char *)&yes, sizeof yes) == 0;
}

static bool make_private_and_prompt(SOCKET endpoint)
{
    SetHandleInformation((HANDLE)endpoint, HANDLE_FLAG_INHERIT, 0);
    return ioctlsocket(endpoint, (long)FIONBIO, &(u_long){1}) == 0;
}

/* SO_REUSEADDR would here let a second kimlab take a port that is in use. */
bool host_serial_open_tcp(HostSerial *serial, uint16_t port, Error *error)
{
    WSADATA winsock;
    WSAStartup(MAKEWORD(2, 2), &winsock);
    const SOCKET listener = socket(AF_INET, SOCK_STREAM, 0);
    *serial = (HostSerial){SERIAL_TCP, .listener = (intptr_t)listener, .line = SERIAL_NO_HANDLE};
    SOCKADDR_IN address = {AF_INET, htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    int size = sizeof address;
    if (listener != INVALID_SOCKET && bind(listener, (SOCKADDR *)&address, size) == 0 &&
        listen(listener, SERIAL_WAITING_CLIENTS) == 0 && make_private_and_prompt(listener) &&
        getsockname(listener, (SOCKADDR *)&address, &size) == 0) {
        text_format(serial->name, sizeof serial->name, "127.0.0.1:%u", ntohs(address.sin_port));
        return true;
    }
    const int code = WSAGetLastError();
    host_serial_close(serial);
    return FAIL(error, "cannot listen on 127.0.0.1:%u: %s; choose another port", port,
                code == WSAEADDRINUSE ? "Address already in use" : win32_reason((DWORD)code).text);
}

intptr_t serial_line_accept(intptr_t listener)
{
    const SOCKET client = accept((SOCKET)listener, NULL, NULL);
    if (client != INVALID_SOCKET &&
        !(make_private_and_prompt(client) && switch_on(client, IPPROTO_TCP, TCP_NODELAY))) {
        closesocket(client);
        return SERIAL_NO_HANDLE;
    }
    return (intptr_t)client;
}

void serial_line_close(SerialKind kind, intptr_t handle)
{
    if (kind == SERIAL_DEVICE) {
        com_port_close((ComPort *)handle);
    } else {
        closesocket((SOCKET)handle);
    }
}

bool serial_line_has_client(const HostSerial *serial)
{
    if (serial->kind == SERIAL_DEVICE) {
        return com_port_is_there((ComPort *)serial->line);
    }
    /* Sending nothing fails only if the connection is broken. */
    return send((SOCKET)serial->line, "", 0, 0) == 0 || WSAGetLastError() == WSAEWOULDBLOCK;
}

size_t serial_line_receive(HostSerial *serial, uint8_t *bytes, size_t size)
{
    if (serial->kind == SERIAL_DEVICE) {
        return com_port_receive((ComPort *)serial->line, bytes, size);
    }
    const int count = recv((SOCKET)serial->line, (char *)bytes, (int)size, 0);
    serial->client_has_ended = count == 0 || (count < 0 && WSAGetLastError() != WSAEWOULDBLOCK);
    return count > 0 ? (size_t)count : 0;
}

size_t serial_line_send(const HostSerial *serial)
{
    const Buffer *unsent = &serial->unsent;
    if (serial->kind == SERIAL_DEVICE) {
        return com_port_send((ComPort *)serial->line, unsent->bytes, unsent->size);
    }
    const int count = send((SOCKET)serial->line, (const char *)unsent->bytes, (int)unsent->size, 0);
    return count > 0 ? (size_t)count : 0;
}
