#include "boards/kim/monitor.h"

#include "board/memory.h"
#include "boards/kim/parts.h"

enum {
    CELL_SAVED_PC = 0x00EF,
    CELL_SAVED_P = 0x00F1,
    CELL_SAVED_S = 0x00F2,
    CELL_SAVED_A = 0x00F3,
    CELL_SAVED_Y = 0x00F4,
    CELL_SAVED_X = 0x00F5,
    CELL_TYPED_BYTE = 0x00F8,
    CELL_OPEN_ADDRESS = 0x00FA,
    CELL_KEYPAD_MODE = 0x00FF,
    CELL_TAPE_CHECKSUM = 0x17E7,
    CELL_SERIAL_RATE = 0x17F2,
    CELL_TAPE_START = 0x17F5,
    CELL_TAPE_ID = 0x17F9,
    CELL_NMI_HANDLER = 0x17FA,
    CELL_IRQ_HANDLER = 0x17FE,

    ENTRY_LOADT = 0x1873,
    ENTRY_SAVE = 0x1C00,
    ENTRY_START = 0x1C4F,
};

enum { SYSTEM_A_DIRECTION = 0x1741, SYSTEM_B_DATA = 0x1742, SYSTEM_B_DIRECTION = 0x1743 };
enum { STACK_PAGE = 0x0100, MONITOR_STACK_BYTES = 8, RUBOUT = 0x7F };
enum { ANY_ID = 0x00, DECIMAL_OFF = 0x00, SHOWS_SUCCESS = 0x0000, SHOWS_FAILURE = 0xFFFF };

/* The build makes it from programs/monitor/. */
extern const uint8_t monitor_rom[];

static void preset_vector(Board *board, uint16_t vector)
{
    board_poke_word(board, vector, ENTRY_SAVE);
}

static void prepare_go(Board *board, uint16_t address)
{
    board_poke(board, SYSTEM_A_DIRECTION, 0x00);
    board_poke(board, SYSTEM_B_DATA, 0x07);
    board_poke(board, SYSTEM_B_DIRECTION, 0x3F);
    board_poke_word(board, CELL_OPEN_ADDRESS, address);

    Mos6502 *cpu = &board->cpu;
    cpu->a = board->ram[CELL_SAVED_A];
    cpu->x = board->ram[CELL_SAVED_X];
    cpu->y = board->ram[CELL_SAVED_Y];
    cpu->s = board->ram[CELL_SAVED_S];
    cpu->p = board->ram[CELL_SAVED_P];
}

static void enter(Board *board, uint16_t address, uint8_t stack_pointer)
{
    monitor_go(board, ENTRY_START);
    board_poke_word(board, CELL_OPEN_ADDRESS, address);
    board_poke(board, CELL_KEYPAD_MODE, 0x01);
    board->cpu.s = stack_pointer;
    board->cpu.p = MOS6502_FLAG_ONE | MOS6502_FLAG_I;
}

static bool is_rom(const Board *board, uint16_t address)
{
    return board_decode(board, address).region == REGION_ROM;
}

/* The monitor's serial routines keep nothing on the stack but return addresses. */
static uint16_t return_address(const Board *board, unsigned stack_pointer)
{
    return (uint16_t)(board->ram[STACK_PAGE + (uint8_t)(stack_pointer + 1)] |
                      board->ram[STACK_PAGE + (uint8_t)(stack_pointer + 2)] << 8);
}

static bool is_reading_paper_tape(const Board *board)
{
    const AddressRange load_command = {0x1CE7, 0x1DAB}; /* The room that every monitor has for L. */
    uint16_t place = board->cpu.pc;
    for (unsigned depth = 0; depth < MONITOR_STACK_BYTES && is_rom(board, place); depth += 2) {
        place = return_address(board, board->cpu.s + depth);
        if (range_holds(load_command, place)) {
            return true;
        }
    }
    return false;
}

static bool is_running(const Board *board)
{
    unsigned used_bytes = (uint8_t)(board->ram[CELL_SAVED_S] - board->cpu.s);
    bool inside = is_rom(board, board->cpu.pc) && used_bytes <= MONITOR_STACK_BYTES;
    for (unsigned depth = 0; inside && depth < used_bytes; depth += 2) {
        inside = is_rom(board, return_address(board, board->cpu.s + depth));
    }
    return inside;
}

/* The keypad shifts the digit that is down into the cell. The teletype stores what was typed. */
static bool is_users_byte(const Board *board, uint8_t old_byte, uint8_t byte)
{
    if (board->tty_jumper) {
        return byte == board->ram[CELL_TYPED_BYTE] && is_rom(board, board->cpu.pc);
    }
    return byte >> 4 == (old_byte & 0x0F) && board_key_is_down(board, byte & 0x0FU);
}

static bool is_teletype_routine(uint16_t address)
{
    const AddressRange serial_routines = {0x1E1E, 0x1EA0};
    const AddressRange inits = {0x1E88, 0x1E8E};
    return range_holds(serial_routines, address) && !range_holds(inits, address);
}

static bool reads_tape(TapeFormat format)
{
    return tape_formats[format].monitor_reads;
}

static void start_tape_load(Board *board, TapeFormat format)
{
    (void)format;
    board_poke(board, CELL_TAPE_ID, ANY_ID);
    board_poke(board, CELL_SAVED_P, DECIMAL_OFF);
    monitor_go(board, ENTRY_LOADT);
}

/* The loader ends by showing one of two addresses. */
static TapeLoadState tape_load_state(const Board *board)
{
    const uint16_t shown = board_peek_word(board, CELL_OPEN_ADDRESS);
    if (shown == SHOWS_SUCCESS) {
        return TAPE_LOAD_SUCCEEDED;
    }
    return shown == SHOWS_FAILURE ? TAPE_LOAD_FAILED : TAPE_LOAD_GOES_ON;
}

static void give_up_tape_load(Board *board)
{
    monitor_enter(board, SHOWS_FAILURE, monitor_saved_s(board));
}

static const TapeLoader tape_loader = {reads_tape,        start_tape_load, tape_load_state,
                                       give_up_tape_load, ENTRY_LOADT,     ", and shows 0000"};

const MonitorOps kim_monitor = {
    .names_file = "kim.inc",
    .binary = "monitor",
    .rom = monitor_rom,
    .rom_range = {KIM_ROM_START, KIM_ROM_START + KIM_ROM_SIZE - 1},
    .boot_cycles = 20000, /* The reset, and a few scans of the display. */
    .cells = {{CELL_SAVED_PC, STACK_PAGE - 1}, {CELL_TAPE_CHECKSUM, KIM_ROM_START - 1}},
    .presets = {{CELL_SAVED_P, CELL_SAVED_P}, {CELL_TAPE_START, KIM_ROM_START - 1}},
    .open_address = CELL_OPEN_ADDRESS,
    .input_mode = CELL_KEYPAD_MODE,
    .saved_p = CELL_SAVED_P,
    .saved_s = CELL_SAVED_S,
    .nmi_vector = CELL_NMI_HANDLER,
    .irq_vector = CELL_IRQ_HANDLER,
    .serial_rate = {CELL_SERIAL_RATE, CELL_SERIAL_RATE + 1},
    .handshake = RUBOUT,
    .tape_loader = &tape_loader,
    .preset_vector = preset_vector,
    .prepare_go = prepare_go,
    .enter = enter,
    .is_running = is_running,
    .is_reading_paper_tape = is_reading_paper_tape,
    .is_users_byte = is_users_byte,
    .is_teletype_routine = is_teletype_routine,
};
