/* What the page does for the C code. library.js supplies these and the functions of host/page.h.
 *
 * Only browser_wait and browser_read_clipboard give the browser a turn. Asyncify then unwinds the C
 * stack and later winds it up again, so commands stay blocking code. The page never calls into C.
 */
#ifndef KIMLAB_HOST_WEB_BROWSER_H
#define KIMLAB_HOST_WEB_BROWSER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

double browser_seconds(void);
void browser_wait(double seconds);

/* The page says that kimlab has ended, and offers to start it again. */
void browser_end(void);

/* site/input.js has the same numbers. */
typedef enum {
    BROWSER_NOTHING,
    BROWSER_MOVE,
    BROWSER_BUTTON_DOWN,
    BROWSER_BUTTON_UP,
    BROWSER_WHEEL,
    BROWSER_KEY_DOWN,
    BROWSER_KEY_UP,
    BROWSER_TEXT,
    BROWSER_LEAVE,
    BROWSER_BLUR,
    BROWSER_DROP_FILE,
    BROWSER_DROP_TEXT,
    BROWSER_DROP_END,
} BrowserEventKind;

/* All is counted as SDL counts it. library.js fills the fields in this order. */
typedef struct {
    int32_t modifiers;
    int32_t x, y; /* In CSS pixels; for the wheel, in thousandths of a notch. */
    int32_t button, clicks, by_finger;
    int32_t scancode, keycode, repeated;
} BrowserEvent;

BrowserEventKind browser_peek_event(void);

/* Removes the event that browser_peek_event has announced. Returns its text, to be freed. */
char *browser_take_event(BrowserEvent *event);

typedef struct {
    int32_t css_width, css_height;
    int32_t pixel_width, pixel_height;
} BrowserSize;

void browser_measure(BrowserSize *size);
bool browser_is_hidden(void);

/* Whether the canvas has been wiped since the last call. */
bool browser_lost_picture(void);

/* Shows one part of a picture of 0x??RRGGBB pixels, which fills the page. */
void browser_show(const uint32_t *pixels, int width, int height, int left, int top, int part_width,
                  int part_height);

/* Returns the file, to be freed; or NULL. */
uint8_t *browser_encode_png(const uint32_t *pixels, size_t width, size_t height, size_t stride,
                            size_t *size);

void browser_write_clipboard(const char *text);

/* To be freed. */
char *browser_read_clipboard(void);

bool browser_open_sound(int rate_hz);
void browser_close_sound(void);

/* How many samples it takes now to stay ahead of the loudspeaker. */
size_t browser_sound_room(void);
void browser_play(const float *samples, size_t count);

/* A whole WAV file. The fraction that has been played is negative if it cannot be. */
void browser_start_recording(const char *path);
double browser_recording_played(void);
void browser_stop_recording(void);

/* site/serial.js has the same numbers. */
typedef enum {
    BROWSER_SERIAL_CLOSED,
    BROWSER_SERIAL_OPENING,
    BROWSER_SERIAL_OPEN,
    BROWSER_SERIAL_GONE,
    BROWSER_SERIAL_NOT_CHOSEN,
    BROWSER_SERIAL_REFUSED,
} BrowserSerialState;

bool browser_serial_exists(void);
BrowserSerialState browser_serial_state(void);

/* Returns at once. The browser asks for the port if it has none yet, or if told to `choose`. */
void browser_serial_open(int baud, bool choose);
void browser_serial_close(void);
size_t browser_serial_read(uint8_t *bytes, size_t size);
void browser_serial_write(const uint8_t *bytes, size_t size);

/* The page stores the file, and downloads it if it is one of the user's. */
void browser_file_written(const char *path);

#endif
