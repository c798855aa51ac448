/* The partner has a clock of its own. An event on the main clock runs each of its instructions
 * in the cycle in which that begins, so the two are never more than one instruction apart. */
#include "instruments/partner/partner.h"

#include <stdlib.h>
#include <string.h>

#include "base/parse.h"
#include "bench/bench.h"
#include "board/chip_state.h"
#include "board/memory.h"
#include "board/monitor.h"

enum { VIA_FIRST = 0xA000, VIA_LAST = 0xA0FF, VIA_REGISTER_MASK = 0x0F };

enum { RAM, BOARD, ROM, SEND, RECEIVE, CASSETTE };
enum { BEEPER_SIGNAL, TAPE_SIGNAL };

static const char *const ram_names[] = {"1k", "5k", "full", "dual", "4k", NULL};
static const char *const board_names[] = {"kim", "sym", "aim", "apple2", NULL};

static const Setting settings[] = {
    [RAM] = {"ram", SETTING_CHOICE, "full", "Its memory; a change switches it off and on",
             .choices = ram_names},
    [BOARD] = {"board", SETTING_CHOICE, "kim", "The kind of machine", .choices = board_names},
    [ROM] = {"rom", SETTING_FILE, "none",
             .help =
                 "A ROM dump; without one, the ROM of a main board of its kind, or our monitor"},
    [SEND] = {"send", SETTING_OUTPUT, "none",
              .help = "What its serial output drives; on an Apple II that is annunciator 3"},
    [RECEIVE] = {"receive", SETTING_INPUT, "none",
                 .help = "What its serial input follows; on an Apple II that is push button 0"},
    [CASSETTE] = {"cassette", SETTING_INPUT, "none",
                  .help = "What its tape input hears; the deck plays on tape.in"},
};

/* A board with a clock of its own counts from before it was booted, so that it can be switched on
 * in the past even at the bench's first cycle. */
static Cycle own_cycle(const BoardOps *ops, Cycle bench_cycle)
{
    const Cycle hz = ops->own_clock_hz;
    if (!hz) {
        return bench_cycle;
    }
    return ops->monitor->boot_cycles + bench_cycle / CYCLES_PER_SECOND * hz +
           bench_cycle % CYCLES_PER_SECOND * hz / CYCLES_PER_SECOND;
}

/* The first cycle of the bench at which the board has come that far. */
static Cycle bench_cycle_of(const BoardOps *ops, Cycle own)
{
    const Cycle hz = ops->own_clock_hz;
    if (!hz) {
        return own;
    }
    own -= MIN(own, ops->monitor->boot_cycles);
    return own / hz * CYCLES_PER_SECOND + (own % hz * CYCLES_PER_SECOND + hz - 1) / hz;
}

static SignalMask link_levels(const Partner *partner)
{
    return partner->device.sim->signals.levels | ~PARTNER_LINK_PINS;
}

static uint8_t via_pins_b(const Partner *partner)
{
    const uint8_t pb6 = 0x40;
    return port_b_bits(link_levels(partner)) | pb6;
}

static bool has_card(const Partner *partner)
{
    return !partner->room.board.ops->has_6522;
}

/* Its outputs besides the link, as signals of the bench. */
static SignalMask leads_pulled_low(const Partner *partner)
{
    const Device *device = &partner->device;
    const Board *board = &partner->room.board;
    const Signals *own = &partner->sim.signals;
    SignalMask low = 0;
    if (!signals_level(own, SIGNAL_TTY_TX)) {
        low |= setting_signals(device->settings.values[SEND]);
    }
    if (board->ops->beeper && !signals_level(own, board->ops->beeper(board))) {
        low |= signal_bit(device->signal + BEEPER_SIGNAL);
    }
    if (!signals_level(own, SIGNAL_TAPE_OUT)) {
        low |= signal_bit(device->signal + TAPE_SIGNAL);
    }
    return low;
}

static SignalMask pulled_low(const Partner *partner)
{
    const SignalMask low = has_card(partner)
                               ? port_signals(mos6522_low_a(&partner->via),
                                              mos6522_low_b(&partner->via, partner->sim.clock.now))
                               : signals_low_by_others(&partner->sim.signals, partner->far_end);
    return (low & PARTNER_LINK_PINS) | leads_pulled_low(partner);
}

static void drive_link(void *context)
{
    Partner *partner = context;
    signals_pull_low(&partner->device.sim->signals, partner->link, pulled_low(partner));
}

