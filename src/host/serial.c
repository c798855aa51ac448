#include "host/serial.h"

#include "host/clock.h"
#include "host/serial_line.h"

enum { KEPT_FOR_NEXT_BYTES = 256, KEPT_FOR_SLOW_BYTES = 1 << 20 };

/* Long enough for an uploader to set the port up and speak, and too short to keep a person waiting.
 */
#define GREETING_DELAY_S 0.25

#define DRAIN_LIMIT_S 10.0
#define DRAIN_POLL_S 0.01

static void close_handle(SerialKind kind, intptr_t *handle)
{
    if (*handle != SERIAL_NO_HANDLE) {
        serial_line_close(kind, *handle);
    }
    *handle = SERIAL_NO_HANDLE;
}

void host_serial_close(HostSerial *serial)
{
    const double until_s = host_seconds() + DRAIN_LIMIT_S;
    while (serial->kind == SERIAL_DEVICE && serial->unsent.size > 0 &&
           serial_line_has_client(serial) && host_seconds() < until_s) {
        host_serial_flush(serial);
        host_sleep(DRAIN_POLL_S);
    }
    close_handle(serial->kind, &serial->line);
    close_handle(serial->kind, &serial->listener);
    buffer_free(&serial->unsent);
}

const char *host_serial_lack(void)
{
    return NULL;
}

bool host_serial_is_gone(const HostSerial *serial)
{
    return serial->kind == SERIAL_DEVICE && !serial_line_has_client(serial);
}

static void keep_last(Buffer *bytes, size_t size)
{
    if (bytes->size > size) {
        buffer_drop_front(bytes, bytes->size - size);
    }
}

static void admit_client(HostSerial *serial)
{
    const intptr_t client = serial_line_accept(serial->listener);
    if (client != SERIAL_NO_HANDLE) {
        close_handle(serial->kind, &serial->line);
        keep_last(&serial->unsent, KEPT_FOR_NEXT_BYTES);
        serial->stale_size = serial->unsent.size;
        serial->line = client;
        serial->client_has_ended = false;
    }
}

static bool is_silent(const HostSerial *serial)
{
    return serial->line == SERIAL_NO_HANDLE || serial->client_has_ended;
}

size_t host_serial_read(HostSerial *serial, uint8_t *bytes, size_t size)
{
    if (serial->kind == SERIAL_TCP && is_silent(serial)) {
        admit_client(serial);
    }
    const size_t count = is_silent(serial) ? 0 : serial_line_receive(serial, bytes, size);
    if (count > 0 && serial->stale_size > 0) {
        buffer_drop_front(&serial->unsent, serial->stale_size);
        serial->stale_size = 0;
    }
    return count;
}

void host_serial_flush(HostSerial *serial)
{
    Buffer *unsent = &serial->unsent;
    if (unsent->size == 0) {
        return;
    }
    if (serial->line == SERIAL_NO_HANDLE || !serial_line_has_client(serial)) {
        keep_last(unsent, KEPT_FOR_NEXT_BYTES);
        serial->stale_size = unsent->size;
        serial->vacant_at_s = host_seconds();
        return;
    }
    if (serial->stale_size > 0 && host_seconds() - serial->vacant_at_s < GREETING_DELAY_S) {
        return;
    }
    serial->stale_size = 0;
    buffer_drop_front(unsent, serial_line_send(serial));
    keep_last(unsent, KEPT_FOR_SLOW_BYTES);
}
