#include "boards/sym/monitor.h"

#include <string.h>

#include "board/memory.h"
#include "boards/sym/vias.h"

enum {
    CELL_WORK = 0x00F8,
    CELL_CURRENT_ADDRESS = 0x00FE,
    CELL_JUMP_TABLE = 0xA620,
    CELL_TAPE_ID = 0xA64E,
    CELL_SERIAL_RATE = 0xA651,
    CELL_SAVED_PC = 0xA659,
    CELL_SAVED_S = 0xA65B,
    CELL_SAVED_P = 0xA65C,
    CELL_SAVED_A = 0xA65D,
    CELL_SAVED_X = 0xA65E,
    CELL_SAVED_Y = 0xA65F,
    CELL_BRK_VECTOR = 0xA676,
    CELL_NMI_VECTOR = 0xA67A,
    CELL_IRQ_VECTOR = 0xA67E,

    ENTRY_MONITR = 0x8000,
    ENTRY_WARM = 0x8003,
    ENTRY_IRQ = 0x800F,
    ENTRY_NMI = 0x809B,
    ENTRY_LOADT = 0x8C78,
};

enum { STACK_PAGE = 0x0100, ANY_ID = 0x00, HIGH_SPEED = 0x80, MOTOR_OFF = 0xCC };

/* The build makes it from programs/sym-monitor/. */
extern const uint8_t sym_monitor_rom[];

static void preset_vector(Board *board, uint16_t vector)
{
    board_poke_word(board, vector, vector == CELL_NMI_VECTOR ? ENTRY_NMI : ENTRY_IRQ);
}

static void stop_motor(Board *board)
{
    board_poke(board, SYM_VIA_1 + MOS6522_PERIPHERAL_CONTROL, MOTOR_OFF);
}

/* As the monitor keeps them while it senses keys, and as ACCESS or NACCES leaves the protection. */
static void set_ports(Board *board, bool protects)
{
    static const uint8_t riot_registers[] = {0x00, 0x80, 0x08, 0x37};
    const SymBoard *sym = (const SymBoard *)board;
    if (sym_power_on_latch_is_set(sym)) {
        stop_motor(board);
    }
    for (size_t i = 0; i < COUNT_OF(riot_registers); i++) {
        board_poke(board, (uint16_t)(SYM_RIOT + i), riot_registers[i]);
    }
    const Mos6522Port port = sym->vias[SYM_PROTECTING_VIA].chip.core.a;
    const uint8_t writable = port.data | SYM_PROTECTS_SYSTEM_RAM;
    board_poke(board, SYM_VIA_3 + MOS6522_PORT_A_NO_HANDSHAKE,
               protects ? writable ^ SYM_PROTECTS_SYSTEM_RAM : writable);
    board_poke(board, SYM_VIA_3 + MOS6522_DIRECTION_A, port.direction | SYM_PROTECTS_SYSTEM_RAM);
}

static void push_return(Board *board, uint16_t address)
{
    board->cpu.s -= 2;
    board_poke_word(board, STACK_PAGE + board->cpu.s + 1, address - 1);
}

/* The stack is empty but for a way back into the monitor. */
static void prepare_go(Board *board, uint16_t address)
{
    set_ports(board, true);
    board_poke_word(board, CELL_SAVED_PC, address);
    Mos6502 *cpu = &board->cpu;
    cpu->a = board->ram[CELL_SAVED_A];
    cpu->x = board->ram[CELL_SAVED_X];
    cpu->y = board->ram[CELL_SAVED_Y];
    cpu->p = board->ram[CELL_SAVED_P];
    cpu->s = 0xFF;
    push_return(board, ENTRY_MONITR);
}

static void call_in_monitor(Board *board, uint16_t entry, uint8_t stack_pointer)
{
    set_ports(board, false);
    board->cpu.s = stack_pointer;
    board->cpu.p = MOS6502_FLAG_ONE | MOS6502_FLAG_I;
    mos6502_jump(&board->cpu, entry);
}

/* MEM and CR then show that address, and GO and CR start there. */
static void enter(Board *board, uint16_t address, uint8_t stack_pointer)
{
    if (sym_motor_runs((const SymBoard *)board)) {
        stop_motor(board);
    }
    call_in_monitor(board, ENTRY_WARM, stack_pointer);
    board_poke_word(board, CELL_CURRENT_ADDRESS, address);
    board_poke_word(board, CELL_SAVED_PC, address);
}

/* The monitor's routines push registers too, so any two bytes may be the way back to a program. */
static bool is_called_by_program(const Board *board)
{
    enum { JSR = 0x20 };
    for (unsigned at = board->cpu.s + 1U; at < monitor_saved_s(board); at++) {
        const uint16_t call = (uint16_t)(board_peek_word(board, (uint16_t)(STACK_PAGE + at)) - 2);
        if (!range_holds(sym_monitor.rom_range, call) && board_peek(board, call) == JSR &&
            range_holds(sym_monitor.rom_range, board_peek_word(board, (uint16_t)(call + 1)))) {
            return true;
        }
    }
    return false;
}