/* These two come before and after each instruction. A card reads the link's pins itself. */
static void take_far_end(Partner *partner)
{
    const Device *device = &partner->device;
    Signals *own = &partner->sim.signals;
    SignalMask low = device_input_level(device, RECEIVE) ? 0 : signal_bit(SIGNAL_TTY_RX);
    if (!has_card(partner)) {
        low |= ~link_levels(partner) & ~device->sim->signals.pulled_low[partner->link.index];
    }
    if (low != own->pulled_low[partner->far_end.index]) {
        signals_pull_low(own, partner->far_end, low);
    }
    const double volts = device_input_volts(device, CASSETTE);
    if (volts != signals_volts(own, SIGNAL_TAPE_IN)) {
        signals_set_volts(own, SIGNAL_TAPE_IN, volts);
    }
}

static void give_near_end(Partner *partner)
{
    Sim *bench = partner->device.sim;
    if (pulled_low(partner) != bench->signals.pulled_low[partner->link.index]) {
        clock_schedule(&bench->clock, &partner->link_settles, bench->clock.now + 1);
    }
}

static void update_via_pins(void *context)
{
    Partner *partner = context;
    Cycle now = partner->sim.clock.now;
    Cycle interrupt_at = mos6522_interrupt_cycle(&partner->via);
    clock_schedule(&partner->sim.clock, &partner->via_timeout,
                   interrupt_at > now ? interrupt_at : CYCLE_NEVER);
    signals_drive(&partner->sim.signals, partner->via_interrupt, SIGNAL_IRQ, interrupt_at > now);
    if (partner->running) {
        /* A pin changes at the end of the write, too late for a read in the same cycle. */
        Clock *clock = &partner->device.sim->clock;
        clock_schedule(clock, &partner->link_settles, clock->now + 1);
    } else {
        drive_link(partner);
    }
}

static uint8_t via_peek(const void *context, uint16_t address)
{
    const Partner *partner = context;
    return mos6522_peek(&partner->via, address & VIA_REGISTER_MASK,
                        port_a_bits(link_levels(partner)), via_pins_b(partner),
                        partner->sim.clock.now);
}

static uint8_t via_read(void *context, uint16_t address)
{
    Partner *partner = context;
    uint8_t value =
        mos6522_read(&partner->via, address & VIA_REGISTER_MASK, port_a_bits(link_levels(partner)),
                     via_pins_b(partner), partner->sim.clock.now);
    update_via_pins(partner);
    return value;
}

static void via_write(void *context, uint16_t address, uint8_t value)
{
    Partner *partner = context;
    mos6522_write(&partner->via, address & VIA_REGISTER_MASK, value, partner->sim.clock.now);
    update_via_pins(partner);
}

/* After being held it is a few cycles behind, and makes those up at an instruction a cycle. */
static void step(void *context)
{
    Partner *partner = context;
    const Device *device = context;
    Board *board = &partner->room.board;
    if (!device->attached) {
        return;
    }
    if (!device->hold.applies || !device->hold.applies(device->hold.context)) {
        take_far_end(partner);
        partner->running = true;
        board_run(board, board->cpu.cycle + 1);
        partner->running = false;
    }
    give_near_end(partner);
    if (has_card(partner) && board->in_reset) {
        mos6522_reset(&partner->via, board->cpu.cycle);
        update_via_pins(partner);
    }
    Clock *clock = &device->sim->clock;
    clock_schedule(clock, &partner->step,
                   MAX(bench_cycle_of(board->ops, board->cpu.cycle), clock->now + 1));
}

static void plug_card(Partner *partner)
{
    mos6522_init(&partner->via);
    partner->via_card = (Card){{VIA_FIRST, VIA_LAST},
                               .read = via_read,
                               .peek = via_peek,
                               .write = via_write,
                               .context = partner};
    partner->via_interrupt = signals_add_driver(&partner->sim.signals, "via");
    clock_add_event(&partner->sim.clock, &partner->via_timeout, "via", update_via_pins, partner);
    board_plug(&partner->room.board, &partner->via_card);
    update_via_pins(partner);
}

static void wire_to_free_speaker(const Device *device)
{
    SignalId speaker = 0;
    Error none;
    if (signals_find(&device->sim->signals, "speaker", &speaker, &none) &&
        !bench_driver_name(device->bench, speaker)) {
        bench_wire(device->bench, device->signal + BEEPER_SIGNAL, speaker, &none);
    }
}

