#include "editor/cycles.h"

/* A machine whose memory holds one instruction, and `filling` everywhere else. */
typedef struct {
    const uint8_t *bytes;
    uint16_t address;
    uint8_t length, filling;
} Trial;

static uint8_t read_trial(void *context, uint16_t address, Mos6502ReadKind kind)
{
    (void)kind;
    const Trial *trial = context;
    const uint16_t offset = (uint16_t)(address - trial->address);
    return offset < trial->length ? trial->bytes[offset] : trial->filling;
}

static void ignore_write(void *context, uint16_t address, uint8_t value)
{
    (void)context;
    (void)address;
    (void)value;
}

static unsigned time_with(Mos65xxProcessor processor, Trial trial, uint8_t filling)
{
    trial.filling = filling;
    const Mos6502Bus bus = {.read = read_trial, .write = ignore_write, .context = &trial};
    Mos6502 cpu = {
        .pc = trial.address, .x = filling, .y = filling, .p = filling & (uint8_t)~MOS6502_FLAG_D};
    mos65xx_run(processor, &cpu, &bus, 1);
    return cpu.jammed ? 0 : (unsigned)cpu.cycle;
}

/* With all zeros no index crosses a page, and with all ones every index does that can. A branch is
 * taken in just one of the two. */
CycleRange cycles_of_instruction(Mos65xxProcessor processor, const uint8_t bytes[3],
                                 uint16_t address)
{
    const Trial trial = {bytes, address, mos65xx_opcode(processor, bytes[0])->length, 0};
    const unsigned with_zeros = time_with(processor, trial, 0x00);
    const unsigned with_ones = time_with(processor, trial, 0xFF);
    return (CycleRange){MIN(with_zeros, with_ones), MAX(with_zeros, with_ones)};
}

CycleRange cycles_of_line(const AsmResult *result, const AsmLine *line)
{
    const Mos65xxProcessor processor = line->cpu == ASM_CPU_65C02 ? MOS65XX_65C02 : MOS65XX_6502;
    CycleRange sum = {0};
    for (uint32_t at = 0; line->is_instruction && at < line->size;) {
        uint8_t bytes[3];
        for (uint32_t i = 0; i < sizeof bytes; i++) {
            bytes[i] = result->image.bytes[(uint16_t)(line->load_address + at + i)];
        }
        const CycleRange one =
            cycles_of_instruction(processor, bytes, (uint16_t)(line->address + at));
        at += mos65xx_opcode(processor, bytes[0])->length;
        /* Then these are not the instructions that they seem, but another processor's. */
        if (one.least == 0 || at > line->size) {
            return (CycleRange){0};
        }
        sum = (CycleRange){sum.least + one.least, sum.most + one.most};
    }
    return sum;
}
