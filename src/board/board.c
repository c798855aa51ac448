#include "board/board.h"

#include <assert.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "board/monitor_ops.h"
#include "board/taps.h"

enum { MOST_KINDS = 8 };

const char *const board_processor_names[] = {"6502", "65c02", NULL};

static const char *const signal_names[BOARD_SIGNAL_COUNT] = {
    "pa0", "pa1",    "pa2",    "pa3",     "pa4",     "pa5",      "pa6", "pa7",
    "pb0", "pb1",    "pb2",    "pb3",     "pb4",     "pb5",      "pb7", "nmi",
    "irq", "tty.rx", "tty.tx", "tty.pb0", "tape.in", "tape.out", "pll",
};

static void interrupt_pin_changed(void *context, SignalMask changed)
{
    Board *board = context;
    const Sim *sim = board->sim;
    if (changed & signal_bit(SIGNAL_NMI)) {
        mos6502_set_nmi(&board->cpu, !signals_level(&sim->signals, SIGNAL_NMI), sim->clock.now);
    }
    if (changed & signal_bit(SIGNAL_IRQ)) {
        mos6502_set_irq(&board->cpu, !signals_level(&sim->signals, SIGNAL_IRQ), sim->clock.now);
    }
}

static void copy_our_monitor(const BoardOps *ops, BoardRom *rom)
{
    const MonitorOps *monitor = ops->monitor;
    memset(rom, 0, sizeof *rom);
    memcpy(&rom->bytes[monitor->rom_range.first], monitor->rom, monitor_rom_size(monitor));
    memset(&rom->is_fitted[monitor->rom_range.first >> 8], true, monitor_rom_size(monitor) >> 8);
}

static void fit(Board *board, Sim *sim, const BoardOps *ops, unsigned ram_layout,
                const BoardRom *rom)
{
    assert(ops->size <= sizeof(BoardRoom));
    const SimCounts counts = sim_remove_board(sim, board->own_signals);
    memset(board, 0, offsetof(Board, cards));
    memset(board + 1, 0, ops->size - sizeof *board);
    board->ops = ops;
    board->sim = sim;
    board->cpu.cycle = sim->clock.now;
    if (rom) {
        board->rom = *rom;
    } else {
        copy_our_monitor(ops, &board->rom);
    }
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, interrupt_pin_changed, board),
                   signal_bit(SIGNAL_NMI) | signal_bit(SIGNAL_IRQ));
    ops->init(board);
    sim_board_is_added(sim, counts);
    board_power_on(board, ram_layout);
}

void board_init(Board *board, Sim *sim, const BoardOps *ops, unsigned ram_layout,
                const BoardRom *rom)
{
    assert(sim->signals.count == 0);
    for (size_t i = 0; i < BOARD_SIGNAL_COUNT; i++) {
        signals_add(&sim->signals, signal_names[i],
                    i == SIGNAL_TAPE_IN ? SIGNAL_ANALOG : SIGNAL_LOGIC);
    }
    memset(board, 0, sizeof *board);
    fit(board, sim, ops, ram_layout, rom);
}

void board_replace(Board *board, const BoardOps *ops, unsigned ram_layout, const BoardRom *rom)
{
    fit(board, board->sim, ops, ram_layout, rom);
}

bool board_find_kind(const BoardOps *const *kinds, const char *name, const BoardOps **ops,
                     Error *error)
{
    const char *names[MOST_KINDS + 1] = {0};
    for (size_t i = 0; i < MOST_KINDS && kinds[i]; i++) {
        if (!kinds[i]->own_clock_hz) {
            names[i] = kinds[i]->name;
        } else if (text_equal_nocase(name, kinds[i]->name)) {
            return FAIL(error, "the %s is only ever the partner; write 'attach partner board=%s'",
                        kinds[i]->title, kinds[i]->name);
        }
    }
    unsigned index = 0;
    if (!parse_choice(name, names, &index, error)) {
        return false;
    }
    *ops = kinds[index];
    return true;
}

