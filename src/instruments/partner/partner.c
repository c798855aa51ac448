/* The partner has a clock of its own. An event on the KIM's clock runs each of its instructions
 * in the cycle in which that begins, so the two are never more than one instruction apart. */
#include "instruments/partner/partner.h"

#include "bench/bench.h"
#include "board/memory.h"
#include "board/monitor.h"

enum { VIA_PAGE = 0xA0, VIA_REGISTER_MASK = 0x0F };

enum { RAM };

static const char *const ram_names[] = {"1k", "5k", "full", "dual", NULL};

static const Setting settings[] = {
    [RAM] = {"ram", SETTING_CHOICE, "full", "Its memory; a change switches it off and on",
             .choices = ram_names},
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

static void drive_link(void *context)
{
    Partner *partner = context;
    SignalMask low = port_signals(mos6522_low_a(&partner->via),
                                  mos6522_low_b(&partner->via, partner->sim.clock.now));
    signals_pull_low(&partner->device.sim->signals, partner->link, low & PARTNER_LINK_PINS);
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
        partner->running = true;
        board_run(board, board->cpu.cycle + 1);
        partner->running = false;
    }
    if (board->in_reset) {
        mos6522_reset(&partner->via, board->cpu.cycle);
        update_via_pins(partner);
    }
    Clock *clock = &device->sim->clock;
    clock_schedule(clock, &partner->step, MAX(board->cpu.cycle, clock->now + 1));
}

/* It is switched on a moment in the past, so that it is in its monitor now. */
static void power_on(Partner *partner, unsigned layout)
{
    Clock *clock = &partner->device.sim->clock;
    Board *board = &partner->room.board;
    const BoardOps *ops = partner->device.board->ops;
    sim_init(&partner->sim);
    clock_advance(&partner->sim.clock, clock->now - MIN(clock->now, ops->monitor->boot_cycles));
    board_init(board, &partner->sim, ops, layout, &partner->device.board->rom);

    mos6522_init(&partner->via);
    partner->via_card = (Card){VIA_PAGE, VIA_PAGE, via_read, via_peek, via_write, partner};
    partner->via_interrupt = signals_add_driver(&partner->sim.signals, "via");
    clock_add_event(&partner->sim.clock, &partner->via_timeout, "via", update_via_pins, partner);
    board_plug(board, &partner->via_card);
    update_via_pins(partner);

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

static void start(Device *device)
{
    Partner *partner = (Partner *)device;
    unsigned layout = device->settings.values[RAM].choice;
    if (!partner->powered || layout != partner->room.board.ram_layout) {
        power_on(partner, layout);
    }
}

static void stop(Device *device)
{
    Partner *partner = (Partner *)device;
    partner->powered = false;
    clock_cancel(&device->sim->clock, &partner->step);
    clock_cancel(&device->sim->clock, &partner->link_settles);
    signals_pull_low(&device->sim->signals, partner->link, 0);
}

static void timer_state(Mos6522Timer *timer, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "count", &timer->count);
    state_value(state, "latch", &timer->latch);
    state_value(state, "loading", &timer->loading);
    state_value(state, "armed", &timer->armed);
    state_leave(state);
}

static void state(Device *device, State *state)
{
    Partner *partner = (Partner *)device;
    Mos6522 *via = &partner->via;
    board_state(&partner->room.board, state);
    state_enter(state, "via");
    state_value(state, "a_data", &via->a.data);
    state_value(state, "a_direction", &via->a.direction);
    state_value(state, "b_data", &via->b.data);
    state_value(state, "b_direction", &via->b.direction);
    state_value(state, "shift", &via->shift);
    state_value(state, "auxiliary_control", &via->auxiliary_control);
    state_value(state, "peripheral_control", &via->peripheral_control);
    state_value(state, "interrupt_enable", &via->interrupt_enable);
    state_value(state, "interrupt_flags", &via->interrupt_flags);
    state_value(state, "t1_output_low", &via->t1_output_low);
    state_value(state, "cycle", &via->cycle);
    state_require(state, "cycle", via->cycle <= partner->sim.clock.now);
    timer_state(&via->t1, "t1", state);
    timer_state(&via->t2, "t2", state);
    state_leave(state);
}

static SignalMask output_pins(const Device *device, const Settings *wanted)
{
    (void)wanted;
    const Partner *partner = (const Partner *)device;
    SignalMask outputs = port_signals(partner->via.a.direction, partner->via.b.direction);
    return partner->powered ? outputs & PARTNER_LINK_PINS : 0;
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
    .start = start,
    .stop = stop,
    .state = state,
    .machine = machine,
};
