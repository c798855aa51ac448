/* The instructions that the debugger must know by sight. */
#ifndef KIMLAB_DEBUGGER_OPCODES_H
#define KIMLAB_DEBUGGER_OPCODES_H

enum {
    OPCODE_BRK = 0x00,
    OPCODE_JSR = 0x20,
    OPCODE_PLP = 0x28,
    OPCODE_RTI = 0x40,
    OPCODE_JMP = 0x4C,
    OPCODE_RTS = 0x60,
    OPCODE_PLA = 0x68,
    OPCODE_JMP_INDIRECT = 0x6C,
};

#endif
