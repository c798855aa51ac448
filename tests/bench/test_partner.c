/* The second machine and the parallel link. */
#include "bench/probes.h"
#include "instruments/partner/partner.h"

static Partner *partner(void)
{
    return bench_device(&rig.lab->bench, &partner_ops);
}

START_TEST(commands_address_the_selected_machine)
{
    assert_contains(run_failing("select partner"), "attach partner");
    run("attach partner; poke 200 11; select partner; poke 200 22; press AD 0 2 0 0");
    ck_assert_str_eq(run("display"), "0200 22\n");
    ck_assert_str_eq(run("select kim; display"), "0000 00\n");
    ck_assert_str_eq(run("peek 200"), "0200: 11\n");
    write_text("byte.ptp", ";010300AB00AF\n;0000010001\n");
    ck_assert_str_eq(run("select partner; load byte.ptp; set partner ram=full; peek 300"),
                     "0300: AB\n");
    ck_assert_str_eq(run("detach partner; attach partner; peek 200"), "0200: 11\n");
    ck_assert_str_eq(run("peek 300"), "0300: 00\n");
    ck_assert_str_eq(run("select partner; peek 300"), "0300: 00\n");
}

START_TEST(ten_pins_are_joined_both_ways_and_a_low_wins)
{
    run("attach partner ram=1k; select partner; poke A000 00 A5 FF FF");
    ck_assert_str_eq(run("select kim; peek 1700 3"), "1700: A5 00 FC\n");
    run("select partner; poke A002 00 00; select kim; poke 1700 3C FF 02 FF");
    ck_assert_str_eq(run("select partner; peek A000 2"), "A000: FE 3C\n");
    ck_assert_str_eq(notices(), "");
    run("poke A003 0F; wait 20ms");
    ck_assert_double_eq_tol(volts_of("dac"), (0x34 - 0x80) * 0.02, 1e-9);
    assert_contains(notices(), "fight on pa0 (from partner)");
}

START_TEST(rs_on_the_partner_resets_its_6522)
{
    run("attach partner; select partner; poke A003 FF");
    ck_assert_double_eq(volts_of("pa0"), 0);
    ck_assert_str_eq(run("press RS; peek A003"), "A003: 00\n");
    ck_assert_double_gt(volts_of("pa0"), 0);
}

START_TEST(its_timer_interrupts_it_at_an_exact_rate)
{
    run("attach partner; select partner; poke 17FE 00 03; asm 200 CLI; asm 201 JMP 201;"
        "asm 300 BIT A004; asm 303 LDA A001; asm 306 EOR #1; asm 308 STA A001; asm 30B RTI;"
        "poke A003 01; poke A00B 40; poke A00E C0; poke A004 F2 01; go 200; measure pa0 1s");
    ck_assert_double_eq_tol(reading_of("freq"), 1000, 0.01);
}

/* The KIM runs instructions of seven cycles, and the partner of two. */
START_TEST(until_pc_stops_at_each_of_its_instructions_and_costs_it_no_time)
{
    run("poke 200 FE 00 03 FE 00 03 4C 00 02; go 200; attach partner; select partner;"
        "poke 200 E8 E8 E8 E8 E8 E8 E8 E8 E8 E8 E8 E8 4C 00 02; poke F5 00");
    for (unsigned count = 1; count <= 12; count++) {
        run("go 200");
        const Cycle began = partner()->room.board.cpu.cycle;
        run("until pc %X", 0x200 + count);
        ck_assert_uint_eq(partner()->room.board.cpu.x, count);
        ck_assert_uint_eq(partner()->room.board.cpu.cycle - began, 2 * (Cycle)count);
    }
    run("wait 100us");
    ck_assert_uint_le(partner()->room.board.cpu.cycle - lab_now(rig.lab), 7);
}

/* Each side waits for the other at every byte, so this fails if they drift or a change is lost. */
START_TEST(a_page_crosses_the_link_by_handshake)
{
    run("attach partner; select partner; poke A002 01 FF;"
        "asm 200 LDX #0; asm 202 LDA #2; asm 204 BIT A000; asm 207 BNE 204; asm 209 STX A00F;"
        "asm 20C INC A000; asm 20F BIT A000; asm 212 BEQ 20F; asm 214 DEC A000; asm 217 INX;"
        "asm 218 BNE 204; asm 21A BRK; go 200; select kim; poke 1702 02 02;"
        "asm 200 LDX #0; asm 202 LDY #0; asm 204 STY 1702; asm 207 LDA 1702; asm 20A LSR A;"
        "asm 20B BCC 207; asm 20D LDA 1700; asm 210 STA 300,X; asm 213 LDY #2; asm 215 STY 1702;"
        "asm 218 LDA 1702; asm 21B LSR A; asm 21C BCS 218; asm 21E INX; asm 21F BNE 202;"
        "asm 221 JMP 221; go 200; until pc 221 within 30ms");
    for (size_t i = 0; i < 256; i++) {
        ck_assert_uint_eq(rig.lab->board->ram[0x300 + i], i);
    }
    assert_contains(run("select partner; wait 20ms; display"), "021C");
}

/* The partner copies PB1 to PB0, in a loop of 13 cycles with 6 from its read to its write. A read
 * sees the writes of earlier cycles only, so the KIM's answer takes at least 1 + 6 + 1 cycles. */
START_TEST(neither_machine_reads_a_pin_in_the_cycle_of_its_write)
{
    static const char *const pauses[] = {"24 00", "EA EA"}; /* With the read, 7 and 8 cycles. */
    run("attach partner; select partner; poke A002 01; asm 200 LDA A000; asm 203 LSR A;"
        "asm 204 STA A000; asm 207 JMP 200; go 200; select kim; poke 1703 02");
    run("asm 206 LDX #0; asm 208 STX 1702; poke 20B %s;"
        "asm 20D LDA 1702; asm 210 JMP 210",
        pauses[_i]);
    unsigned answers = 0;
    for (unsigned phase = 0; phase < 100; phase++) {
        run("poke 1702 02; wait %ucy; go 206; until pc 210", 50 + phase);
        answers += !(rig.lab->board->cpu.a & 1);
    }
    ck_assert_int_eq(answers > 0, _i);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, commands_address_the_selected_machine);
    tcase_add_test(tests, ten_pins_are_joined_both_ways_and_a_low_wins);
    tcase_add_test(tests, rs_on_the_partner_resets_its_6522);
    tcase_add_test(tests, its_timer_interrupts_it_at_an_exact_rate);
    tcase_add_test(tests, until_pc_stops_at_each_of_its_instructions_and_costs_it_no_time);
    tcase_add_test(tests, a_page_crosses_the_link_by_handshake);
    tcase_add_loop_test(tests, neither_machine_reads_a_pin_in_the_cycle_of_its_write, 0, 2);
}
