/* An instruction, and the CPU as it was just before. */
#ifndef KIMLAB_DEBUGGER_INSTRUCTION_H
#define KIMLAB_DEBUGGER_INSTRUCTION_H

#include <mos65xx/processors.h>

#include "lab/lab.h"

enum { INSTRUCTION_TEXT_SIZE = 2 * SYMBOL_NAME_SIZE + 16, INSTRUCTION_BYTES_SIZE = 9 };

typedef enum {
    INSTRUCTION_ORDINARY,
    INSTRUCTION_INTERRUPT, /* The sequence that starts an interrupt or a reset runs instead. */
    INSTRUCTION_STALLED,   /* The CPU is jammed, waiting or held in reset, and one cycle passes. */
} InstructionKind;

typedef struct {
    Cycle cycle;
    uint16_t address;
    uint8_t bytes[MOS6502_MAX_INSTRUCTION_BYTES];
    uint8_t a, x, y, s, p;
    InstructionKind kind;
    Mos65xxProcessor processor;
} Instruction;

/* What the machine will do next. */
Instruction instruction_next(const Board *board);

/* Only the address and the bytes. */
Instruction instruction_at(const Board *board, uint16_t address);

const Mos65xxOpcode *instruction_opcode(const Instruction *instruction);
uint16_t instruction_operand(const Instruction *instruction);
uint8_t instruction_length(const Instruction *instruction);

/* A JSR or the start of an interrupt; an RTS or an RTI. */
bool instruction_calls(const Instruction *instruction);
bool instruction_returns(const Instruction *instruction);

/* "A9 42" and "LDA #$42". */
void instruction_bytes(const Instruction *instruction, char text[INSTRUCTION_BYTES_SIZE]);
void instruction_text(const Lab *lab, const Instruction *instruction,
                      char text[INSTRUCTION_TEXT_SIZE]);

/* Appends "0200  A9 42     LDA #$42", perhaps the registers, and no line end. */
void instruction_line(const Lab *lab, const Instruction *instruction, bool with_registers,
                      Buffer *line);

/* Where the instruction before `address` most likely begins. */
uint16_t instruction_before(const Lab *lab, const Board *board, uint16_t address);

/* Where the next one begins. Data that is misread as an instruction does not swallow the PC, nor a
 * named address that leads to it. */
uint16_t instruction_after(const Lab *lab, const Board *board, uint16_t address);

bool instruction_assemble(const Lab *lab, const Board *board, const char *text, uint16_t address,
                          Mos6502Assembled *assembled);

/* One byte of the stack, or two that look like the return address of a JSR. */
typedef struct {
    uint16_t address;
    uint8_t size;
    uint8_t bytes[2];
    uint16_t caller, callee;
} StackEntry;

enum { STACK_BYTES = 256 };

/* The stack wraps, so levels compare only by their difference. */
static inline int stack_height_above(uint8_t level, uint8_t other)
{
    return (int8_t)(level - other);
}

/* From the top of the stack on. Returns how many. */
size_t instruction_read_stack(const Board *board, StackEntry entries[STACK_BYTES]);

#endif
