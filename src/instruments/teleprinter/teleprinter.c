#include "instruments/teleprinter/teleprinter.h"

#include "bench/ita2.h"

enum { IN, BAUD, FIGURES };

static const Setting settings[] = {
    [IN] = {"in", SETTING_INPUT, "pa7", .help = "The line; high is mark"},
    [BAUD] = {"baud", SETTING_NUMBER, "50", "50 on commercial machines, 45.45 on amateur ones",
              .unit = "Bd", .lowest = 20, .highest = 300},
    [FIGURES] = {"figures", SETTING_CHOICE, "ita2",
                 "Baudot's figures case: international or American", .choices = ita2_figures_names},
};

static void print_code(void *context, uint8_t code)
{
    Teleprinter *printer = context;
    FiguresCase kind = printer->device.settings.values[FIGURES].choice;
    paper_print(&printer->paper, ita2_decode(kind, code, &printer->figures));
}

static void line_changed(void *context, SignalMask changed)
{
    (void)changed;
    Teleprinter *printer = context;
    frame_receiver_set_line(&printer->receiver, device_input_level(context, IN));
}

static void init(Device *device)
{
    Teleprinter *printer = (Teleprinter *)device;
    printer->magnet = signals_add_listener(&device->sim->signals, line_changed, printer);
    frame_receiver_init(&printer->receiver, &device->sim->clock, "teleprinter", print_code,
                        printer);
}

static void start(Device *device)
{
    Teleprinter *printer = (Teleprinter *)device;
    signals_listen(&device->sim->signals, printer->magnet,
                   setting_signals(device->settings.values[IN]));
    frame_receiver_set_format(&printer->receiver, device->settings.values[BAUD].number, ITA2_BITS);
    frame_receiver_reset(&printer->receiver, device_input_level(device, IN));
}

static void tear(Device *device)
{
    paper_tear(&((Teleprinter *)device)->paper);
}

static void stop(Device *device)
{
    Teleprinter *printer = (Teleprinter *)device;
    signals_listen(&device->sim->signals, printer->magnet, 0);
    frame_receiver_reset(&printer->receiver, true);
    printer->figures = false;
    tear(device);
}

static void state(Device *device, State *state)
{
    Teleprinter *printer = (Teleprinter *)device;
    frame_receiver_state(&printer->receiver, state);
    paper_state(&printer->paper, state);
    state_value(state, "figures", &printer->figures);
}

static const Buffer *paper(const Device *device)
{
    return &((const Teleprinter *)device)->paper.text;
}

const DeviceOps teleprinter_ops = {
    .name = "teleprinter",
    .title = "Teleprinter",
    .summary = "Prints Baudot code from a port pin",
    .size = sizeof(Teleprinter),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .init = init,
    .start = start,
    .stop = stop,
    .state = state,
    .destroy = tear,
    .paper = paper,
    .tear = tear,
};
