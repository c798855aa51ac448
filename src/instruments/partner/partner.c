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

enum { RAM, BOARD, ROM };

static const char *const ram_names[] = {"1k", "5k", "full", "dual", "4k", NULL};
static const char *const board_names[] = {"kim", "sym", "aim", NULL};

static const Setting settings[] = {
    [RAM] = {"ram", SETTING_CHOICE, "full", "Its memory; a change switches it off and on",
             .choices = ram_names},
    [BOARD] = {"board", SETTING_CHOICE, "kim", "The kind of machine", .choices = board_names},
    [ROM] = {"rom", SETTING_FILE, "none",
             .help =
                 "A ROM dump; without one, the ROM of a main board of its kind, or our monitor"},
};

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

static SignalMask pulled_low(const Partner *partner)
{
    const SignalMask low = has_card(partner)
                               ? port_signals(mos6522_low_a(&partner->via),
                                              mos6522_low_b(&partner->via, partner->sim.clock.now))
                               : signals_low_by_others(&partner->sim.signals, partner->far_end);
    return low & PARTNER_LINK_PINS;
}

static void drive_link(void *context)
{
    Partner *partner = context;
    signals_pull_low(&partner->device.sim->signals, partner->link, pulled_low(partner));
}

/* Around each instruction of a board whose 6522 is on its own signals. */
static void take_far_end(Partner *partner)
{
    const Signals *bench = &partner->device.sim->signals;
    signals_pull_low(&partner->sim.signals, partner->far_end,
                     ~link_levels(partner) & ~bench->pulled_low[partner->link.index]);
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
        if (!has_card(partner)) {
            take_far_end(partner);
        }
        partner->running = true;
        board_run(board, board->cpu.cycle + 1);
        partner->running = false;
    }
    if (!has_card(partner)) {
        give_near_end(partner);
    } else if (board->in_reset) {
        mos6522_reset(&partner->via, board->cpu.cycle);
        update_via_pins(partner);
    }
    Clock *clock = &device->sim->clock;
    clock_schedule(clock, &partner->step, MAX(board->cpu.cycle, clock->now + 1));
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

/* It is switched on a moment in the past, so that it is in its monitor now. */
static void power_on(Partner *partner, const BoardOps *ops, unsigned layout)
{
    Clock *clock = &partner->device.sim->clock;
    Board *board = &partner->room.board;
    const Board *main_board = partner->device.board;
    const BoardRom *usual_rom = main_board->ops == ops ? &main_board->rom : NULL;
    sim_init(&partner->sim);
    clock_advance(&partner->sim.clock, clock->now - MIN(clock->now, ops->monitor->boot_cycles));
    board_init(board, &partner->sim, ops, layout, partner->dumps ? partner->dumps : usual_rom);
    if (has_card(partner)) {
        plug_card(partner);
    } else {
        partner->far_end = signals_add_driver(&partner->sim.signals, "link");
        drive_link(partner);
    }

    monitor_boot(board, partner->device.bench->bare, clock->now);
    clock_schedule(clock, &partner->step, board->cpu.cycle);
    partner->powered = true;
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
    if (!board_find_kind(device->bench->board_kinds, board_names[wanted->values[BOARD].choice], ops,
                         error)) {
        return false;
    }
    if (!parse_choice(ram_names[wanted->values[RAM].choice], (*ops)->ram_layouts, layout, error)) {
        error_prefix(error, "ram of a %s", (*ops)->title);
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
    free(partner->dumps);
    partner->dumps = NULL;
}

static void stop(Device *device)
{
    Partner *partner = (Partner *)device;
    partner->powered = false;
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
    .summary = "A second machine, whose 6522 at A000 is joined to PA0-PA7, PB0 and PB1",
    .size = sizeof(Partner),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .fixed_inputs = PARTNER_LINK_PINS,
    .varying_outputs = output_pins,
    .init = init,
    .prepare = prepare,
    .start = start,
    .stop = stop,
    .state = state,
    .machine = machine,
};
