#include "boards/apple2/monitor.h"

#include "board/memory.h"
#include "boards/apple2/keyboard.h"

enum {
    CELL_WINDOW = 0x20,
    CELL_SAVED_PC = 0x3A,
    CELL_NEXT_ADDRESS = 0x3C,
    CELL_SAVED_A = 0x45,
    CELL_SAVED_X,
    CELL_SAVED_Y,
    CELL_SAVED_P,
    CELL_SAVED_S,
    CELL_LAST_IN_PAGE_0 = 0x4F,
    CELL_BRK_VECTOR = 0x03F0,
    CELL_RESET_CHECK = 0x03F4,
    CELL_NMI_VECTOR = 0x03FC, /* The operand of a JMP. */
    CELL_IRQ_VECTOR = 0x03FE,

    ENTRY_MON = 0xFF65,
    ENTRY_MONZ = 0xFF69,
};

enum { STACK_TOP = 0x01FF, OPCODE_JMP = 0x4C };

/* The build makes it from programs/apple2-monitor/. */
extern const uint8_t apple2_monitor_rom[];

static void preset_vector(Board *board, uint16_t vector)
{
    if (vector == CELL_NMI_VECTOR) {
        board_poke(board, vector - 1, OPCODE_JMP);
    }
    board_poke_word(board, vector, ENTRY_MON);
}

/* The stack is empty but for a way back to the monitor's prompt. */
static void prepare_go(Board *board, uint16_t address)
{
    Mos6502 *cpu = &board->cpu;
    board_poke_word(board, CELL_SAVED_PC, address);
    board_poke_word(board, STACK_TOP - 1, ENTRY_MONZ - 1);
    cpu->s = (uint8_t)(STACK_TOP - 2);
    cpu->a = board->ram[CELL_SAVED_A];
    cpu->x = board->ram[CELL_SAVED_X];
    cpu->y = board->ram[CELL_SAVED_Y];
    cpu->p = board->ram[CELL_SAVED_P];
}

static bool is_running(const Board *board)
{
    return board_decode(board, board->cpu.pc).region == REGION_ROM;
}

/* RETURN then lists from that address, and G starts there. A machine that waits at a prompt of its
 * ROM is left to it, so that a BASIC program can be loaded under BASIC. */
static void enter(Board *board, uint16_t address, uint8_t stack_pointer)
{
    enum { POLL_CYCLES = 100, LEAST_STACK = 0x40 };
    board_poke_word(board, CELL_NEXT_ADDRESS, address);
    board_poke_word(board, CELL_SAVED_PC, address);
    if (!is_running(board) || board->cpu.cycle - board->activity.read_keys_at > POLL_CYCLES ||
        board->ram[APPLE2_CELL_PROMPT] == ('*' | 0x80)) {
        board->cpu.s = stack_pointer < LEAST_STACK ? (uint8_t)STACK_TOP : stack_pointer;
        board->cpu.p = MOS6502_FLAG_ONE | MOS6502_FLAG_I;
        mos6502_jump(&board->cpu, ENTRY_MONZ);
    }
}

static bool is_reading_paper_tape(const Board *board)
{
    (void)board;
    return false;
}

static bool is_teletype_routine(uint16_t address)
{
    (void)address;
    return false;
}

const MonitorOps apple2_monitor = {
    .names_file = "apple2.inc",
    .binary = "apple2-monitor",
    .rom = apple2_monitor_rom,
    .rom_range = {0xF000, 0xFFFF},
    .boot_cycles = 400000, /* The beep, a clear screen, and BASIC's search for the end of RAM. */
    .cells = {{CELL_WINDOW, CELL_LAST_IN_PAGE_0}, {CELL_BRK_VECTOR, CELL_RESET_CHECK}},
    .presets = {{CELL_BRK_VECTOR, CELL_RESET_CHECK}, {CELL_NMI_VECTOR - 1, CELL_IRQ_VECTOR + 1}},
    .open_address = CELL_NEXT_ADDRESS,
    .input_mode = CELL_NEXT_ADDRESS,
    .saved_p = CELL_SAVED_P,
    .saved_s = CELL_SAVED_S,
    .nmi_vector = CELL_NMI_VECTOR,
    .irq_vector = CELL_IRQ_VECTOR,
    .serial_rate = {1, 0}, /* It has none. */
    .keyboard = &apple2_keyboard,
    .preset_vector = preset_vector,
    .prepare_go = prepare_go,
    .enter = enter,
    .is_running = is_running,
    .is_reading_paper_tape = is_reading_paper_tape,
    .is_teletype_routine = is_teletype_routine,
};
