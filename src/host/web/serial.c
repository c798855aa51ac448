/* A web page has one serial port at most: the one that the user picks in the browser's own list. */
#include "host/serial.h"

#include "base/text.h"
#include "host/clock.h"
#include "host/web/browser.h"

/* The first asks the user once in a visit, and the second each time. */
#define CHOSEN_PORT "browser"
#define ANOTHER_PORT "another"

#define POLL_S 0.02

static bool is_in_use;

static bool refuse_port(const char *port, Error *error)
{
    return FAIL(error, "a web page cannot open %s; that needs kimlab for Windows or Linux", port);
}

bool host_serial_open_pty(HostSerial *serial, Error *error)
{
    (void)serial;
    return refuse_port("a pseudo-terminal", error);
}

bool host_serial_open_tcp(HostSerial *serial, uint16_t port, Error *error)
{
    (void)serial;
    (void)port;
    return refuse_port("a TCP port", error);
}

const char *host_serial_lack(void)
{
    return browser_serial_exists()
               ? NULL
               : "this browser offers no serial ports (Web Serial); use Chrome or Edge on a "
                 "computer with an https page, kimlab for Windows or Linux, or tape audio";
}

static bool is_own_name(const char *text)
{
    return text_equal_nocase(text, CHOSEN_PORT) || text_equal_nocase(text, ANOTHER_PORT);
}

bool host_serial_is_device_name(const char *text)
{
    return is_own_name(text) || text_starts_nocase(text, "/dev/") ||
           text_starts_nocase(text, "COM");
}

size_t host_serial_list_devices(char names[][SERIAL_NAME_SIZE], size_t most)
{
    static const char *const own_names[] = {CHOSEN_PORT, ANOTHER_PORT};
    const size_t count = browser_serial_exists() ? MIN(most, COUNT_OF(own_names)) : 0;
    for (size_t i = 0; i < count; i++) {
        text_copy(names[i], SERIAL_NAME_SIZE, own_names[i]);
    }
    return count;
}

bool host_serial_open_device(HostSerial *serial, const char *name, unsigned baud, Error *error)
{
    if (host_serial_lack()) {
        return FAIL(error, "%s", host_serial_lack());
    }
    if (!is_own_name(name)) {
        return FAIL(error,
                    "a web page knows no port by name; write " CHOSEN_PORT " for %.40s, and "
                    "the browser will ask which",
                    name);
    }
    if (is_in_use) {
        return FAIL(error, "a web page has one serial port at a time; close the other first");
    }
    browser_serial_open((int)baud, text_equal_nocase(name, ANOTHER_PORT));
    while (browser_serial_state() == BROWSER_SERIAL_OPENING) {
        host_sleep(POLL_S);
    }
    if (browser_serial_state() != BROWSER_SERIAL_OPEN) {
        return FAIL(error, "%s",
                    browser_serial_state() == BROWSER_SERIAL_NOT_CHOSEN
                        ? "no serial port was chosen in the browser's list"
                        : "the browser cannot open that port; another program may be using it");
    }
    *serial = (HostSerial){SERIAL_DEVICE, CHOSEN_PORT, .baud = baud};
    is_in_use = true;
    return true;
}

/* Web Serial sets the speed only when it opens the port. */
bool host_serial_set_baud(HostSerial *serial, unsigned baud, Error *error)
{
    (void)error;
    serial->baud = baud;
    browser_serial_close();
    browser_serial_open((int)baud, false);
    return true;
}

bool host_serial_is_gone(const HostSerial *serial)
{
    (void)serial;
    return browser_serial_state() > BROWSER_SERIAL_OPEN;
}

void host_serial_close(HostSerial *serial)
{
    host_serial_flush(serial);
    browser_serial_close();
    buffer_free(&serial->unsent);
    is_in_use = false;
}

size_t host_serial_read(HostSerial *serial, uint8_t *bytes, size_t size)
{
    (void)serial;
    return browser_serial_read(bytes, size);
}

void host_serial_flush(HostSerial *serial)
{
    if (serial->unsent.size > 0 && browser_serial_state() != BROWSER_SERIAL_OPENING) {
        browser_serial_write(serial->unsent.bytes, serial->unsent.size);
        buffer_truncate(&serial->unsent, 0);
    }
}
