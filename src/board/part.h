/* A component as it sits on a circuit board. Places are in millimetres from the top left. */
#ifndef KIMLAB_BOARD_PART_H
#define KIMLAB_BOARD_PART_H

#include <stddef.h>

typedef enum {
    PART_RESISTOR,
    PART_FILM_CAPACITOR,
    PART_ELECTROLYTIC,
    PART_DISC_CAPACITOR,
    PART_GLASS_DIODE,
    PART_RECTIFIER,
    PART_TRANSISTOR,
    PART_TRIMMER,
    PART_CRYSTAL,
    PART_CHIP,
    PART_CERAMIC_CHIP,
    PART_DIGIT,
    PART_CONNECTOR,
    PART_KEYPAD,
} PartKind;

typedef struct {
    const char *name; /* "U1" */
    PartKind kind;
    const char *value;              /* As it is marked. A resistor's is written like "3K3". */
    float left, top, right, bottom; /* The box through the middles of its pads. */
    const char *title;
    const char *purpose;
    /* What is on its pins, parted by spaces, or NULL: the upper, left or front row, and then the
     * other. Each row runs to the right, or downwards. */
    const char *pins;
    enum { PIN_ONE_FIRST, PIN_ONE_LAST } turn; /* At which end of the rows a chip's notch is. */
} Part;

typedef struct {
    float x, y;
} PartPlace;

/* Of a chip or a connector; 0 for any other part. */
size_t part_pin_count(const Part *part);
PartPlace part_pin_place(const Part *part, size_t pin);

enum { PART_PIN_TEXT_SIZE = 16 };

/* Its word in `pins`, or "-". */
void part_pin_name(const Part *part, size_t pin, char name[PART_PIN_TEXT_SIZE]);

/* The same in capitals, as it is shown. */
void part_pin_label(const Part *part, size_t pin, char label[PART_PIN_TEXT_SIZE]);

/* As a data sheet has it: "21", or "K" on the back of a connector. */
void part_pin_number(const Part *part, size_t pin, char number[PART_PIN_TEXT_SIZE]);

#endif
