#include "boards/kim/board.h"

#include <assert.h>
#include <string.h>

#include "boards/kim/memory.h"
#include "boards/kim/ports.h"

/* ST and RS each work one half of a 556, which debounces them. */
enum { KEY_FALL_CYCLES = 250, KEY_RISE_CYCLES = 12000 };

static const char *const signal_names[KIM_SIGNAL_COUNT] = {
    "pa0", "pa1",    "pa2",    "pa3",     "pa4",     "pa5",      "pa6", "pa7",
    "pb0", "pb1",    "pb2",    "pb3",     "pb4",     "pb5",      "pb7", "nmi",
    "irq", "tty.rx", "tty.tx", "tty.pb0", "tape.in", "tape.out", "pll",
};

static bool is_down(const KimBoard *board, KimKey key)
{
    return board->keys_down >> key & 1;
}

static void interrupt_pin_changed(void *context, SignalMask changed)
{
    KimBoard *board = context;
    const Sim *sim = board->sim;
    if (changed & signal_bit(SIGNAL_NMI)) {
        mos6502_set_nmi(&board->cpu, !signals_level(&sim->signals, SIGNAL_NMI), sim->clock.now);
    }
    if (changed & signal_bit(SIGNAL_IRQ)) {
        mos6502_set_irq(&board->cpu, !signals_level(&sim->signals, SIGNAL_IRQ), sim->clock.now);
    }
}

static void settle_stop_key(void *context)
{
    KimBoard *board = context;
    signals_drive(&board->sim->signals, board->stop_key_pin, SIGNAL_NMI,
                  !is_down(board, KIM_KEY_ST));
}

static void reset_chips(KimBoard *board)
{
    mos6530_reset(&board->user);
    mos6530_reset(&board->system);
    kim_ports_update(board);
    board->activity.unset_vector = 0;
}

void kim_reset(KimBoard *board)
{
    board->reset_ended_at = board->sim->clock.now;
    reset_chips(board);
    mos6502_reset(&board->cpu);
}

static void settle_reset_key(void *context)
{
    KimBoard *board = context;
    if (is_down(board, KIM_KEY_RS)) {
        board->in_reset = true;
        board->cpu.stop_at = board->sim->clock.now;
        reset_chips(board);
    } else if (board->in_reset) {
        board->in_reset = false;
        kim_reset(board);
    }
}

void kim_init(KimBoard *board, Sim *sim, KimRam layout, const uint8_t rom[KIM_ROM_SIZE])
{
    assert(sim->signals.count == 0);
    memset(board, 0, sizeof *board);
    board->sim = sim;
    board->cpu.cycle = sim->clock.now;
    memcpy(board->rom, rom, sizeof board->rom);
    mos6530_init(&board->user);
    mos6530_init(&board->system);

    for (size_t i = 0; i < KIM_SIGNAL_COUNT; i++) {
        signals_add(&sim->signals, signal_names[i],
                    i == SIGNAL_TAPE_IN ? SIGNAL_ANALOG : SIGNAL_LOGIC);
    }
    board->stop_key_pin = signals_add_driver(&sim->signals, "stop-key");
    board->single_step_pin = signals_add_driver(&sim->signals, "single-step");
    clock_add_event(&sim->clock, &board->stop_key_settles, "stop-key", settle_stop_key, board);
    clock_add_event(&sim->clock, &board->reset_key_settles, "reset-key", settle_reset_key, board);
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, interrupt_pin_changed, board),
                   signal_bit(SIGNAL_NMI) | signal_bit(SIGNAL_IRQ));
    kim_ports_init(board);
    kim_pll_init(&board->pll, sim);
    kim_power_on(board, layout);
}

void kim_power_on(KimBoard *board, KimRam layout)
{
    memset(board->ram, 0, sizeof board->ram);
    kim_watch_afresh(board);
    board->ram_layout = layout;
    board->keys_down = 0;
    board->tty_jumper = false;
    board->single_step_spares_k5 = false;
    board->in_reset = false;
    kim_set_single_step(board, false);
    settle_stop_key(board);
    kim_reset(board);
}

void kim_run(KimBoard *board, Cycle until)
{
    Clock *clock = &board->sim->clock;
    clock_advance(clock, board->cpu.cycle);
    while (board->cpu.cycle < until) {
        Cycle stop_at = MIN(until, clock->next_due);
        if (board->in_reset) {
            board->cpu.cycle = stop_at;
        } else {
            mos6502_run(&board->cpu, &board->bus, stop_at);
        }
        clock_advance(clock, board->cpu.cycle);
    }
}

void kim_watch_afresh(KimBoard *board)
{
    memset(&board->watch.told, 0, sizeof board->watch.told);
}

void kim_set_key(KimBoard *board, KimKey key, bool down)
{
    if (is_down(board, key) == down) {
        return;
    }
    board->keys_down ^= 1U << key;
    if (key == KIM_KEY_ST || key == KIM_KEY_RS) {
        Clock *clock = &board->sim->clock;
        clock_schedule(clock,
                       key == KIM_KEY_ST ? &board->stop_key_settles : &board->reset_key_settles,
                       clock->now + (down ? KEY_FALL_CYCLES : KEY_RISE_CYCLES));
    }
}

void kim_set_single_step(KimBoard *board, bool on)
{
    board->single_step = on;
    kim_map_memory(board);
}
