/* The instructions that the debugger must know by sight. */
#ifndef KIMLAB_DEBUGGER_OPCODES_H
#define KIMLAB_DEBUGGER_OPCODES_H

enum {
    OPCODE_BRK = 0x00,
    OPCODE_JSR = 0x20,
    OPCODE_RTI = 0x40,
    OPCODE_JMP = 0x4C,
    OPCODE_RTS = 0x60,
};

#endif
