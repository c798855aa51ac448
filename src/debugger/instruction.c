#include "debugger/instruction.h"

#include <ctype.h>
#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "debugger/opcodes.h"
#include "lab/names.h"

enum { STACK_PAGE = 0x100, LOOK_BACK_BYTES = 24, LOOK_AHEAD_BYTES = 128 };

Instruction instruction_at(const Board *board, uint16_t address)
{
    Instruction instruction = {
        .address = address, .bytes = {board_peek(board, address)}, .processor = board->processor};
    const uint8_t length = instruction_length(&instruction);
    for (uint8_t i = 1; i < length; i++) {
        instruction.bytes[i] = board_peek(board, (uint16_t)(address + i));
    }
    return instruction;
}

Instruction instruction_next(const Board *board)
{
    const Mos6502 *cpu = &board->cpu;
    Instruction instruction = instruction_at(board, cpu->pc);
    instruction.cycle = cpu->cycle;
    instruction.a = cpu->a;
    instruction.x = cpu->x;
    instruction.y = cpu->y;
    instruction.s = cpu->s;
    instruction.p = cpu->p;
    if (!board->in_reset && mos6502_interrupt_is_next(cpu)) {
        instruction.kind = INSTRUCTION_INTERRUPT;
    } else if (board->in_reset || cpu->jammed || board_is_waiting(board)) {
        instruction.kind = INSTRUCTION_STALLED;
    }
    return instruction;
}

const Mos65xxOpcode *instruction_opcode(const Instruction *instruction)
{
    return mos65xx_opcode(instruction->processor, instruction->bytes[0]);
}

uint16_t instruction_operand(const Instruction *instruction)
{
    return mos65xx_operand(instruction->processor, instruction->bytes, instruction->address);
}

uint8_t instruction_length(const Instruction *instruction)
{
    return instruction_opcode(instruction)->length;
}

bool instruction_calls(const Instruction *instruction)
{
    return instruction->kind == INSTRUCTION_INTERRUPT ||
           (instruction->kind == INSTRUCTION_ORDINARY && instruction->bytes[0] == OPCODE_JSR);
}

bool instruction_returns(const Instruction *instruction)
{
    return instruction->kind == INSTRUCTION_ORDINARY &&
           (instruction->bytes[0] == OPCODE_RTS || instruction->bytes[0] == OPCODE_RTI);
}

void instruction_bytes(const Instruction *instruction, char text[INSTRUCTION_BYTES_SIZE])
{
    const uint8_t *bytes = instruction->bytes;
    text_format(text, INSTRUCTION_BYTES_SIZE, "%02X %02X %02X", bytes[0], bytes[1], bytes[2]);
    text[instruction->kind == INSTRUCTION_ORDINARY ? 3 * instruction_length(instruction) - 1 : 0] =
        '\0';
}

static const char *name_when_read(void *lab, uint16_t address)
{
    return names_at(lab, address);
}

static const char *name_when_written(void *context, uint16_t address)
{
    const Lab *lab = context;
    const char *name = symbols_name(&lab_names(lab)->written, address);
    return name && !symbols_name(lab_symbols(lab), address) ? name : names_at(lab, address);
}

static bool address_of(void *lab, const char *name, uint16_t *address)
{
    return names_find(lab, name, address);
}

void instruction_text(const Lab *lab, const Instruction *instruction,
                      char text[INSTRUCTION_TEXT_SIZE])
{
    if (instruction->kind != INSTRUCTION_ORDINARY) {
        text_copy(text, INSTRUCTION_TEXT_SIZE,
                  instruction->kind == INSTRUCTION_INTERRUPT ? "(interrupt)" : "(stalled)");
        return;
    }
    const bool stores = strncmp(instruction_opcode(instruction)->mnemonic, "ST", 2) == 0;
    const Mos6502Symbols symbols = {stores ? name_when_written : name_when_read, NULL, (Lab *)lab};
    mos65xx_disassemble(instruction->processor, instruction->bytes, instruction->address, &symbols,
                        text, INSTRUCTION_TEXT_SIZE);
    /* A jump has no short form that it must be told from. */
    char *mark = text[0] == 'J' ? strstr(text, "a:") : NULL;
    if (mark) {
        memmove(mark, mark + 2, strlen(mark + 2) + 1);
    }
}

