/* Looking at the machine, and editing its registers and code. */
#include <inttypes.h>
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "board/memory.h"
#include "commands/debugger/arguments.h"
#include "debugger/debugger.h"
#include "debugger/registers.h"
#include "script/call.h"

enum { USUAL_LINES = 16, PAGE_BYTES = 0x100, MEMORY_SIZE = 0x10000 };

/* Takes NAME=VALUE, or the same as two words. */
static bool take_assignment(const Call *call, size_t *index, Register *which, uint16_t *value)
{
    char name[16];
    const char *text = call_text(call, (*index)++);
    const size_t length = strcspn(text, "=");
    text_copy(name, MIN(sizeof name, length + 1), text);
    if (!register_find(name, which)) {
        return CALL_FAIL(call, "'%s' is no register; choose from PC A X Y S P and N V D I Z C",
                         name);
    }
    text = text[length] ? text + length + 1 : call_text(call, (*index)++);
    call_warn_if_ambiguous(call, text, register_highest(*which));
    return (names_parse(call->lab, text, value) && *value <= register_highest(*which)) ||
           CALL_FAIL(call, "'%.40s' does not fit %s; give hex from 0 to %X", text,
                     register_names[*which], register_highest(*which));
}

static bool run_regs(Call *call)
{
    Mos6502 *cpu = &lab_board(call->lab)->cpu;
    Mos6502 changed = *cpu;
    bool jumps = false;
    for (size_t i = 0; i < call->count;) {
        Register which = REGISTER_PC;
        uint16_t value = 0;
        if (!take_assignment(call, &i, &which, &value)) {
            return false;
        }
        register_set(&changed, which, value);
        jumps = jumps || which == REGISTER_PC;
    }
    *cpu = changed;
    if (jumps) {
        debugger_note_jump(call->lab);
    }
    if (call->count == 0) {
        call_print(call, "PC=%04X A=%02X X=%02X Y=%02X S=%02X P=%02X CYCLE=%" PRIu64 "\n", cpu->pc,
                   cpu->a, cpu->x, cpu->y, cpu->s, cpu->p, cpu->cycle);
    }
    return true;
}

/* Returns the instruction's length. */
static uint8_t list_instruction(Lab *lab, uint16_t address, Buffer *text)
{
    const Instruction instruction = instruction_at(lab_board(lab), address);
    const char *name = names_at(lab, address);
    const size_t start = text->size;
    instruction_line(lab, &instruction, false, text);
    if (name) {
        const int label_column = 35;
        buffer_printf(text, "%*s; %s", MAX(label_column - (int)(text->size - start), 1), "", name);
    }
    buffer_append_byte(text, '\n');
    return instruction_length(&instruction);
}

/* A second word is the end if it cannot be a count, or if it looks like an address nearby. */
static bool take_extent(const Call *call, uint16_t *first, uint64_t *lines, size_t *bytes)
{
    char text[2 * NAMES_PLACE_SIZE];
    text_copy(text, sizeof text, call_text(call, 0));
    char *dash = strchr(text, '-');
    const char *end = dash ? dash + 1 : call_text(call, 1);
    if (dash) {
        *dash = '\0';
    }
    if (call->count > 0 && !text_equal_nocase(text, "pc") && !names_parse(call->lab, text, first)) {
        return call_address(call, 0, first);
    }
    call_warn_if_ambiguous(call, text, UINT16_MAX);
    uint16_t last = 0;
    const bool is_address = names_parse(call->lab, end, &last) && last >= *first;
    const bool may_be_count = !dash && end[0] != '0' && strspn(end, "0123456789") == strlen(end);
    call_warn_if_ambiguous(call, end, UINT16_MAX);
    if (is_address && (!may_be_count || (strlen(end) == 4 && last - *first < PAGE_BYTES))) {
        *lines = MEMORY_SIZE;
        *bytes = last - *first + 1U;
        return true;
    }
    return dash ? CALL_USAGE(call) : call->count < 2 || call_count(call, 1, 1, MEMORY_SIZE, lines);
}

static bool run_disasm(Call *call)
{
    uint16_t first = lab_board(call->lab)->cpu.pc;
    uint64_t lines = USUAL_LINES;
    size_t bytes = SIZE_MAX;
    if (!take_extent(call, &first, &lines, &bytes)) {
        return false;
    }
    Buffer text = {0};
    for (size_t offset = 0; lines > 0 && offset < bytes; lines--) {
        offset += list_instruction(call->lab, (uint16_t)(first + offset), &text);
    }
    debugger_print(call, &text);
    return true;
}

