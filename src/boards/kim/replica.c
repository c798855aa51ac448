/* The ports and the timer of a 6532 are wired as those of the 6530 are, so boards/kim/ports.c does
 * their work. This adds what the 6532 has besides. */
#include "boards/kim/replica.h"

#include "board/chip_state.h"
#include "board/memory.h"
#include "boards/kim/ports.h"

enum { A4 = 0x10, REGISTER_MASK = 0x1F, PORT_SELECT = 0x07, TIMER_SELECT = 0x04, FLAGS = 0x05 };
enum { PORT_A = 0, PORT_B = 2, PA7 = 0x80, PB_INPUTS_OFF = 0x20, PB6 = 0x40, PB7 = 0x80 };

/* Fewer may be chance: the serial routines read port B once for each bit that they send. */
enum { SURE_TAPE_SIGNS = 32 };

const Replica kim_replicas[] = {
    {"pal1", "PAL-1", "5K, one 6532, no cassette", KIM_RAM_5K, .has_6532s = true,
     .lacks = {[MISSING_USER_CHIP] = true, [MISSING_CASSETTE] = true}},
    {"pal2", "PAL-2", "61K, two 6532s, no cassette", KIM_RAM_FULL, .has_6532s = true,
     .lacks = {[MISSING_CASSETTE] = true}},
    {"corsham", "Corsham", "RAM to DFFF, ROM socket, SD card", KIM_RAM_FULL,
     .cards = "attach rom base=E000 size=2000; attach sd"},
    {0},
};

static bool is_system(uint16_t address)
{
    return address >= KIM_SYSTEM_CHIP;
}

/* A4 is inverted, so that the timer is where programs for the 6530 expect it. */
static uint8_t offset_of(uint16_t address)
{
    return (address ^ A4) & REGISTER_MASK;
}

static bool edge_interrupts(const Mos6532 *chip)
{
    return chip->edge_flag && chip->edge_interrupt_enabled;
}

/* Each chip's IRQ pin is joined to its PB7. */
void kim_replica_update(KimBoard *kim)
{
    Signals *signals = &kim->board.sim->signals;
    if (kim_has_6532s(&kim->board)) {
        mos6532_set_pa7(&kim->user_6532, signals_level(signals, SIGNAL_PA7));
        mos6532_set_pa7(&kim->system_6532, kim_system_pins(kim).a & PA7);
    }
    signals_pull_low(signals, kim->replica_pins,
                     (SignalMask)edge_interrupts(&kim->user_6532) << SIGNAL_PB7 |
                         (SignalMask)board_lacks(&kim->board, MISSING_CASSETTE) << SIGNAL_TAPE_OUT);
}

static void edge_input_changed(void *context, SignalMask changed)
{
    (void)changed;
    kim_replica_update(context);
}

void kim_replica_init(KimBoard *kim)
{
    Signals *signals = &kim->board.sim->signals;
    kim->replica_pins = signals_add_driver(signals, "replica");
    kim->edge_inputs = signals_add_listener(signals, edge_input_changed, kim);
}

static void connect(KimBoard *kim)
{
    const SignalMask pa7s = signal_bit(SIGNAL_PA7) | signal_bit(SIGNAL_TTY_RX);
    signals_listen(&kim->board.sim->signals, kim->edge_inputs,
                   kim_has_6532s(&kim->board) ? pa7s : 0);
    kim_pll_fit(&kim->pll, !board_lacks(&kim->board, MISSING_CASSETTE));
    kim->tape_signs = 0;
}

static void clear_edge_detectors(KimBoard *kim)
{
    kim->user_6532 = (Mos6532){.core = kim->user};
    kim->system_6532 = (Mos6532){.core = kim->system};
}

void kim_replica_power_on(KimBoard *kim)
{
    clear_edge_detectors(kim);
    connect(kim);
}

void kim_replica_chips_state(KimBoard *kim, State *state)
{
    if (state->loading) {
        kim_replica_power_on(kim);
    }
    if (kim_has_6532s(&kim->board)) {
        mos6532_state(&kim->user_6532, "user", state);
        mos6532_state(&kim->system_6532, "system", state);
    } else {
        mos6530_state(&kim->user, "user", state);
        mos6530_state(&kim->system, "system", state);
    }
}

void kim_replica_miss(Board *board, MissingPart part)
{
    MisfitWatch *watch = &board->watch;
    if (watch->used_missing && !watch->told.missing[part] && board_lacks(board, part)) {
        watch->told.missing[part] = true;
        watch->used_missing(watch->context, part);
    }
}

/* A loader reads PB7 again and again, and a writer turns it over; neither looks at port A. */
static void note_tape_sign(KimBoard *kim, bool is_sign)
{
    kim->tape_signs = is_sign ? kim->tape_signs + 1 : 0;
    if (kim->tape_signs >= SURE_TAPE_SIGNS) {
        kim_replica_miss(&kim->board, MISSING_CASSETTE);
    }
}

uint8_t kim_6532_peek(const KimBoard *kim, uint16_t address)
{
    const Sim *sim = kim->board.sim;
    if (!is_system(address)) {
        return mos6532_peek(&kim->user_6532, offset_of(address), port_a_bits(sim->signals.levels),
                            port_b_bits(sim->signals.levels) | PB6, sim->clock.now);
    }
    const KimSystemPins pins = kim_system_pins(kim);
    return mos6532_peek(&kim->system_6532, offset_of(address), pins.a,
                        edge_interrupts(&kim->system_6532) ? pins.b & (uint8_t)~PB7 : pins.b,
                        sim->clock.now);
}

uint8_t kim_6532_read(KimBoard *kim, uint16_t address)
{
    if ((address & FLAGS) == FLAGS) {
        const uint8_t flags = kim_6532_peek(kim, address);
        (is_system(address) ? &kim->system_6532 : &kim->user_6532)->edge_flag = false;
        kim_replica_update(kim);
        return flags;
    }
    const uint8_t value = (is_system(address) ? kim_system_read : kim_user_read)(kim, address);
    if (is_system(address) && (address & PORT_SELECT) == PORT_A) {
        note_tape_sign(kim, false);
    } else if (is_system(address) && (address & PORT_SELECT) == PORT_B &&
               !(kim->system.b.direction & PB7) && !kim->system.interrupt_enabled &&
               !(kim_system_pins(kim).b & PB_INPUTS_OFF)) {
        note_tape_sign(kim, true);
    }
    return address & TIMER_SELECT ? value : kim_6532_peek(kim, address);
}

void kim_6532_write(KimBoard *kim, uint16_t address, uint8_t value)
{
    if (is_system(address) && (address & PORT_SELECT) == PORT_B) {
        note_tape_sign(kim, (kim->system.b.data ^ value) & kim->system.b.direction & PB7);
    }
    mos6532_write(is_system(address) ? &kim->system_6532 : &kim->user_6532, offset_of(address),
                  value, kim->board.sim->clock.now);
    /* The same write again changes no register, and brings the pins into line. */
    if (!(address & TIMER_SELECT && address & A4)) {
        (is_system(address) ? kim_system_write : kim_user_write)(kim, address, value);
    }
    kim_replica_update(kim);
}
