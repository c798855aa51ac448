/* The board alone, with a ROM that only idles. */
#include <math.h>

#include "base/random.h"
#include "board/board.h"
#include "board/memory.h"
#include "boards/kim/board.h"
#include "support/support.h"

enum { IDLE = 0x1C00, COUNT_INTERRUPT = 0x1C10, INTERRUPTS = 0x0010 };

static Sim sim;
static KimBoard kim;
static Board *const board = &kim.board;
static Driver outside;

static void run(Cycle cycles)
{
    board_run(board, board->cpu.cycle + cycles);
}

static void power_on(KimRam layout)
{
    static const uint8_t idle[] = {0x4C, 0x00, 0x1C};
    static const uint8_t count_interrupt[] = {0xE6, INTERRUPTS, 0x40};
    static const uint8_t vectors[] = {0x10, 0x1C, 0x00, 0x1C, 0x10, 0x1C};
    static BoardRom sockets;
    uint8_t *rom = &sockets.bytes[KIM_ROM_START];
    memset(rom, 0xEA, KIM_ROM_SIZE);
    memcpy(&rom[IDLE - KIM_ROM_START], idle, sizeof idle);
    memcpy(&rom[COUNT_INTERRUPT - KIM_ROM_START], count_interrupt, sizeof count_interrupt);
    memcpy(&rom[KIM_ROM_SIZE - sizeof vectors], vectors, sizeof vectors);
    sim_init(&sim);
    board_init(board, &sim, &kim_ops, layout, &sockets);
    outside = signals_add_driver(&sim.signals, "outside");
    run(100);
}

static bool level(SignalId signal)
{
    return signals_level(&sim.signals, signal);
}

static uint8_t cpu_reads(uint16_t address)
{
    const uint8_t load[] = {0xAD, (uint8_t)address, (uint8_t)(address >> 8)};
    memcpy(&board->ram[0x0300], load, sizeof load);
    mos6502_jump(&board->cpu, 0x0300);
    run(1);
    mos6502_jump(&board->cpu, IDLE);
    return board->cpu.a;
}

static const struct {
    KimRam layout;
    uint16_t written, read;
    uint8_t expected; /* 5A is what was written. */
} map_cases[] = {
    {KIM_RAM_1K, 0x0001, 0xE001, 0x5A},   {KIM_RAM_1K, 0x0400, 0x0400, 0x04},
    {KIM_RAM_1K, 0x17E0, 0x37E0, 0x5A},   {KIM_RAM_1K, 0x1800, 0x1800, 0xEA},
    {KIM_RAM_5K, 0x13FF, 0x33FF, 0x5A},   {KIM_RAM_5K, 0x1402, 0x1402, 0x14},
    {KIM_RAM_5K, 0x1402, 0x7402, 0x74},   {KIM_RAM_FULL, 0x2001, 0x0001, 0x00},
    {KIM_RAM_FULL, 0xFFF7, 0xFFF7, 0x5A}, {KIM_RAM_FULL, 0xFFFA, 0xFFFA, 0x10},
    {KIM_RAM_FULL, 0x0400, 0x0400, 0x5A}, {KIM_RAM_FULL, 0x1701, 0x1739, 0x5A},
    {KIM_RAM_DUAL, 0x0400, 0x2400, 0x5A}, {KIM_RAM_DUAL, 0x1000, 0x2000, 0x5A},
    {KIM_RAM_DUAL, 0x2000, 0x0000, 0x00}, {KIM_RAM_DUAL, 0x3000, 0x3000, 0x30},
    {KIM_RAM_DUAL, 0x1000, 0xA000, 0x5A}, {KIM_RAM_DUAL, 0x0001, 0x4001, 0x5A},
};

START_TEST(the_address_map_has_its_mirrors_and_holes)
{
    power_on(map_cases[_i].layout);
    board_poke(board, map_cases[_i].written, 0x5A);
    ck_assert_uint_eq(cpu_reads(map_cases[_i].read), map_cases[_i].expected);
    ck_assert_uint_eq(board_peek(board, map_cases[_i].read), map_cases[_i].expected);
}
END_TEST

START_TEST(a_key_pulls_its_column_only_while_its_row_is_selected)
{
    power_on(KIM_RAM_1K);
    board_set_key(board, (KimKey)_i, true);
    board_poke(board, 0x1743, 0x3F);
    for (int line = 0; line < 16; line++) {
        board_poke(board, 0x1742, (uint8_t)(line << 1 | 1));
        ck_assert_uint_eq(cpu_reads(0x1740), line == _i / 7 ? 0xFF ^ 0x40 >> _i % 7 : 0xFF);
    }
}
END_TEST

