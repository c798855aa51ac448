#include "debugger/bus_log.h"

#include <string.h>

#include "debugger/opcodes.h"

void bus_log_add(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    BusLog *log = context;
    if (log->count < BUS_LOG_CYCLES) {
        log->cycles[log->count++] = (BusCycle){address, value, access};
    }
}

static bool is_write(const BusLog *log, size_t index)
{
    return index < log->count && log->cycles[index].access == ACCESS_WRITE;
}

static bool has_mnemonic_among(const Instruction *instruction, const char *mnemonics)
{
    char stem[4] = "";
    memcpy(stem, instruction_opcode(instruction)->mnemonic, 3);
    return strstr(mnemonics, stem) != NULL;
}

/* Usually in the last cycle. A read-modify-write has two more, and the 65C02 has one more for a
 * decimal result. */
static bool reads_operand(const BusLog *log, size_t index, const Instruction *done)
{
    const bool is_cmos = done->processor == MOS65XX_65C02;
    const bool modifies = is_cmos
                              ? has_mnemonic_among(done, "ASL LSR ROL ROR INC DEC TSB TRB RMB SMB")
                              : is_write(log, log->count - 2);
    const bool corrects =
        is_cmos && done->p & MOS6502_FLAG_D && has_mnemonic_among(done, "ADC SBC");
    return index + (modifies ? 3 : corrects ? 2 : 1) == log->count;
}

bool bus_log_is_meant(const BusLog *log, size_t index, const Instruction *done)
{
    if (is_write(log, index)) {
        const bool rewrites_old_value =
            is_write(log, index + 1) &&
            log->cycles[index + 1].address == log->cycles[index].address;
        return !rewrites_old_value;
    }
    if (done->kind == INSTRUCTION_INTERRUPT || done->bytes[0] == OPCODE_BRK) {
        return index >= 5;
    }
    if (has_mnemonic_among(done, "PLA PLP PLX PLY RTI")) {
        return index >= 3;
    }
    if (done->bytes[0] == OPCODE_RTS) {
        return index == 3 || index == 4;
    }
    if (done->bytes[0] == OPCODE_JMP || done->bytes[0] == OPCODE_JSR) {
        return false;
    }
    switch (instruction_opcode(done)->mode) {
    case MOS65XX_MODE_IMPLIED:
    case MOS65XX_MODE_ACCUMULATOR:
    case MOS65XX_MODE_IMMEDIATE:
    case MOS65XX_MODE_RELATIVE:
        return false;
    case MOS65XX_MODE_BIT_BRANCH:
        return index == 2;
    case MOS65XX_MODE_INDIRECT:
    case MOS65XX_MODE_ABSOLUTE_INDIRECT_X:
        return index + 2 >= log->count;
    case MOS65XX_MODE_INDIRECT_X:
        return index == 3 || index == 4 || reads_operand(log, index, done);
    case MOS65XX_MODE_INDIRECT_Y:
    case MOS65XX_MODE_ZERO_PAGE_INDIRECT:
        return index == 2 || index == 3 || reads_operand(log, index, done);
    default:
        return reads_operand(log, index, done);
    }
}
