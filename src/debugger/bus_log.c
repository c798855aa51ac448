#include "debugger/bus_log.h"

#include <mos65xx/mos6502_opcodes.h>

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

/* The last cycle, or the one before the two writes of a read-modify-write. */
static bool reads_operand(const BusLog *log, size_t index)
{
    return index + 1 == log->count || (is_write(log, index + 1) && is_write(log, index + 2));
}

bool bus_log_is_meant(const BusLog *log, size_t index, uint8_t opcode)
{
    if (is_write(log, index)) {
        const bool rewrites_old_value =
            is_write(log, index + 1) &&
            log->cycles[index + 1].address == log->cycles[index].address;
        return !rewrites_old_value;
    }
    switch (opcode) {
    case OPCODE_BRK:
        return index >= 5;
    case OPCODE_PLA:
    case OPCODE_PLP:
    case OPCODE_RTI:
        return index >= 3;
    case OPCODE_RTS:
    case OPCODE_JMP_INDIRECT:
        return index == 3 || index == 4;
    case OPCODE_JMP:
    case OPCODE_JSR:
        return false;
    default:
        break;
    }
    switch (mos6502_opcode(opcode)->mode) {
    case MOS6502_MODE_IMPLIED:
    case MOS6502_MODE_ACCUMULATOR:
    case MOS6502_MODE_IMMEDIATE:
    case MOS6502_MODE_RELATIVE:
        return false;
    case MOS6502_MODE_INDIRECT_X:
        return index == 3 || index == 4 || reads_operand(log, index);
    case MOS6502_MODE_INDIRECT_Y:
        return index == 2 || index == 3 || reads_operand(log, index);
    default:
        return reads_operand(log, index);
    }
}
