#include "assembler/mnemonics.h"

#include <string.h>

#include "mos65xx/processors.h"

_Static_assert((int)MODE_BIT_BRANCH == (int)MOS65XX_MODE_BIT_BRANCH, "Mode follows Mos65xxMode");

enum { OPCODE_COUNT = 256 };

const char ASM_MNEMONIC_ALIASES[] =
    "ISB ISC INS ISC DCM DCP ASO SLO LSE SRE ASR ALR AXS SBX XAA ANE "
    "AHX SHA SHS TAS LAE LAS KIL JAM";
const char ASM_BRANCH_ALIASES[] = "BLT BCC BGE BCS";

static const Encoding ACCUMULATOR_ALIASES[] = {
    {"INA", MODE_IMPLIED, 0x1A, .on_cpu[ASM_CPU_65C02] = true},
    {"DEA", MODE_IMPLIED, 0x3A, .on_cpu[ASM_CPU_65C02] = true},
};

static Encoding encoding_of(AsmCpu cpu, uint8_t code)
{
    const bool is_cmos = cpu == ASM_CPU_65C02;
    const Mos65xxOpcode *opcode = mos65xx_opcode(is_cmos ? MOS65XX_65C02 : MOS65XX_6502, code);
    Encoding encoding = {.mode = (Mode)opcode->mode,
                         .opcode = code,
                         .on_cpu = {!is_cmos, opcode->documented},
                         .is_documented = !is_cmos && opcode->documented};
    memcpy(encoding.name, opcode->mnemonic, sizeof opcode->mnemonic);
    return encoding;
}

bool asm_encoding(size_t index, Encoding *encoding)
{
    const size_t cpu = index / OPCODE_COUNT;
    const size_t code = index % OPCODE_COUNT;
    if (cpu < CPU_COUNT) {
        *encoding = encoding_of((AsmCpu)cpu, (uint8_t)code);
    } else if (code < COUNT_OF(ACCUMULATOR_ALIASES)) {
        *encoding = ACCUMULATOR_ALIASES[code];
    } else {
        return false;
    }
    return true;
}
