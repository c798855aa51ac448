#include "listings/rig.h"

#include <math.h>

#include "base/text.h"
#include "board/memory.h"
#include "script/wait.h"

enum { TEXT_SIZE = 8192 };

void listing_load(const char *name)
{
    desk_run("load \"%s/%s.ptp\"", shared_path("listings"), name);
}

void poke_text(uint16_t address, const char *text)
{
    for (; *text; text++) {
        board_poke(lab_board(lab), address++, (uint8_t)*text);
    }
}

static void note_edge(void *context, SignalMask changed)
{
    (void)changed;
    Edges *edges = context;
    const SignalMask all = lab->sim.signals.levels;
    if ((all & edges->signals) != edges->levels && edges->count < EDGES_MAX) {
        edges->levels = all & edges->signals;
        edges->list[edges->count++] = (Edge){lab_now(lab), edges->levels != 0, port_a_bits(all)};
    }
}

Edges *edges_watch(SignalMask signals)
{
    static Edges pool[3];
    static size_t used;
    ck_assert_uint_lt(used, COUNT_OF(pool));
    Edges *edges = &pool[used++];
    edges->signals = signals;
    edges->levels = lab->sim.signals.levels & signals;
    signals_listen(&lab->sim.signals, signals_add_listener(&lab->sim.signals, note_edge, edges),
                   signals);
    return edges;
}

Edges *edges_of(SignalId signal)
{
    return edges_watch(signal_bit(signal));
}

/* Returns -1 after the last character. */
static int take_code(Edges *edges, double baud, unsigned data_bits)
{
    size_t next = edges->decoded;
    while (next < edges->count && edges->list[next].high) {
        next++;
    }
    if (next == edges->count) {
        return -1;
    }
    const Cycle began = edges->list[next].at;
    unsigned frame = 0;
    for (unsigned bit = 0; bit <= data_bits; bit++) {
        const Cycle middle = began + (Cycle)((bit + 1.5) * CYCLES_PER_SECOND / baud);
        while (next < edges->count && edges->list[next].at <= middle) {
            next++;
        }
        frame |= (unsigned)edges->list[next - 1].high << bit;
    }
    edges->decoded = next;
    ck_assert_msg(frame >> data_bits, "a character has no stop bit");
    return (int)(frame - (1U << data_bits));
}

const char *edges_codes(Edges *edges, double baud, unsigned data_bits)
{
    static char text[TEXT_SIZE];
    text[0] = '\0';
    for (int code; (code = take_code(edges, baud, data_bits)) >= 0;) {
        const size_t size = strlen(text);
        text_format(text + size, sizeof text - size, "%s%02X", size ? " " : "", code);
    }
    return text;
}

const char *edges_text(Edges *edges, double baud)
{
    static const char new_line[] = "<0D><0A><00><00><00><00><00><00>";
    static char text[TEXT_SIZE];
    text[0] = '\0';
    for (int code; (code = take_code(edges, baud, 8)) >= 0;) {
        const size_t size = strlen(text);
        text_format(text + size, sizeof text - size, code >= ' ' && code <= '~' ? "%c" : "<%02X>",
                    code);
        char *found = strstr(text, new_line);
        if (found) {
            text_copy(found, sizeof new_line, "<NL>");
        }
    }
    return text;
}

static struct {
    Driver driver;
    Event change;
    SignalId signal;
    bool high;
    Cycle free_at;
} sender;

static void change_line(void *context)
{
    (void)context;
    signals_drive(&lab->sim.signals, sender.driver, sender.signal, sender.high);
}

/* A run ends between instructions, so each level starts from an event, at its exact cycle. */
void line_hold(SignalId signal, bool high, Cycle cycles)
{
    enum { LEAD_CYCLES = 10 };
    if (!sender.change.fire) {
        sender.driver = signals_add_driver(&lab->sim.signals, "test");
        clock_add_event(&lab->sim.clock, &sender.change, "test", change_line, NULL);
    }
    if (event_is_scheduled(&sender.change)) {
        lab_advance(lab, sender.change.due + 1);
    }
    sender.signal = signal;
    sender.high = high;
    const Cycle begins = MAX(sender.free_at, lab_now(lab));
    clock_schedule(&lab->sim.clock, &sender.change, begins);
    sender.free_at = begins + cycles;
    lab_advance(lab, sender.free_at - LEAD_CYCLES);
}

void send_on_line(SignalId signal, const char *codes, double baud, unsigned data_bits,
                  double stop_bits)
{
    const double bit_cycles = CYCLES_PER_SECOND / baud;
    for (; *codes; codes++) {
        const unsigned frame = (unsigned)(uint8_t)*codes << 1;
        for (unsigned bit = 0; bit <= data_bits; bit++) {
            line_hold(signal, frame >> bit & 1, (Cycle)lround(bit_cycles));
        }
        line_hold(signal, true, (Cycle)lround(stop_bits * bit_cycles));
    }
}

Cycle cycles_of(const char *commands)
{
    const Cycle began = lab_now(lab);
    desk_run("%s", commands);
    return lab_now(lab) - began;
}

void check_between(double value, double low, double high, const char *what, const char *file,
                   int line)
{
    if (!(value >= low && value <= high)) {
        ck_abort_msg("%s:%d: %s is %.10g, not %.10g to %.10g", file, line, what, value, low, high);
    }
}
