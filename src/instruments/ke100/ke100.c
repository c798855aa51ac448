#include "instruments/ke100/ke100.h"

#define DATA_PINS ((SignalMask)0x3F << SIGNAL_PA0)
enum { COMMAND_PIN = SIGNAL_PB1, REQUEST_PIN = SIGNAL_PB2 };
enum { START_CYCLES = 50000, HALF_CHARACTER_CYCLES = 5000, RETURN_CYCLES = 100000 };

static void move_after(Ke100 *printer, Ke100Phase phase, Cycle cycles)
{
    Clock *clock = &printer->device.sim->clock;
    printer->phase = phase;
    clock_schedule(clock, &printer->move, clock->now + cycles);
}

static void move(void *context)
{
    Ke100 *printer = context;
    Signals *signals = &printer->device.sim->signals;
    if (printer->phase != KE100_PRINTING) {
        printer->phase = KE100_READY;
        return;
    }
    bool takes_character = printer->request_edges++ % 2 == 0;
    if (takes_character) {
        uint8_t code = port_a_bits(signals->levels & DATA_PINS);
        paper_print(&printer->paper, (char)(code < ' ' ? code + '@' : code));
    }
    if (printer->request_edges < 2 * KE100_COLUMNS) {
        move_after(printer, KE100_PRINTING, HALF_CHARACTER_CYCLES);
    } else {
        printer->request_edges = 0;
        paper_new_line(&printer->paper);
        move_after(printer, KE100_RETURNING, RETURN_CYCLES);
    }
    signals_drive(signals, printer->request, REQUEST_PIN, !takes_character);
}

static void command_changed(void *context, SignalMask changed)
{
    (void)changed;
    Ke100 *printer = context;
    if (printer->phase == KE100_READY &&
        !signals_level(&printer->device.sim->signals, COMMAND_PIN)) {
        move_after(printer, KE100_PRINTING, START_CYCLES);
    }
}

static void init(Device *device)
{
    Ke100 *printer = (Ke100 *)device;
    printer->command = signals_add_listener(&device->sim->signals, command_changed, printer);
    printer->request = signals_add_driver(&device->sim->signals, "ke100");
    clock_add_event(&device->sim->clock, &printer->move, "ke100", move, printer);
}

static void start(Device *device)
{
    signals_listen(&device->sim->signals, ((Ke100 *)device)->command, signal_bit(COMMAND_PIN));
}

static void tear(Device *device)
{
    paper_tear(&((Ke100 *)device)->paper);
}

static void stop(Device *device)
{
    Ke100 *printer = (Ke100 *)device;
    signals_listen(&device->sim->signals, printer->command, 0);
    signals_pull_low(&device->sim->signals, printer->request, 0);
    clock_cancel(&device->sim->clock, &printer->move);
    printer->phase = KE100_READY;
    printer->request_edges = 0;
    tear(device);
}

static void state(Device *device, State *state)
{
    Ke100 *printer = (Ke100 *)device;
    paper_state(&printer->paper, state);
    STATE_BELOW(state, "phase", printer->phase, KE100_PHASE_COUNT);
    STATE_BELOW(state, "request_edges", printer->request_edges, (size_t)2 * KE100_COLUMNS);
}

static const Buffer *paper(const Device *device)
{
    return &((const Ke100 *)device)->paper.text;
}

const DeviceOps ke100_ops = {
    .name = "ke100",
    .title = "KE-100",
    .summary = "A metal-paper printer: data on PA0-PA5, command on PB1, request on PB2",
    .size = sizeof(Ke100),
    .fixed_inputs = DATA_PINS | (SignalMask)1 << COMMAND_PIN,
    .fixed_outputs = (SignalMask)1 << REQUEST_PIN,
    .init = init,
    .start = start,
    .stop = stop,
    .state = state,
    .destroy = tear,
    .paper = paper,
    .tear = tear,
};
