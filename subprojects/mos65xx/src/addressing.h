/* The addressing modes. Each makes the cycles up to the access, and gives its address. */
#ifndef MOS65XX_ADDRESSING_H
#define MOS65XX_ADDRESSING_H

#include "core.h"

/* The CPU adds an index to the low byte first, and reads there while it carries into the high
 * byte. With no carry, that read is all that an instruction needs if it only reads. */
typedef enum { TO_READ, TO_WRITE } Purpose;

INLINE uint16_t with_low_byte(uint16_t page_of, unsigned low)
{
    return (uint16_t)((page_of & 0xFF00U) | (low & 0xFF));
}

INLINE bool same_page(uint16_t first, uint16_t second)
{
    return (first ^ second) < 0x100;
}

INLINE uint16_t fetch_word(Core *core)
{
    const uint8_t low = fetch_operand(core);
    return make_word(low, fetch_operand(core));
}

/* The second byte comes from the same page as the first. */
INLINE uint16_t read_pointer(Core *core, uint16_t address)
{
    const uint8_t low = read_byte(core, address);
    return make_word(low, read_byte(core, with_low_byte(address, address + 1U)));
}

/* The 65C02 reads the instruction's last byte again where the 6502 would read a wrong address. */
INLINE void idle_on_operand(Core *core)
{
    read_byte(core, (uint16_t)(get_pc(core) - 1));
}

/* JMP (abs) and JMP (abs,X). The 65C02 takes a cycle to add, and so carries into the next page. */
INLINE uint16_t read_jump_pointer(Core *core, uint8_t index)
{
    const uint16_t address = (uint16_t)(fetch_word(core) + index);
    if (!IS_CMOS) {
        return read_pointer(core, address);
    }
    idle_on_operand(core);
    const uint8_t low = read_byte(core, address);
    return make_word(low, read_byte(core, (uint16_t)(address + 1)));
}

INLINE uint16_t index_zero_page(Core *core, uint8_t index)
{
    const uint8_t base = fetch_operand(core);
    read_byte(core, base);
    return (uint8_t)(base + index);
}

INLINE uint16_t index_word(Core *core, uint16_t base, uint8_t index, Purpose purpose)
{
    const uint16_t address = (uint16_t)(base + index);
    if (IS_CMOS && !LIKELY(same_page(base, address))) {
        idle_on_operand(core);
    } else if (purpose == TO_WRITE || !LIKELY(same_page(base, address))) {
        read_byte(core, with_low_byte(base, address));
    }
    return address;
}

#define ADDRESS_ZERO_PAGE(core, purpose) fetch_operand(core)
#define ADDRESS_ZERO_PAGE_X(core, purpose) index_zero_page(core, (core)->x)
#define ADDRESS_ZERO_PAGE_Y(core, purpose) index_zero_page(core, (core)->y)
#define ADDRESS_ABSOLUTE(core, purpose) fetch_word(core)
#define ADDRESS_ABSOLUTE_X(core, purpose) index_word(core, fetch_word(core), (core)->x, purpose)
#define ADDRESS_ABSOLUTE_Y(core, purpose) index_word(core, fetch_word(core), (core)->y, purpose)
#define ADDRESS_INDIRECT(core, purpose) read_jump_pointer(core, 0)
#define ADDRESS_ABSOLUTE_INDIRECT_X(core, purpose) read_jump_pointer(core, (core)->x)
#define ADDRESS_ZERO_PAGE_INDIRECT(core, purpose) read_pointer(core, fetch_operand(core))
#define ADDRESS_INDIRECT_X(core, purpose) read_pointer(core, index_zero_page(core, (core)->x))
#define ADDRESS_INDIRECT_Y(core, purpose)                                                          \
    index_word(core, read_pointer(core, fetch_operand(core)), (core)->y, purpose)

#endif
