/* A character generator of our own: 64 characters of 5 x 7 dots. */
#ifndef KIMLAB_BOARDS_APPLE2_FONT_H
#define KIMLAB_BOARDS_APPLE2_FONT_H

#include <stdint.h>

/* The dots of one line, 0-7, of the character that the low six bits of `byte` choose. Bit 0 is the
 * leftmost of the cell's seven. */
uint8_t apple2_font_line(uint8_t byte, unsigned line);

#endif