/* It is switched on a moment in the past, so that it is in its monitor now. */
static void power_on(Partner *partner, const BoardOps *ops, unsigned layout)
{
    Clock *clock = &partner->device.sim->clock;
    Board *board = &partner->room.board;
    const Board *main_board = partner->device.board;
    const BoardRom *usual_rom = main_board->ops == ops ? &main_board->rom : NULL;
    const Cycle now = own_cycle(ops, clock->now);
    sim_init(&partner->sim);
    clock_advance(&partner->sim.clock, now - MIN(now, ops->monitor->boot_cycles));
    board_init(board, &partner->sim, ops, layout, partner->dumps ? partner->dumps : usual_rom);
    if (has_card(partner)) {
        plug_card(partner);
    }
    partner->far_end = signals_add_driver(&partner->sim.signals, "link");

    monitor_boot(board, partner->device.bench->bare, now);
    clock_schedule(clock, &partner->step, bench_cycle_of(ops, board->cpu.cycle));
    partner->powered = true;
    if (ops->beeper && !device_is_restoring(&partner->device)) {
        wire_to_free_speaker(&partner->device);
    }
}

static void init(Device *device)
{
    Partner *partner = (Partner *)device;
    partner->link = signals_add_driver(&device->sim->signals, "partner");
    clock_add_event(&device->sim->clock, &partner->link_settles, "partner-link", drive_link,
                    partner);
    clock_add_event(&device->sim->clock, &partner->step, "partner", step, partner);
}

static bool find_kind(const Device *device, const Settings *wanted, const BoardOps **ops,
                      unsigned *layout, Error *error)
{
    const BoardOps *const *kind = device->bench->board_kinds;
    while (strcmp((*kind)->name, board_names[wanted->values[BOARD].choice]) != 0) {
        kind++;
    }
    *ops = *kind;
    if (!parse_choice(ram_names[wanted->values[RAM].choice], (*ops)->ram_layouts, layout, error)) {
        error_prefix(error, "ram of %s %s", (*ops)->title[0] == 'A' ? "an" : "a", (*ops)->title);
        return false;
    }
    return true;
}

/* A snapshot has the ROM's bytes, and does not need the file. */
static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    Partner *partner = (Partner *)device;
    const BoardOps *ops = NULL;
    unsigned layout = 0;
    if (!find_kind(device, wanted, &ops, &layout, error)) {
        return false;
    }
    if (wanted->file[0] && !device_is_restoring(device)) {
        partner->dumps = board_read_rom(ops, wanted->file, "", error);
        if (!partner->dumps) {
            return false;
        }
    }
    partner->has_other_rom = strcmp(wanted->file, device->settings.file) != 0;
    return true;
}

static void start(Device *device)
{
    Partner *partner = (Partner *)device;
    const Board *board = &partner->room.board;
    const BoardOps *ops = NULL;
    unsigned layout = 0;
    Error checked;
    if (find_kind(device, &device->settings, &ops, &layout, &checked) &&
        (!partner->powered || partner->has_other_rom || ops != board->ops ||
         layout != board->ram_layout)) {
        power_on(partner, ops, layout);
    }
    drive_link(partner);
    free(partner->dumps);
    partner->dumps = NULL;
}

static void stop(Device *device)
{
    Partner *partner = (Partner *)device;
    partner->powered = false;
    SignalId speaker = 0;
    Error none;
    if (!device_is_restoring(device) &&
        signals_find(&device->sim->signals, "speaker", &speaker, &none)) {
        wiring_remove(&device->bench->wiring, device->signal + BEEPER_SIGNAL, speaker, &none);
    }
    clock_cancel(&device->sim->clock, &partner->step);
    clock_cancel(&device->sim->clock, &partner->link_settles);
    signals_pull_low(&device->sim->signals, partner->link, 0);
}

static void state(Device *device, State *state)
{
    Partner *partner = (Partner *)device;
    board_state(&partner->room.board, state);
    if (has_card(partner)) {
        mos6522_state(&partner->via, "via", partner->sim.clock.now, state);
    }
}

static SignalMask output_pins(const Device *device, const Settings *wanted)
{
    (void)wanted;
    const Partner *partner = (const Partner *)device;
    const Board *board = &partner->room.board;
    if (!partner->powered) {
        return 0;
    }
    const SignalMask outputs =
        has_card(partner) ? port_signals(partner->via.a.direction, partner->via.b.direction)
                          : board->ops->output_pins(board);
    return outputs & PARTNER_LINK_PINS;
}

static Board *machine(Device *device)
{
    return &((Partner *)device)->room.board;
}

const DeviceOps partner_ops = {
    .name = "partner",
    .title = "Partner",
    .summary = "A second machine, whose 6522 is joined to PA0-PA7, PB0 and PB1",
    .size = sizeof(Partner),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .fixed_inputs = PARTNER_LINK_PINS,
    .own_signals = {[BEEPER_SIGNAL] = {"partner", .kind = SIGNAL_LOGIC},
                    [TAPE_SIGNAL] = {"partner.tape", .kind = SIGNAL_LOGIC}},
    .varying_outputs = output_pins,
    .init = init,
    .prepare = prepare,
    .start = start,
    .stop = stop,
    .state = state,
    .machine = machine,
};
