#include "boards/aim/monitor.h"

#include "board/memory.h"
#include "board/monitor.h"
#include "boards/aim/keyboard.h"

enum {
    CELL_EDITOR = 0x00DF,
    CELL_EDITOR_LAST = 0x00FE,
    CELL_USER_IRQ_VECTOR = 0xA400,
    CELL_NMI_VECTOR = 0xA402,
    CELL_IRQ_VECTOR = 0xA404,
    CELL_DISPLAY_VECTOR = 0xA406,
    CELL_GAP = 0xA409,
    CELL_INPUT_DEVICE = 0xA412,
    CELL_OUTPUT_DEVICE = 0xA413,
    CELL_DISPLAY_COLUMN = 0xA415,
    CELL_PRINTER_COLUMN = 0xA416,
    CELL_SERIAL_RATE = 0xA417,
    CELL_STEP_COUNT = 0xA419,
    CELL_ADDRESS = 0xA41C,
    CELL_SAVED_P = 0xA420,
    CELL_SAVED_A = 0xA421,
    CELL_SAVED_X = 0xA422,
    CELL_SAVED_Y = 0xA423,
    CELL_SAVED_S = 0xA424,
    CELL_SAVED_PC = 0xA425,

    ENTRY_STEP = 0xE07B,
    ENTRY_BRK = 0xE154,
    ENTRY_COMIN = 0xE1A1,
};

/* Only our monitor has these; programs/aim-monitor/ names them too. */
enum { CELL_LOAD_STATE = 0xA41F, ENTRY_LOAD_ANY_FILE = 0xFEC0 };
enum { LOAD_STORES, LOAD_DONE, LOAD_FAILED };

/* The build makes it from programs/aim-monitor/. */
extern const uint8_t aim_monitor_rom[];

bool aim_input_is_tape(const Board *board)
{
    return board->ram[CELL_INPUT_DEVICE] == 'T' || board->ram[CELL_INPUT_DEVICE] == 'K';
}

/* A cold start sets both vectors, and the monitor would take a preset one for a warm start. */
static void preset_vector(Board *board, uint16_t vector)
{
    if (board_peek_word(board, CELL_DISPLAY_VECTOR) != 0) {
        board_poke_word(board, vector, vector == CELL_NMI_VECTOR ? ENTRY_STEP : ENTRY_BRK);
    }
}

/* Ends whatever the monitor was printing, sending or recording, as it is at its prompt. */
static void come_to_rest(Board *board)
{
    enum { LINES_IDLE = 0xE1, PORT_B_IDLE = 0x34 };
    board_poke(board, AIM_SYSTEM_VIA + MOS6522_PORT_A, 0);
    board_poke(board, AIM_SYSTEM_VIA + MOS6522_PORT_B, PORT_B_IDLE);
    board_poke(board, AIM_SYSTEM_VIA + MOS6522_PERIPHERAL_CONTROL, LINES_IDLE);
    board_poke(board, AIM_SYSTEM_VIA + MOS6522_AUXILIARY_CONTROL, 0);
    board_poke(board, CELL_INPUT_DEVICE, '\r');
    board_poke(board, CELL_OUTPUT_DEVICE, '\r');
    board_poke(board, CELL_DISPLAY_COLUMN, 0);
    board_poke(board, CELL_PRINTER_COLUMN, 0);
}

/* As G and RETURN: one instruction at STEP, and no return address. */
static void prepare_go(Board *board, uint16_t address)
{
    come_to_rest(board);
    board_poke_word(board, CELL_SAVED_PC, address);
    board_poke(board, CELL_STEP_COUNT, 1);
    Mos6502 *cpu = &board->cpu;
    cpu->a = board->ram[CELL_SAVED_A];
    cpu->x = board->ram[CELL_SAVED_X];
    cpu->y = board->ram[CELL_SAVED_Y];
    cpu->p = board->ram[CELL_SAVED_P];
    cpu->s = board->ram[CELL_SAVED_S];
}

