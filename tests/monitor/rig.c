#include "monitor/rig.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "board/memory.h"
#include "board/monitor.h"
#include "lab/library.h"

enum { TONE_BOUNDARY_CYCLES = 172, HIGH_HALF_WAVES_BOUNDARY = 27 };

static void add_edge(Edges *edges, Cycle at)
{
    edges->at = memory_grow(edges->at, &edges->capacity, edges->count + 1, sizeof *edges->at);
    edges->at[edges->count++] = at;
}

static void await_edge(Player *player)
{
    bool more = player->played < player->edges.count;
    clock_schedule(&player->sim->clock, &player->next_edge,
                   more ? player->edges.at[player->played] : CYCLE_NEVER);
}

static void play_edge(void *context)
{
    Player *player = context;
    signals_drive(&player->sim->signals, player->driver, player->signal, player->played++ % 2);
    await_edge(player);
}

static void queue_level(Player *player, Cycle at, bool high)
{
    if (high != (player->edges.count % 2 == 0)) {
        add_edge(&player->edges, at);
        await_edge(player);
    }
}

static void add_player(Player *player, Sim *sim, const char *name, SignalId signal)
{
    *player = (Player){.sim = sim, .signal = signal};
    player->driver = signals_add_driver(&sim->signals, name);
    clock_add_event(&sim->clock, &player->next_edge, name, play_edge, player);
}

static void record_edge(void *context, SignalMask changed)
{
    Rig *rig = context;
    if (changed & signal_bit(SIGNAL_TTY_PB0)) {
        add_edge(&rig->printer, rig->sim.clock.now);
    }
    if (changed & signal_bit(SIGNAL_TAPE_OUT)) {
        add_edge(&rig->recorder, rig->sim.clock.now);
    }
}

Rig *rig_new(void)
{
    Rig *rig = memory_new(1, sizeof *rig);
    sim_init(&rig->sim);
    board_init(&rig->board, &rig->sim, &kim_ops, KIM_RAM_1K, NULL);
    add_player(&rig->keyboard, &rig->sim, "test-keyboard", SIGNAL_TTY_RX);
    add_player(&rig->tape, &rig->sim, "test-tape", SIGNAL_PLL);
    signals_listen(&rig->sim.signals, signals_add_listener(&rig->sim.signals, record_edge, rig),
                   signal_bit(SIGNAL_TTY_PB0) | signal_bit(SIGNAL_TAPE_OUT));
    rig_poke_hex(rig, 0x17FA, "001C0000001C");
    return rig;
}

void rig_free(Rig *rig)
{
    free(rig->keyboard.edges.at);
    free(rig->tape.edges.at);
    free(rig->printer.at);
    free(rig->recorder.at);
    buffer_free(&rig->decoded);
    free(rig);
}

Cycle rig_now(const Rig *rig)
{
    return rig->board.cpu.cycle;
}

void rig_run(Rig *rig, Cycle cycles)
{
    board_run(&rig->board, rig_now(rig) + cycles);
}

bool rig_run_to(Rig *rig, uint16_t pc, Cycle limit)
{
    Cycle give_up_at = rig_now(rig) + limit;
    do {
        rig_run(rig, 1);
    } while (rig->board.cpu.pc != pc && rig_now(rig) < give_up_at);
    return rig->board.cpu.pc == pc;
}

void rig_press(Rig *rig, KimKey key)
{
    board_set_key(&rig->board, key, true);
    rig_run(rig, 20 * CYCLES_PER_MS);
    board_set_key(&rig->board, key, false);
    rig_run(rig, 20 * CYCLES_PER_MS);
}

void append_from_hex(Buffer *bytes, const char *hex)
{
    for (; *hex; hex += 2) {
        int high = text_hex_value(hex[0]);
        int low = text_hex_value(hex[1]);
        if (high < 0 || low < 0) {
            ck_abort_msg("not hex: %s", hex);
        }
        buffer_append_byte(bytes, (uint8_t)(high * 16 + low));
    }
}

void append_as_hex(Buffer *text, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        buffer_printf(text, "%02X", bytes[i]);
    }
}

void rig_poke_hex(Rig *rig, uint16_t address, const char *hex)
{
    Buffer bytes = {0};
    append_from_hex(&bytes, hex);
    for (size_t i = 0; i < bytes.size; i++) {
        board_poke(&rig->board, (uint16_t)(address + i), bytes.bytes[i]);
    }
    buffer_free(&bytes);
}

void rig_poke_word(Rig *rig, uint16_t address, uint16_t value)
{
    board_poke(&rig->board, address, (uint8_t)value);
    board_poke(&rig->board, address + 1, (uint8_t)(value >> 8));
}

uint16_t rig_word(const Rig *rig, uint16_t address)
{
    return (uint16_t)(board_peek(&rig->board, address) | board_peek(&rig->board, address + 1) << 8);
}