void instruction_line(const Lab *lab, const Instruction *instruction, bool with_registers,
                      Buffer *line)
{
    char bytes[INSTRUCTION_BYTES_SIZE];
    char text[INSTRUCTION_TEXT_SIZE];
    instruction_bytes(instruction, bytes);
    instruction_text(lab, instruction, text);
    buffer_printf(line, "%04X  %-8s  %-*s", instruction->address, bytes, with_registers ? 18 : 0,
                  text);
    if (with_registers) {
        buffer_printf(line, " A=%02X X=%02X Y=%02X S=%02X P=%02X", instruction->a, instruction->x,
                      instruction->y, instruction->s, instruction->p);
    }
}

/* Code cannot be read backwards, but reading forwards falls into step within a few instructions.
 * So each start votes, and one that is named or is the PC counts for more. */
uint16_t instruction_before(const Lab *lab, const Board *board, uint16_t address)
{
    unsigned votes[MOS6502_MAX_INSTRUCTION_BYTES + 1] = {0};
    for (int distance = 1; distance <= LOOK_BACK_BYTES; distance++) {
        const uint16_t start = (uint16_t)(address - distance);
        unsigned weight = start == board->cpu.pc || names_at(lab, start) ? 8 * LOOK_BACK_BYTES : 8;
        const Mos65xxOpcode *last = NULL;
        int left = distance;
        do {
            last = mos65xx_opcode(board->processor, board_peek(board, (uint16_t)(address - left)));
            weight = last->documented ? weight : 1;
            left -= last->length;
        } while (left > 0);
        votes[last->length] += left == 0 ? weight : 0;
    }
    unsigned best = 1;
    for (unsigned length = 2; length < COUNT_OF(votes); length++) {
        best = votes[length] > votes[best] ? length : best;
    }
    return (uint16_t)(address - best);
}

static bool leads_to_pc(const Board *board, uint16_t address)
{
    while ((uint16_t)(board->cpu.pc - address - 1) < LOOK_AHEAD_BYTES) {
        address += mos65xx_opcode(board->processor, board_peek(board, address))->length;
    }
    return address == board->cpu.pc;
}

uint16_t instruction_after(const Lab *lab, const Board *board, uint16_t address)
{
    const uint16_t next =
        (uint16_t)(address + mos65xx_opcode(board->processor, board_peek(board, address))->length);
    for (uint16_t inside = (uint16_t)(address + 1); inside != next; inside++) {
        if (inside == board->cpu.pc ||
            (names_at(lab, inside) && leads_to_pc(board, inside) && !leads_to_pc(board, next))) {
            return inside;
        }
    }
    return next;
}

bool instruction_assemble(const Lab *lab, const Board *board, const char *text, uint16_t address,
                          Mos6502Assembled *assembled)
{
    /* The assembler prefers a symbol anyway, and does not know the commands' dot before one. */
    Buffer plain = {0};
    for (const char *at = text; *at; at++) {
        const bool marks_symbol = *at == '.' && at > text && strchr(" \t(#<>+-:", at[-1]) &&
                                  (isalpha((unsigned char)at[1]) || at[1] == '_');
        if (!marks_symbol) {
            buffer_append_byte(&plain, (uint8_t)*at);
        }
    }
    const bool ok = mos65xx_assemble(board->processor, buffer_text(&plain), address,
                                     &(Mos6502Symbols){NULL, address_of, (Lab *)lab}, assembled);
    buffer_free(&plain);
    return ok;
}

size_t instruction_read_stack(const Board *board, StackEntry entries[STACK_BYTES])
{
    size_t count = 0;
    for (unsigned at = STACK_PAGE + board->cpu.s + 1U; at < STACK_PAGE + STACK_BYTES;) {
        const uint8_t low = board_peek(board, (uint16_t)at);
        const uint8_t high = board_peek(board, (uint16_t)(at + 1));
        /* JSR pushes the address of its own last byte. */
        const Instruction call = instruction_at(board, (uint16_t)((high << 8 | low) - 2));
        const bool is_call = call.bytes[0] == OPCODE_JSR && at + 1 < STACK_PAGE + STACK_BYTES;
        entries[count] = (StackEntry){
            (uint16_t)at, is_call ? 2 : 1, {low, high}, call.address, instruction_operand(&call)};
        at += entries[count++].size;
    }
    return count;
}
