#include "board/chip_view.h"

#include "base/text.h"
#include "board/memory.h"

enum { PORT_A = 0, PORT_B = 2, T1_INTERRUPT = 0x40 };

ChipView chip_view_6530(const Board *board, const Mos6530 *chip, uint16_t base)
{
    const Mos6530Timer timer = mos6530_timer(chip, board->sim->clock.now);
    return (ChipView){
        .base = base,
        .a = {board_peek(board, base + PORT_A), chip->a.data, chip->a.direction},
        .b = {board_peek(board, base + PORT_B), chip->b.data, chip->b.direction},
        .count = timer.count,
        .count_digits = 2,
        .divider = timer.divider,
        .flag = timer.flag,
        .interrupt_enabled = timer.interrupt_enabled,
    };
}

ChipView chip_view_6522(const Board *board, const Mos6522 *chip, uint16_t base)
{
    uint8_t registers[16];
    for (size_t offset = 0; offset < COUNT_OF(registers); offset++) {
        registers[offset] = board_peek(board, (uint16_t)(base + offset));
    }
    ChipView view = {
        .base = base,
        .a = {registers[MOS6522_PORT_A], chip->a.data, chip->a.direction},
        .b = {registers[MOS6522_PORT_B], chip->b.data, chip->b.direction},
        .count =
            (uint16_t)(registers[MOS6522_T1_COUNT_HIGH] << 8 | registers[MOS6522_T1_COUNT_LOW]),
        .count_digits = 4,
        .divider = 1,
        .flag = registers[MOS6522_INTERRUPT_FLAGS] & T1_INTERRUPT,
        .interrupt_enabled = chip->interrupt_enable & T1_INTERRUPT,
    };
    text_format(view.more, sizeof view.more,
                " T2=%02X%02X SR=%02X ACR=%02X PCR=%02X IFR=%02X IER=%02X",
                registers[MOS6522_T2_COUNT_HIGH], registers[MOS6522_T2_COUNT_LOW],
                registers[MOS6522_SHIFT], chip->auxiliary_control, chip->peripheral_control,
                registers[MOS6522_INTERRUPT_FLAGS], registers[MOS6522_INTERRUPT_ENABLE]);
    return view;
}