/* `/` then changes memory at that address, and G starts there. */
static void enter(Board *board, uint16_t address, uint8_t stack_pointer)
{
    come_to_rest(board);
    board_poke_word(board, CELL_ADDRESS, address);
    board_poke_word(board, CELL_SAVED_PC, address);
    board_poke(board, CELL_SAVED_S, stack_pointer);
    board->cpu.p = MOS6502_FLAG_ONE | MOS6502_FLAG_I;
    mos6502_jump(&board->cpu, ENTRY_COMIN);
}

/* A program that has called the ROM has left a return address into RAM at the top of its stack. */
static bool is_running(const Board *board)
{
    enum { STACK_PAGE = 0x0100 };
    const uint8_t top = board->ram[CELL_SAVED_S];
    const bool has_caller = board->cpu.s != top && board->ram[STACK_PAGE + top] < AIM_MONITOR >> 8;
    return board->cpu.pc >= AIM_MONITOR && !has_caller;
}

static bool is_reading_paper_tape(const Board *board)
{
    return board->ram[CELL_INPUT_DEVICE] == 'L';
}

static bool is_teletype_routine(uint16_t address)
{
    enum { GETTTY = 0xEBDB, OUTTTY = 0xEEA8 };
    return address == GETTTY || address == OUTTTY;
}

static bool reads_tape(TapeFormat format)
{
    return format == TAPE_AIM || format == TAPE_STANDARD || format == TAPE_2X || format == TAPE_3X;
}

static void start_tape_load(Board *board, TapeFormat format)
{
    monitor_enter(board, board_peek_word(board, CELL_ADDRESS), monitor_saved_s(board));
    board_poke(board, CELL_LOAD_STATE, LOAD_STORES);
    board->cpu.s = monitor_saved_s(board);
    board->cpu.a = format == TAPE_AIM ? 'T' : 'K';
    mos6502_jump(&board->cpu, ENTRY_LOAD_ANY_FILE);
}

static TapeLoadState tape_load_state(const Board *board)
{
    if (board->ram[CELL_LOAD_STATE] == LOAD_STORES) {
        return TAPE_LOAD_GOES_ON;
    }
    return board->ram[CELL_LOAD_STATE] == LOAD_DONE ? TAPE_LOAD_SUCCEEDED : TAPE_LOAD_FAILED;
}

static void give_up_tape_load(Board *board)
{
    monitor_enter(board, board_peek_word(board, CELL_ADDRESS), monitor_saved_s(board));
}

static const TapeLoader tape_loader = {reads_tape,        start_tape_load,     tape_load_state,
                                       give_up_tape_load, ENTRY_LOAD_ANY_FILE, ""};

const MonitorOps aim_monitor = {
    .names_file = "aim.inc",
    .binary = "aim-monitor",
    .rom = aim_monitor_rom,
    .rom_range = {AIM_MONITOR, BOARD_ADDRESSES - 1},
    .boot_cycles = 600000, /* It prints its greeting. */
    .cells = {{CELL_EDITOR, CELL_EDITOR_LAST},
              {AIM_SYSTEM_RAM, AIM_SYSTEM_RAM + AIM_SYSTEM_RAM_SIZE - 1}},
    .presets = {{CELL_USER_IRQ_VECTOR, CELL_GAP}, {CELL_EDITOR, CELL_EDITOR_LAST}},
    .open_address = CELL_ADDRESS,
    .input_mode = CELL_INPUT_DEVICE,
    .saved_p = CELL_SAVED_P,
    .saved_s = CELL_SAVED_S,
    .nmi_vector = CELL_NMI_VECTOR,
    .irq_vector = CELL_IRQ_VECTOR,
    .serial_rate = {CELL_SERIAL_RATE, CELL_SERIAL_RATE + 1},
    .handshake = 0x7F,
    .chooses_console_at_reset = true,
    .paper_tape = &(const PaperTapeCommands){"LL", "000000000000000", "D", "\r", "\r\rN", 24},
    .tape_loader = &tape_loader,
    .loader_is_ours_only = true,
    .keyboard = &aim_keyboard,
    .preset_vector = preset_vector,
    .prepare_go = prepare_go,
    .enter = enter,
    .is_running = is_running,
    .is_reading_paper_tape = is_reading_paper_tape,
    .is_teletype_routine = is_teletype_routine,
};
