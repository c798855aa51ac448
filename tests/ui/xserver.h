/* An Xvfb for one test, and the things that xdotool cannot do on it. */
#ifndef KIMLAB_TESTS_UI_XSERVER_H
#define KIMLAB_TESTS_UI_XSERVER_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

/* Runs a shell command that does not outlive the test. */
pid_t xserver_spawn(const char *command);

/* Sets DISPLAY. Does nothing if it is running. */
void xserver_start(void);
void xserver_stop(void); /* Does nothing if it is stopped. */

/* Finds kimlab's window, gives it the keyboard, and sets W to its number. */
void xserver_adopt_window(void);

void xserver_ask_to_close(void);
void xserver_drop(const char *type, const char *data);
void xserver_take_picture(void);
uint32_t xserver_pixel(int x, int y);

#endif
