#include "instruments/teletype/serial_link.h"

#include <stdlib.h>

#include "base/memory.h"
#include "instruments/teletype/host_input.h"
#include "instruments/teletype/uploader_filter.h"

typedef struct SerialLink {
    HostSerial port;
    TeletypeReader reader;
    HostInput host_input;
    UploaderFilter filter;
    double polled_s;
} SerialLink;

static void pass_output_on(Teletype *teletype)
{
    SerialLink *link = teletype->serial;
    for (uint8_t byte = 0; teletype_read(teletype, &link->reader, &byte);) {
        buffer_append_byte(&link->port.unsent, byte);
        uploader_filter_note_output(&link->filter, teletype, byte, link->polled_s);
    }
    host_serial_flush(&link->port);
}

bool serial_link_poll(Device *device, double now_s, Buffer *command, Error *warning)
{
    Teletype *teletype = (Teletype *)device;
    SerialLink *link = teletype->serial;
    if (!link) {
        return false;
    }
    link->polled_s = now_s;
    if (link->port.kind == SERIAL_DEVICE && link->port.baud != teletype->baud) {
        host_serial_set_baud(&link->port, teletype->baud, warning);
    }
    if (host_input_has_room(teletype) && link->filter.input.size < HOST_INPUT_CHUNK_BYTES) {
        uint8_t bytes[HOST_INPUT_CHUNK_BYTES];
        size_t size = host_serial_read(&link->port, bytes, sizeof bytes - link->filter.input.size);
        buffer_append(&link->filter.input, bytes, size);
    }
    pass_output_on(teletype);
    Buffer codes = {0};
    uploader_filter_take(&link->filter, teletype, now_s, &codes);
    const bool has_input = codes.size > 0;
    if (has_input) {
        host_input_command(&link->host_input, teletype, codes.bytes, codes.size, now_s, command);
    }
    buffer_free(&codes);
    return has_input;
}

const char *serial_link_name(const Teletype *teletype)
{
    return teletype->serial ? teletype->serial->port.name : NULL;
}

bool serial_link_is(const Teletype *teletype, SerialKind kind)
{
    return teletype->serial && teletype->serial->port.kind == kind;
}

void serial_link_close(Teletype *teletype)
{
    if (teletype->serial) {
        pass_output_on(teletype);
        host_serial_close(&teletype->serial->port);
        buffer_free(&teletype->serial->filter.input);
        free(teletype->serial);
        teletype->serial = NULL;
    }
}

void serial_link_open(Teletype *teletype, const HostSerial *port)
{
    serial_link_close(teletype);
    teletype->serial = memory_new(1, sizeof *teletype->serial);
    *teletype->serial = (SerialLink){*port, .reader = teletype_reader_at_end(teletype)};
}