START_TEST(segments_are_lit_by_inputs_too_and_brief_ghosts_are_not_seen)
{
    power_on(KIM_RAM_1K);
    LedReading from = leds_read(&board->leds, sim.clock.now);
    board_poke(board, 0x1742, 0x09);
    board_poke(board, 0x1743, 0x3F);
    run(600);
    board_poke(board, 0x1742, 0x13);
    run(10);
    board_poke(board, 0x1740, 0x06);
    board_poke(board, 0x1741, 0x7F);
    run(600);
    LedReading to = leds_read(&board->leds, sim.clock.now);
    uint8_t masks[LED_DIGITS];
    char text[LED_TEXT_SIZE];
    leds_seen(&from, &to, masks);
    leds_text(masks, text);
    ck_assert_str_eq(text, "8___ _1");
}
END_TEST

START_TEST(the_teletype_loop_follows_its_two_gates)
{
    bool keyboard = _i & 1;
    bool pb0 = _i & 2;
    bool pb5 = _i & 4;
    power_on(KIM_RAM_1K);
    board_poke(board, 0x1743, 0x3F);
    board_poke(board, 0x1742, (uint8_t)(pb0 | pb5 << 5));
    signals_drive(&sim.signals, outside, SIGNAL_TTY_RX, keyboard);
    ck_assert_int_eq(cpu_reads(0x1740) >> 7, keyboard || pb5);
    ck_assert_int_eq(level(SIGNAL_TTY_TX), pb0 && (keyboard || pb5));
}
END_TEST

START_TEST(the_timer_pulls_pb7_in_its_own_cycle)
{
    power_on(KIM_RAM_1K);
    board->in_reset = true; /* Time then passes cycle by cycle. */
    board_poke(board, 0x170D, 52);
    run(416);
    ck_assert(level(SIGNAL_PB7));
    run(1);
    ck_assert(!level(SIGNAL_PB7));
    board_peek(board, 0x1706);
    ck_assert(!level(SIGNAL_PB7));
    board->in_reset = false;
    cpu_reads(0x1706);
    ck_assert(level(SIGNAL_PB7));
}
END_TEST

START_TEST(st_gives_one_interrupt_unless_the_line_is_held)
{
    power_on(KIM_RAM_1K);
    board_set_key(board, KIM_KEY_ST, true);
    run(50000);
    board_set_key(board, KIM_KEY_ST, false);
    run(5000);
    board_set_key(board, KIM_KEY_ST, true); /* A bounce. */
    run(5000);
    ck_assert_uint_eq(board->ram[INTERRUPTS], 1);
    signals_drive(&sim.signals, outside, SIGNAL_NMI, false);
    run(100);
    ck_assert_uint_eq(board->ram[INTERRUPTS], 1);
}
END_TEST

START_TEST(rs_holds_the_cpu_clears_the_ports_and_ends_a_jam)
{
    power_on(KIM_RAM_1K);
    board_poke(board, 0x1701, 0xFF);
    board_poke(board, 0x0200, 0x02);
    mos6502_jump(&board->cpu, 0x0200);
    board_set_key(board, KIM_KEY_RS, true);
    run(50000);
    ck_assert(board->cpu.jammed && board->in_reset && level(SIGNAL_PA0));
    board_set_key(board, KIM_KEY_RS, false);
    run(13000);
    ck_assert(!board->cpu.jammed);
    ck_assert_uint_eq(board->cpu.pc, IDLE);
}
END_TEST

static const struct {
    uint16_t address;
    bool inhibit;
    uint8_t interrupts;
} step_cases[] = {
    {0x0200, false, 1}, {0x1800, false, 1}, {0x1D00, false, 0}, {0xFD00, false, 0},
    {0x1780, false, 1}, {0x1780, true, 0},  {0x0200, true, 1},
};

START_TEST(single_step_interrupts_outside_k7)
{
    power_on(KIM_RAM_1K);
    board_poke(board, step_cases[_i].address, 0xEA);
    board->single_step_spares_k5 = step_cases[_i].inhibit;
    board_set_single_step(board, true);
    mos6502_jump(&board->cpu, step_cases[_i].address);
    run(1);
    ck_assert_int_eq(mos6502_interrupt_is_next(&board->cpu), step_cases[_i].interrupts);
    run(step_cases[_i].interrupts ? 7 + 5 + 6 : 0);
    ck_assert_uint_eq(board->cpu.pc, step_cases[_i].address + 1);
    ck_assert_uint_eq(board->ram[INTERRUPTS], step_cases[_i].interrupts);
}
END_TEST