const char *rig_peek_hex(Rig *rig, uint16_t address, size_t count)
{
    buffer_truncate(&rig->decoded, 0);
    for (size_t i = 0; i < count; i++) {
        buffer_printf(&rig->decoded, "%02X", board_peek(&rig->board, (uint16_t)(address + i)));
    }
    return buffer_text(&rig->decoded);
}

const char *rig_display(Rig *rig)
{
    LedReading from = leds_read(&rig->board.leds, rig_now(rig));
    rig_run(rig, 20 * CYCLES_PER_MS);
    LedReading to = leds_read(&rig->board.leds, rig_now(rig));
    uint8_t masks[LED_DIGITS];
    char text[LED_TEXT_SIZE];
    leds_seen(&from, &to, masks);
    leds_text(masks, text);
    buffer_truncate(&rig->decoded, 0);
    buffer_append_text(&rig->decoded, text);
    return buffer_text(&rig->decoded);
}

static void note_stack_write(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    (void)value;
    Rig *rig = context;
    if (access == ACCESS_WRITE && address >> 8 == 1) {
        rig->stack_written[address & 0xFF] = true;
    }
}

void rig_watch_stack(Rig *rig)
{
    memset(rig->stack_written, 0, sizeof rig->stack_written);
    board_observe(&rig->board, note_stack_write, rig);
}

size_t rig_stack_used(const Rig *rig)
{
    size_t used = 0;
    for (size_t i = 0; i < COUNT_OF(rig->stack_written); i++) {
        used += rig->stack_written[i];
    }
    return used;
}

static Cycle after_bits(Cycle start, double bits, double bit_cycles)
{
    return start + (Cycle)(bits * bit_cycles + 0.5);
}

Cycle rig_send(Rig *rig, Cycle start, const Buffer *bytes, double bit_cycles, double frame_bits)
{
    for (size_t i = 0; i < bytes->size; i++) {
        unsigned frame = 0x200U | (unsigned)bytes->bytes[i] << 1;
        for (int bit = 0; bit < 10; bit++) {
            queue_level(&rig->keyboard, after_bits(start, (double)i * frame_bits + bit, bit_cycles),
                        frame >> bit & 1);
        }
    }
    return after_bits(start, (double)bytes->size * frame_bits, bit_cycles);
}

void rig_await_silence(Rig *rig, double bit_cycles)
{
    Cycle give_up_at = after_bits(rig_now(rig), 100000, bit_cycles);
    size_t edges_before;
    do {
        edges_before = rig->printer.count;
        board_run(&rig->board, after_bits(rig_now(rig), 30, bit_cycles));
    } while (rig->printer.count != edges_before && rig_now(rig) < give_up_at);
    ck_assert_msg(rig->printer.count == edges_before, "the printing never ends");
}

unsigned rig_bit_cycles(const Rig *rig)
{
    unsigned rate = rig_word(rig, SERIAL_RATE);
    return 64 + 14 * rate + 5 * (rate / 256);
}

const Buffer *rig_printed(Rig *rig, double bit_cycles)
{
    const Edges *line = &rig->printer;
    buffer_truncate(&rig->decoded, 0);
    for (size_t passed = 0; passed < line->count;) {
        Cycle start = line->at[passed];
        unsigned frame = 0;
        for (int bit = 0; bit < 10; bit++) {
            Cycle middle = after_bits(start, bit + 0.5, bit_cycles);
            while (passed < line->count && line->at[passed] <= middle) {
                passed++;
            }
            frame |= (unsigned)(passed % 2 == 0) << bit;
        }
        if ((frame & 0x201) != 0x200) {
            ck_abort_msg("a broken character at cycle %llu", (unsigned long long)start);
        }
        buffer_append_byte(&rig->decoded, (uint8_t)(frame >> 1));
    }
    rig->printer.count = 0;
    return &rig->decoded;
}

void rig_play(Rig *rig, const Buffer *characters, int third_cycles, int skew_cycles)
{
    Cycle at = rig_now(rig);
    for (size_t bit = 0; bit < characters->size * 8; bit++) {
        bool one = characters->bytes[bit / 8] >> bit % 8 & 1;
        queue_level(&rig->tape, at, false);
        queue_level(&rig->tape, at + (Cycle)((one ? 1 : 2) * third_cycles + skew_cycles), true);
        at += (Cycle)(3 * third_cycles);
    }
    queue_level(&rig->tape, at, false);
}

const Buffer *rig_recorded(Rig *rig)
{
    buffer_truncate(&rig->decoded, 0);
    unsigned high_half_waves = 0;
    unsigned character = 0;
    unsigned bits = 0;
    for (size_t i = 1; i < rig->recorder.count; i++) {
        if (rig->recorder.at[i] - rig->recorder.at[i - 1] < TONE_BOUNDARY_CYCLES) {
            high_half_waves++;
        } else if (high_half_waves > 0) {
            character = character >> 1 | (high_half_waves < HIGH_HALF_WAVES_BOUNDARY ? 0x80 : 0);
            high_half_waves = 0;
            if (++bits % 8 == 0) {
                buffer_append_byte(&rig->decoded, (uint8_t)character);
            }
        }
    }
    return &rig->decoded;
}