/* It protects the system RAM whenever it starts a program, but most programs undo that. */
static bool is_running(const Board *board)
{
    return range_holds(sym_monitor.rom_range, board->cpu.pc) &&
           !(((const SymBoard *)board)->protected_blocks & SYM_PROTECTS_SYSTEM_RAM) &&
           !is_called_by_program(board);
}

/* LP has no documented place in the ROM to be recognised by. */
static bool is_reading_paper_tape(const Board *board)
{
    (void)board;
    return false;
}

static bool is_teletype_routine(uint16_t address)
{
    enum { INTCHR = 0x8A58, TOUT = 0x8AA0 };
    return address == INTCHR || address == TOUT;
}

/* The loader counts waves, so it cannot follow the KIM-1's faster speeds. */
static bool reads_tape(TapeFormat format)
{
    return format == TAPE_STANDARD || format == TAPE_SYM;
}

/* LOADT is a subroutine that answers in C. Its caller is these few bytes at the top of the stack,
 * which keep the flags where `R` shows them. */
static void start_tape_load(Board *board, TapeFormat format)
{
    static const uint8_t caller[] = {
        0x08,
        0x68, /* PHP, PLA */
        0x8D,
        CELL_SAVED_P & 0xFF,
        CELL_SAVED_P >> 8, /* STA */
        0x4C,
        ENTRY_MONITR & 0xFF,
        ENTRY_MONITR >> 8, /* JMP */
    };
    const uint8_t offset = (uint8_t)(0x100 - sizeof caller);
    monitor_go(board, ENTRY_LOADT);
    memcpy(&board->ram[STACK_PAGE + offset], caller, sizeof caller);
    call_in_monitor(board, ENTRY_LOADT, offset - 1);
    push_return(board, STACK_PAGE + offset);
    board->cpu.y = format == TAPE_SYM ? HIGH_SPEED : 0;
    board_poke(board, CELL_TAPE_ID, ANY_ID);
    board_poke(board, CELL_SAVED_P, 0);
}

static TapeLoadState tape_load_state(const Board *board)
{
    const uint8_t flags = board->ram[CELL_SAVED_P];
    if (!(flags & MOS6502_FLAG_B)) {
        return TAPE_LOAD_GOES_ON;
    }
    return flags & MOS6502_FLAG_C ? TAPE_LOAD_FAILED : TAPE_LOAD_SUCCEEDED;
}

static void give_up_tape_load(Board *board)
{
    monitor_enter(board, board_peek_word(board, CELL_CURRENT_ADDRESS), monitor_saved_s(board));
}

static const TapeLoader tape_loader = {
    .entry = ENTRY_LOADT,
    .success_remark = "",
    .reads = reads_tape,
    .start = start_tape_load,
    .state = tape_load_state,
    .give_up = give_up_tape_load,
};

const MonitorOps sym_monitor = {
    .names_file = "sym.inc",
    .binary = "sym-monitor",
    .rom = sym_monitor_rom,
    .rom_range = {SYM_MONITOR, SYM_MONITOR + SYM_MONITOR_SIZE - 1},
    .boot_cycles = 60000, /* The reset, and its beep. */
    .cells = {{CELL_WORK, STACK_PAGE - 1},
              {SYM_SYSTEM_RAM, SYM_SYSTEM_RAM + SYM_SYSTEM_RAM_SIZE - 1}},
    .presets = {{CELL_JUMP_TABLE, CELL_JUMP_TABLE + 15}, {CELL_BRK_VECTOR, CELL_IRQ_VECTOR + 1}},
    .open_address = CELL_CURRENT_ADDRESS,
    .input_mode = CELL_CURRENT_ADDRESS,
    .saved_p = CELL_SAVED_P,
    .saved_s = CELL_SAVED_S,
    .nmi_vector = CELL_NMI_VECTOR,
    .irq_vector = CELL_IRQ_VECTOR,
    .serial_rate = {CELL_SERIAL_RATE, CELL_SERIAL_RATE},
    .handshake = 'Q',
    .chooses_console_at_reset = true,
    .bauds = (const char *const[]){"110", "300", "600", "1200", "2400", "4800", NULL},
    .paper_tape = &(const PaperTapeCommands){"LP\r", "", "SP", ",", "\r", 16},
    .tape_loader = &tape_loader,
    .preset_vector = preset_vector,
    .prepare_go = prepare_go,
    .enter = enter,
    .is_running = is_running,
    .is_reading_paper_tape = is_reading_paper_tape,
    .is_teletype_routine = is_teletype_routine,
};