/* Hypertape's shortest parts, as a quiet sine on an offset. Returns how long the PLL said low. */
static Cycle play_tone(int half_waves, Cycle half_cycles, double *phase)
{
    Cycle low_tone_cycles = 0;
    for (Cycle i = 0; i < half_waves * half_cycles; i++) {
        *phase += PI / (double)half_cycles;
        if (sim.clock.now % 23 == 0) {
            signals_set_volts(&sim.signals, SIGNAL_TAPE_IN, 0.3 + 0.05 * sin(*phase));
        }
        clock_advance(&sim.clock, sim.clock.now + 1);
        low_tone_cycles += level(SIGNAL_PLL);
    }
    return low_tone_cycles;
}

START_TEST(the_pll_resolves_one_period_of_the_low_tone)
{
    power_on(KIM_RAM_1K);
    double phase = 0;
    play_tone(600, 138, &phase);
    for (int bit = 0; bit < 20; bit++) {
        Cycle low = play_tone(2, 207, &phase);
        low += play_tone(7, 138, &phase);
        ck_assert_double_eq_tol((double)low, 414, 50);
    }
    board->cpu.cycle = sim.clock.now;
    board_poke(board, 0x1743, 0x3F);
    ck_assert_uint_eq(cpu_reads(0x1742) >> 7, 0);
    board_poke(board, 0x1742, 0x20);
    ck_assert_uint_eq(cpu_reads(0x1742) >> 7, 1);
}
END_TEST

static void pb7_to_irq(void *context, SignalMask changed)
{
    (void)context;
    (void)changed;
    signals_drive(&sim.signals, outside, SIGNAL_IRQ, level(SIGNAL_PB7));
}

static Buffer state_after_random_run(uint32_t longest_slice)
{
    /* CLI; then for ever: start the timer with the next byte, and add up a few counts. */
    static const uint8_t program[] = {0x58, 0xE8, 0x8E, 0x0C, 0x17, 0x6D, 0x46, 0x17, 0xFE, 0x00,
                                      0x03, 0x6D, 0x0E, 0x17, 0x85, 0x20, 0x4C, 0x01, 0x02};
    power_on(KIM_RAM_1K);
    signals_listen(&sim.signals, signals_add_listener(&sim.signals, pb7_to_irq, NULL),
                   signal_bit(SIGNAL_PB7));
    board->rom.bytes[COUNT_INTERRUPT + 2] = 0x8D; /* STA 1704 ends the request. */
    memcpy(&board->rom.bytes[COUNT_INTERRUPT + 3], (uint8_t[]){0x04, 0x17, 0x40}, 3);
    memcpy(&board->ram[0x0200], program, sizeof program);
    mos6502_jump(&board->cpu, 0x0200);
    Random random = {1};
    while (board->cpu.cycle < 100000) {
        Cycle slice_end = board->cpu.cycle + 1 + random_below(&random, longest_slice);
        board_run(board, MIN(slice_end, 100000));
    }
    ck_assert_uint_gt(board->ram[INTERRUPTS], 0);
    Buffer saved = {0};
    State state = state_writer(&saved);
    board_state(board, &state);
    return saved;
}

START_TEST(the_result_does_not_depend_on_slicing)
{
    Buffer stepped = state_after_random_run(1);
    Buffer sliced = state_after_random_run(5000);
    ck_assert_uint_eq(stepped.size, sliced.size);
    ck_assert(memcmp(stepped.bytes, sliced.bytes, sliced.size) == 0);
    buffer_free(&stepped);
    buffer_free(&sliced);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_address_map_has_its_mirrors_and_holes, 0, COUNT_OF(map_cases));
    tcase_add_loop_test(tests, a_key_pulls_its_column_only_while_its_row_is_selected, 0,
                        KIM_KEY_ST);
    tcase_add_test(tests, segments_are_lit_by_inputs_too_and_brief_ghosts_are_not_seen);
    tcase_add_loop_test(tests, the_teletype_loop_follows_its_two_gates, 0, 8);
    tcase_add_test(tests, the_timer_pulls_pb7_in_its_own_cycle);
    tcase_add_test(tests, st_gives_one_interrupt_unless_the_line_is_held);
    tcase_add_test(tests, rs_holds_the_cpu_clears_the_ports_and_ends_a_jam);
    tcase_add_loop_test(tests, single_step_interrupts_outside_k7, 0, COUNT_OF(step_cases));
    tcase_add_test(tests, the_pll_resolves_one_period_of_the_low_tone);
    tcase_add_test(tests, the_result_does_not_depend_on_slicing);
}
