/* The printed programs for the bare board, against the times that were measured with them. */
#include <math.h>

#include "boards/kim/board.h"
#include "listings/rig.h"
#include "script/wait.h"

START_TEST(a_polled_timer_expires_on_time)
{
    desk_run("asm 200 LDA #$FF; asm 202 STA 1707; asm 205 BIT 1707; asm 208 BPL 0205");
    desk_run("go 200");
    assert_pc(0x200);
    assert_near(cycles_of("until pc 20A"), 261133, 7);
}

START_TEST(the_timer_interrupts_at_a_steady_rate)
{
    const Edges *pb7 = edges_of(SIGNAL_PB7);
    desk_run("asm 200 LDA #$FF; asm 202 STA 170F; asm 205 JMP 0205");
    desk_run("asm 210 LDA #$FF; asm 212 STA 170F; asm 215 RTI");
    desk_run("poke 17FA 10 02; wire pb7 nmi; go 200; until pc 205");
    const Cycle written_at = lab_now(lab) - 1;
    desk_run("until pc 210");
    ck_assert_uint_eq(pb7->list[0].at - written_at, 261121);
    for (int i = 0; i < 6; i++) {
        assert_near(cycles_of("until pc 210"), 261141, 3);
    }
}

static const struct {
    const char *keys;
    unsigned step;
    double hertz, cycles_to_start;
} tones[] = {
    {"5 0", 100, 49.22, 1580},           {"4 4 0", 892, 439.06, 12970},
    {"1 0 0 0", 2030, 999.21, 29330},    {"5 0 0 0", 10156, 4998.98, 146160},
    {"9 9 9 9", 20310, 9996.97, 292140},
};

enum { SAMPLE_CYCLES = 31 };

/* Runs until GETKEY has returned. */
static void finish_getkey(void)
{
    desk_run("until pc GETKEY");
    const uint8_t inside = lab->board->cpu.s;
    while (lab->board->cpu.s <= inside) {
        lab_advance(lab, lab_now(lab) + 1);
    }
}

START_TEST(funcgen_plays_the_typed_frequency)
{
    listing_load("funcgen");
    desk_run("go 0; wait 50ms; press %s; hold A", tones[_i].keys);
    finish_getkey();
    const Cycle decoded_at = lab_now(lab);
    const Edges *port = edges_watch(SIGNALS_PORT_A);
    desk_run("wait 400ms; release; measure pa7 2s; expect freq=%g~0.05", tones[_i].hertz);
    desk_run("measure dac 1s; expect min=-2.56~0.001 max=2.54~0.001");
    ck_assert_uint_eq(lab->board->ram[0xE3] | lab->board->ram[0xE4] << 8, tones[_i].step);
    assert_near(port->list[0].at - decoded_at, tones[_i].cycles_to_start, 100);
    for (size_t i = 2; i < 2000; i++) {
        ck_assert_uint_eq(edges_gap(port, 1, i) % SAMPLE_CYCLES, 0);
    }
}

START_TEST(funcgen_is_as_pure_as_measured)
{
    enum { SAMPLES = 32768 }; /* Whole periods, for any even step. */
    listing_load("funcgen");
    desk_run("go 0; wait 50ms; press %s A; wait 400ms", tones[_i].keys);
    desk_run("measure pa7 2s; expect duty=50.4~0.05");
    const Edges *port = edges_watch(SIGNALS_PORT_A);
    desk_run("wait 1100ms");
    double sum = 0, squares = 0, in_phase = 0, quadrature = 0;
    size_t edge = 0;
    for (Cycle i = 0; i < SAMPLES; i++) {
        edge += port->list[edge + 1].at <= port->list[0].at + i * SAMPLE_CYCLES;
        const double code = port->list[edge].port_a;
        const double angle = 2 * acos(-1) * (double)(i * tones[_i].step) / 65536;
        sum += code;
        squares += code * code;
        in_phase += code * cos(angle);
        quadrature += code * sin(angle);
    }
    const double amplitude = 2 * hypot(in_phase, quadrature) / SAMPLES;
    const double tone_power = amplitude * amplitude / 2;
    const double rest_power = squares / SAMPLES - pow(sum / SAMPLES, 2) - tone_power;
    assert_near(amplitude, 127.5, 0.05);
    assert_near(10 * log10(tone_power / rest_power), 42, 1);
}

START_TEST(the_counter_keeps_its_gate_time)
{
    listing_load("counter");
    const Edges *pb7 = edges_of(SIGNAL_PB7);
    desk_run("wire pb7 nmi; go 0");
    Cycle gate_began = 0;
    while (!((const KimBoard *)lab->board)->user.interrupt_enabled) {
        lab_advance(lab, lab_now(lab) + 1);
        gate_began = lab_now(lab);
    }
    desk_run("until pc 3B");
    assert_near(lab_now(lab) - gate_began, 100368, 5);
    desk_run("wait 2s");
    for (size_t i = 0; i < 6; i += 2) {
        assert_near(edges_gap(pb7, i, i + 2), 363797, 10);
    }
}