static bool run_asm(Call *call)
{
    Board *board = lab_board(call->lab);
    uint16_t address = 0;
    if (!call_address(call, 0, &address)) {
        return false;
    }
    Buffer text = {0};
    Mos6502Assembled assembled;
    debugger_join_arguments(call, 1, &text);
    const bool ok = instruction_assemble(call->lab, lab_board(call->lab), buffer_text(&text),
                                         address, &assembled);
    buffer_free(&text);
    if (!ok) {
        return CALL_FAIL(call, "%s", assembled.error);
    }
    for (unsigned i = 0; i < assembled.length; i++) {
        if (board_decode(board, (uint16_t)(address + i)).region != REGION_RAM) {
            return CALL_FAIL(call, "there is no RAM at %04X", (uint16_t)(address + i));
        }
    }
    for (unsigned i = 0; i < assembled.length; i++) {
        board_poke(board, (uint16_t)(address + i), assembled.bytes[i]);
    }
    call_edited_memory(call);
    list_instruction(call->lab, address, &text);
    debugger_print(call, &text);
    return true;
}

static bool run_stack(Call *call)
{
    StackEntry entries[STACK_BYTES];
    const size_t count = instruction_read_stack(lab_board(call->lab), entries);
    for (const StackEntry *entry = entries; entry < entries + count; entry++) {
        char callee[NAMES_PLACE_SIZE];
        char caller[NAMES_PLACE_SIZE];
        if (entry->size == 1) {
            call_print(call, "%04X  %02X\n", entry->address, entry->bytes[0]);
            continue;
        }
        names_place(call->lab, entry->callee, callee);
        names_place(call->lab, entry->caller, caller);
        call_print(call, "%04X  %02X %02X  in %s, called from %s\n", entry->address,
                   entry->bytes[0], entry->bytes[1], callee, caller);
    }
    if (count == 0) {
        call_print(call, "the stack is empty\n");
    }
    return true;
}

static bool run_chips(Call *call)
{
    const Board *board = lab_board(call->lab);
    ChipView chips[BOARD_MAX_CHIPS + BOARD_MAX_CARDS];
    size_t count = board->ops->view_chips(board, chips);
    for (const Card *const *card = board->cards; *card; card++) {
        if ((*card)->view_chip) {
            (*card)->view_chip((*card)->context, &chips[count++]);
        }
    }
    for (const ChipView *chip = chips; chip < chips + count; chip++) {
        call_print(call,
                   "%04X  PA=%02X PAD=%02X PADD=%02X PB=%02X PBD=%02X PBDD=%02X "
                   "TIMER=%0*X DIVIDER=%u FLAG=%d IRQ=%s%s\n",
                   chip->base, chip->a.pins, chip->a.data, chip->a.direction, chip->b.pins,
                   chip->b.data, chip->b.direction, chip->count_digits, chip->count, chip->divider,
                   chip->flag, chip->interrupt_enabled ? "on" : "off", chip->more);
    }
    return true;
}

static bool run_counter(Call *call)
{
    Lab *lab = call->lab;
    if (call->count == 0) {
        call_print(call, "cycles=%" PRId64 "\n", debugger_counter(lab));
    } else if (debugger_argument_is(call, 0, "zero|reset|clear|0")) {
        lab->debugger->counter_zero = lab_now(lab);
    } else {
        return CALL_USAGE(call);
    }
    return true;
}

static const Command commands[] = {
    {"regs", "[NAME=VALUE...]", 0, ANY_NUMBER, COMMAND_INSTANT, run_regs,
     .help =
         "Print the registers and the cycle count, or set PC A X Y S P or the flags N V D I Z C"},
    {"disasm", "[ADDR [COUNT]|FROM-TO]", 0, 2, COMMAND_LOOKS, run_disasm,
     .help = "Print instructions; 16 from the PC if nothing is given"},
    {"asm", "ADDR INSTRUCTION", 2, ANY_NUMBER, COMMAND_INSTANT, run_asm,
     .help = "Assemble one instruction into memory, as in: asm 0200 LDA #$42"},
    {"stack", "", 0, 0, COMMAND_LOOKS, run_stack,
     .help = "Print the stack, and the calls that are on it"},
    {"chips", "", 0, 0, COMMAND_LOOKS, run_chips,
     .help = "Print the pins, registers and timer of both 6530s"},
    {"counter", "[zero]", 0, 1, COMMAND_LOOKS, run_counter,
     .help = "Print the cycles since the counter was zeroed, or zero it"},
};

const CommandGroup look_commands = {SECTION_INSPECTING, commands, COUNT_OF(commands)};
