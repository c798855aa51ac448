#include "board/part.h"

#include <string.h>

#include "base/text.h"

#define CHIP_PITCH_MM 2.54F
#define FINGER_PITCH_MM 3.96F
/* The back row of a connector is reached at holes beside the front row's tracks. */
#define BACK_ROW_INSET_MM 7.6F

static bool lies_flat(const Part *part)
{
    /* Eight pins make a square, and stand upright. */
    return part->right - part->left > part->bottom - part->top + 1;
}

size_t part_pin_count(const Part *part)
{
    const float length = lies_flat(part) ? part->right - part->left : part->bottom - part->top;
    switch (part->kind) {
    case PART_CHIP:
    case PART_CERAMIC_CHIP:
        return 2 * (size_t)(length / CHIP_PITCH_MM + 1.5F);
    case PART_CONNECTOR:
        return 2 * (size_t)(length / FINGER_PITCH_MM + 1.5F);
    default:
        return 0;
    }
}

PartPlace part_pin_place(const Part *part, size_t pin)
{
    const size_t row = part_pin_count(part) / 2;
    const bool second = pin >= row;
    const float share = (float)(second ? pin - row : pin) / (float)(row - 1);
    const float y = part->top + share * (part->bottom - part->top);
    if (part->kind == PART_CONNECTOR) {
        return second ? (PartPlace){part->left + BACK_ROW_INSET_MM, y + FINGER_PITCH_MM / 2}
                      : (PartPlace){part->left, y};
    }
    return lies_flat(part) ? (PartPlace){part->left + share * (part->right - part->left),
                                         second ? part->bottom : part->top}
                           : (PartPlace){second ? part->right : part->left, y};
}

void part_pin_name(const Part *part, size_t pin, char name[PART_PIN_TEXT_SIZE])
{
    const char *word = part->pins;
    for (; word && pin > 0; pin--) {
        word = strchr(word, ' ');
        word = word ? word + 1 : NULL;
    }
    word = word ? word : "-";
    text_format(name, PART_PIN_TEXT_SIZE, "%.*s", (int)strcspn(word, " "), word);
}

void part_pin_label(const Part *part, size_t pin, char label[PART_PIN_TEXT_SIZE])
{
    for (part_pin_name(part, pin, label); *label; label++) {
        *label = text_upper(*label);
    }
}

void part_pin_number(const Part *part, size_t pin, char number[PART_PIN_TEXT_SIZE])
{
    static const char letters[] = "ABCDEFHJKLMNPRSTUVWXYZ";
    const size_t row = part_pin_count(part) / 2;
    const bool second = pin >= row;
    const size_t along = second ? pin - row : pin;
    if (part->kind == PART_CONNECTOR && second) {
        text_format(number, PART_PIN_TEXT_SIZE, "%c", letters[MIN(along, sizeof letters - 2)]);
        return;
    }
    /* A chip's pins are counted anticlockwise from the notch. */
    const size_t index = second == lies_flat(part) ? along : 2 * row - 1 - along;
    const size_t turned = part->turn == PIN_ONE_FIRST ? index
                          : index < row               ? index + row
                                                      : index - row;
    text_format(number, PART_PIN_TEXT_SIZE, "%zu", turned + 1);
}
