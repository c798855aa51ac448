#include "host/windows/com_port.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "host/serial_line.h"
#include "host/windows/win32.h"

#define PREFIX "COM"

enum { HIGHEST_NUMBER = 256, QUEUE_BYTES = 4096, DRAIN_LIMIT_MS = 10000 };

struct ComPort {
    HANDLE handle;
    OVERLAPPED reading;
    OVERLAPPED writing;
    bool is_gone;
    uint8_t leaving[256]; /* Windows takes from here until `writing` is complete. */
};

bool host_serial_is_device_name(const char *text)
{
    uint64_t number = 0;
    return text_starts_nocase(text, PREFIX) &&
           parse_count(text + strlen(PREFIX), HIGHEST_NUMBER, &number) && number > 0;
}

size_t host_serial_list_devices(char names[][SERIAL_NAME_SIZE], size_t most)
{
    HKEY key;
    if (RegOpenKeyExA(HKEY_LOCAL_MACHINE, "HARDWARE\\DEVICEMAP\\SERIALCOMM", 0, KEY_READ, &key) !=
        0) {
        return 0;
    }
    size_t count = 0;
    for (DWORD index = 0; count < most; index++) {
        char driver[MAX_PATH];
        DWORD driver_size = sizeof driver;
        DWORD size = SERIAL_NAME_SIZE - 1;
        if (RegEnumValueA(key, index, driver, &driver_size, NULL, NULL, (BYTE *)names[count],
                          &size) != 0) {
            break;
        }
        names[count][size] = '\0';
        count += host_serial_is_device_name(names[count]);
    }
    RegCloseKey(key);
    return count;
}

bool host_serial_open_device(HostSerial *serial, const char *name, unsigned baud, Error *error)
{
    *serial = (HostSerial){SERIAL_DEVICE, .listener = SERIAL_NO_HANDLE, .line = SERIAL_NO_HANDLE};
    text_format(serial->name, sizeof serial->name, PREFIX "%s", name + strlen(PREFIX));
    char path[SERIAL_NAME_SIZE];
    text_format(path, sizeof path, "\\\\.\\%s", serial->name);
    HANDLE handle = CreateFileA(path, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING,
                                FILE_FLAG_OVERLAPPED, NULL);
    if (handle == INVALID_HANDLE_VALUE) {
        const DWORD code = GetLastError();
        return FAIL(
            error, "%s: cannot open it: %s", serial->name,
            code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND
                ? "there is no such port"
                : win32_reason(code == ERROR_ACCESS_DENIED ? ERROR_SHARING_VIOLATION : code).text);
    }
    ComPort *port = memory_new(1, sizeof *port);
    port->handle = handle;
    port->reading.hEvent = CreateEventW(NULL, TRUE, FALSE, NULL);
    port->writing.hEvent = CreateEventW(NULL, TRUE, TRUE, NULL);
    serial->line = (intptr_t)port;
    SetupComm(handle, QUEUE_BYTES, QUEUE_BYTES);
    /* This value makes a read return at once, with whatever has come. */
    const bool ok = (SetCommTimeouts(handle, &(COMMTIMEOUTS){.ReadIntervalTimeout = MAXDWORD}) ||
                     FAIL(error, "%s: cannot open it: it is no serial port", serial->name)) &&
                    host_serial_set_baud(serial, baud, error);
    if (!ok) {
        host_serial_close(serial);
    }
    return ok;
}

bool host_serial_set_baud(HostSerial *serial, unsigned baud, Error *error)
{
    const ComPort *port = (ComPort *)serial->line;
    DCB mode = {.DCBlength = sizeof mode,
                .BaudRate = baud,
                .fBinary = TRUE,
                .fDtrControl = DTR_CONTROL_ENABLE,
                .fRtsControl = RTS_CONTROL_ENABLE,
                .ByteSize = 8,
                .Parity = NOPARITY,
                .StopBits = baud == SERIAL_TWO_STOP_BITS_BAUD ? TWOSTOPBITS : ONESTOPBIT,
                /* Unused, but drivers refuse two that are alike. */
                .XonChar = 0x11,
                .XoffChar = 0x13};
    serial->baud = baud;
    return SetCommState(port->handle, &mode) ||
           FAIL(error, "%s: cannot set it to %u Bd", serial->name, baud);
}

void com_port_close(ComPort *port)
{
    DWORD count;
    if (!HasOverlappedIoCompleted(&port->writing) &&
        WaitForSingleObject(port->writing.hEvent, DRAIN_LIMIT_MS) == WAIT_TIMEOUT) {
        CancelIo(port->handle);
        GetOverlappedResult(port->handle, &port->writing, &count, TRUE);
    }
    CloseHandle(port->handle);
    CloseHandle(port->reading.hEvent);
    CloseHandle(port->writing.hEvent);
    free(port);
}

bool com_port_is_there(const ComPort *port)
{
    return !port->is_gone;
}

static bool has_started(BOOL result)
{
    return result || GetLastError() == ERROR_IO_PENDING;
}

size_t com_port_receive(ComPort *port, uint8_t *bytes, size_t size)
{
    COMSTAT queues;
    DWORD errors;
    DWORD count = 0;
    const bool has_read =
        ClearCommError(port->handle, &errors, &queues) && queues.cbInQue > 0 &&
        has_started(ReadFile(port->handle, bytes, MIN((DWORD)size, queues.cbInQue), NULL,
                             &port->reading)) &&
        GetOverlappedResult(port->handle, &port->reading, &count, TRUE);
    return has_read ? count : 0;
}

size_t com_port_send(ComPort *port, const uint8_t *bytes, size_t size)
{
    if (!HasOverlappedIoCompleted(&port->writing)) {
        return 0;
    }
    size = MIN(size, sizeof port->leaving);
    memcpy(port->leaving, bytes, size);
    port->is_gone =
        !has_started(WriteFile(port->handle, port->leaving, (DWORD)size, NULL, &port->writing));
    if (port->is_gone) {
        port->writing.Internal = 0;
    }
    return size;
}