START_TEST(bin2dec_converts_every_byte)
{
    enum { JSR_CYCLES = 6 };
    listing_load("bin2dec");
    desk_run("asm 200 JSR 0000; asm 203 JMP 0200; go 200");
    for (int value = 0; value < 256; value++) {
        desk_run("poke F5 %02X", value);
        ck_assert_uint_eq(cycles_of("until pc 203") - JSR_CYCLES, 211);
        desk_run("peek F3 3; expect \"%02d %02d 00\"; until pc 200", value % 100, value / 100);
    }
}

START_TEST(the_clock_ticks_as_measured)
{
    listing_load("clock");
    desk_run("wire pb7 nmi; go 3A0");
    assert_near(cycles_of("until pc 3D8"), 13856, 10);
    desk_run("wait 1ms; display; expect \"1901 35\"; until pc 3D8");
    for (int i = 0; i < 40; i++) {
        assert_between(cycles_of("until pc 3D8"), 249965, 249970);
    }
}

START_TEST(the_clock_is_trimmed)
{
    static const struct {
        uint8_t trim;
        double ppm_fast;
    } trims[] = {{0x10, 134.5}, {0x16, 15}, {0x17, -5}};
    enum { TICKS = 200 };
    listing_load("clock");
    const Edges *pb7 = edges_of(SIGNAL_PB7);
    desk_run("poke 3DC %02X; wire pb7 nmi; go 3A0; wait 51s", trims[_i].trim);
    const double tick_cycles = (double)edges_gap(pb7, 0, (size_t)2 * TICKS) / TICKS;
    assert_near((250000 / tick_cycles - 1) * 1e6, trims[_i].ppm_fast, 3);
}

/* Sends 0400-07FF from the partner; both pointers are at 0400. */
static void prepare_link(void)
{
    listing_load("link-receive");
    desk_run("poke 0 00 04; poke 400 5A; attach partner; select partner; poke 0 00 04 00 08");
    listing_load("link-send");
    for (unsigned i = 0; i < 1024; i++) {
        lab_board(lab)->ram[0x400 + i] = (uint8_t)(i % 251);
    }
}

static void assert_block_at(uint16_t address)
{
    for (unsigned i = 0; i < 1024; i++) {
        ck_assert_uint_eq(lab->board->ram[address + i], i % 251);
    }
}

START_TEST(the_link_carries_a_block)
{
    prepare_link();
    desk_run("go 200; wait 1ms; select kim");
    const Edges *ready = edges_of(SIGNAL_PB0);
    const Edges *acknowledge = edges_of(SIGNAL_PB1);
    desk_run("go 2000; select partner");
    assert_near(cycles_of("until pc 1C00"), 163900, 1639);
    desk_run("display; expect \"022F \"; select kim; display; expect \"____ __\"");
    desk_run("press RS; peek 0 2; expect \"01 08\"; peek 400; expect 5A");
    assert_block_at(0x401);
    ck_assert_uint_eq(edges_gap(acknowledge, 0, 1), 4);
    for (size_t i = 1; i < 1023; i++) {
        assert_between(edges_gap(ready, 2 * i, 2 * i + 2), 148, 169);
    }
}

START_TEST(a_receiver_started_first_takes_a_stray_byte)
{
    prepare_link();
    desk_run("select kim; go 2000; wait 10ms; select partner; go 200; wait 200ms");
    ck_assert_uint_eq(lab->board->ram[0x401], 0xFF);
    assert_block_at(0x402);
}

void add_tests(TCase *tests)
{
    require_shared();
    desk_provide(tests);
    tcase_add_test(tests, a_polled_timer_expires_on_time);
    tcase_add_test(tests, the_timer_interrupts_at_a_steady_rate);
    tcase_add_loop_test(tests, funcgen_plays_the_typed_frequency, 0, COUNT_OF(tones));
    tcase_add_loop_test(tests, funcgen_is_as_pure_as_measured, 1, 3);
    tcase_add_test(tests, the_counter_keeps_its_gate_time);
    tcase_add_test(tests, bin2dec_converts_every_byte);
    tcase_add_test(tests, the_clock_ticks_as_measured);
    tcase_add_loop_test(tests, the_clock_is_trimmed, 0, 3);
    tcase_add_test(tests, the_link_carries_a_block);
    tcase_add_test(tests, a_receiver_started_first_takes_a_stray_byte);
}