BoardRom *board_read_rom(const BoardOps *ops, const char *files, const char *beside, Error *error)
{
    BoardRom *rom = memory_new(1, sizeof *rom);
    copy_our_monitor(ops, rom);
    if (files && !ops->read_rom(files, beside, rom, error)) {
        free(rom);
        return NULL;
    }
    return rom;
}

void board_power_on(Board *board, unsigned ram_layout)
{
    memset(board->ram, 0, sizeof board->ram);
    board_watch_afresh(board);
    board->ram_layout = ram_layout;
    board->keys_down = 0;
    board->tty_jumper = false;
    board->single_step_spares_k5 = false;
    board->in_reset = false;
    board_set_single_step(board, false);
    if (board->ops->power_on) {
        board->ops->power_on(board);
    }
    board_reset(board);
}

static void reset_chips(Board *board)
{
    board->ops->reset(board);
    for (const Card *const *card = board->cards; *card; card++) {
        if ((*card)->reset) {
            (*card)->reset((*card)->context);
        }
    }
    board->activity.unset_vector = 0;
}

void board_reset(Board *board)
{
    board->reset_ended_at = board->sim->clock.now;
    reset_chips(board);
    mos6502_reset(&board->cpu);
}

void board_hold_in_reset(Board *board, bool held)
{
    if (held) {
        board->in_reset = true;
        board->cpu.stop_at = board->sim->clock.now;
        reset_chips(board);
        taps_tell_halt(board);
    } else if (board->in_reset) {
        board->in_reset = false;
        board_reset(board);
    }
}

void board_run(Board *board, Cycle until)
{
    Clock *clock = &board->sim->clock;
    clock_advance(clock, board->cpu.cycle);
    while (board->cpu.cycle < until) {
        Cycle stop_at = MIN(until, clock->next_due);
        if (board->in_reset) {
            board->cpu.cycle = stop_at;
        } else {
            mos65xx_run(board->processor, &board->cpu, &board->bus, stop_at);
        }
        clock_advance(clock, board->cpu.cycle);
    }
}

void board_watch_afresh(Board *board)
{
    memset(&board->watch.told, 0, sizeof board->watch.told);
}

void board_set_key(Board *board, unsigned key, bool down)
{
    if (board_key_is_down(board, key) != down) {
        board->keys_down ^= (uint64_t)1 << key;
        board->ops->key_changed(board, key, down);
    }
}

void board_set_single_step(Board *board, bool on)
{
    board->single_step = on;
    board->ops->map(board);
}

SignalId board_add_signal(Board *board, const char *name)
{
    const SignalId signal = signals_add(&board->sim->signals, name, SIGNAL_LOGIC);
    board->own_signals |= signal_bit(signal);
    return signal;
}

static void replica_state(Board *board, State *state)
{
    char name[16];
    text_copy(name, sizeof name, board->replica && !state->loading ? board->replica->name : "");
    state_text(state, "replica", name, sizeof name);
    const Replica *replica = board->ops->replicas;
    while (replica->name && strcmp(replica->name, name) != 0) {
        replica++;
    }
    state_require(state, "replica", replica->name || !name[0]);
    board->replica = replica->name ? replica : NULL;
}

void board_state(Board *board, State *state)
{
    state_enter(state, board->ops->name);
    if (board->ops->replicas) {
        replica_state(board, state);
    }
    board->ops->state(board, state);
    STATE_BELOW(state, "processor", board->processor, MOS65XX_65C02 + 1);
    state_leave(state);
    sim_state(board->sim, state);

    state_enter(state, board->ops->name);
    state_require(state, "cpu/cycle", board->cpu.cycle == board->sim->clock.now);
    state_leave(state);
    if (state->loading) {
        board->ops->map(board);
    }
}

void board_copy(BoardCopy *copy, const Board *board)
{
    memcpy(&copy->room, board, board->ops->size);
    copy->sim = *board->sim;
    copy->room.board.sim = &copy->sim;
}
