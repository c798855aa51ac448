/* A 6522 on a card in slot 4. It answers in that slot's page, and drives IRQ. */
#ifndef KIMLAB_BOARDS_APPLE2_CARD_H
#define KIMLAB_BOARDS_APPLE2_CARD_H

#include "boards/apple2/parts.h"

void apple2_card_init(Apple2 *apple);
void apple2_card_reset(Apple2 *apple);

uint8_t apple2_card_peek(const Apple2 *apple, uint16_t address);
uint8_t apple2_card_read(Apple2 *apple, uint16_t address);
void apple2_card_write(Apple2 *apple, uint16_t address, uint8_t value);

#endif
