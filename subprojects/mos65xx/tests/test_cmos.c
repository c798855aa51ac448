/* The 65C02, against its data sheets and against the 6502 where the two agree. */
#include <string.h>

#include "bench.h"

enum { N = 0x80, V = 0x40, ONE = 0x20, D = 0x08, I = 0x04, Z = 0x02, C = 0x01 };

/* With no page crossed, no decimal mode and no branch taken but BRA. */
static const char *const CYCLES[16] = {
    "7621535532216465", "2551546524216465", "6621335542214465", "2551446524214465",
    "6621335532213465", "2551446524318465", "6621335542216465", "2551446524416465",
    "3621333522214445", "2651444525214555", "2621333522214445", "2551444524214445",
    "2621335522234465", "2551446524334475", "2621335522214465", "2551446524414475",
};

static uint64_t cycles_with(uint8_t code, uint8_t flags, uint8_t cell)
{
    Bench *bench = bench_start_cmos("");
    memcpy(&bench->memory[ORIGIN], (uint8_t[]){code, 0x10, 0x10}, 3);
    bench->memory[0x10] = cell;
    bench->cpu.p = flags;
    bench_step(bench);
    return bench->cpu.cycle;
}

START_TEST(every_opcode_takes_its_cycles)
{
    for (unsigned code = 0; code < 256; code++) {
        const uint64_t clear = cycles_with((uint8_t)code, 0, 0x00);
        const uint64_t set = cycles_with((uint8_t)code, N | V | Z | C, 0xFF);
        const uint64_t least = clear < set ? clear : set;
        const bool may_branch = (code & 0x1F) == 0x10 || (code & 0x0F) == 0x0F;
        const uint64_t expected = (uint64_t)(CYCLES[code >> 4][code & 15] - '0');
        ck_assert_msg(least == expected && clear + set == 2 * least + may_branch, "%02X", code);
    }
}
END_TEST

START_TEST(documented_instructions_give_the_results_of_the_6502)
{
    static Bench nmos;
    uint32_t seed = 1;
    Bench *cmos = bench_start_cmos("");
    for (size_t i = 0; i < sizeof cmos->memory; i++) {
        cmos->memory[i] = next_random(&seed);
    }
    nmos = *cmos;
    nmos.processor = MOS65XX_6502;
    bench_map(cmos);
    bench_map(&nmos);
    for (int round = 0; round < 20000; round++) {
        const uint8_t bytes[] = {next_random(&seed), next_random(&seed), next_random(&seed)};
        if (!mos6502_opcode(bytes[0])->documented || (bytes[0] == 0x6C && bytes[1] == 0xFF)) {
            continue;
        }
        cmos->cpu = (Mos6502){.pc = ORIGIN};
        uint8_t *const registers[] = {&cmos->cpu.a, &cmos->cpu.x, &cmos->cpu.y, &cmos->cpu.s,
                                      &cmos->cpu.p};
        for (size_t i = 0; i < COUNT(registers); i++) {
            *registers[i] = next_random(&seed);
        }
        cmos->cpu.p &= (uint8_t)~D;
        nmos.cpu = cmos->cpu;
        memcpy(&cmos->memory[ORIGIN], bytes, sizeof bytes);
        memcpy(&nmos.memory[ORIGIN], bytes, sizeof bytes);
        bench_step(cmos);
        bench_step(&nmos);
        require(cmos->cpu.pc == nmos.cpu.pc && cmos->cpu.a == nmos.cpu.a &&
                cmos->cpu.x == nmos.cpu.x && cmos->cpu.y == nmos.cpu.y &&
                cmos->cpu.s == nmos.cpu.s && cmos->cpu.p == nmos.cpu.p);
        require(memcmp(cmos->memory, nmos.memory, sizeof nmos.memory) == 0);
    }
}
END_TEST

/* X is 20, Y is 21, A is 0F, and all memory holds EA. */
static const struct {
    const char *instruction, *trace;
    uint8_t a, flags;
} cases[] = {
    {"INC $10", "r0201 r0010 r0010 w0010=EB", 0x0F, N},
    {"ASL $1000,X", "r0201 r0202 r1020 r1020 w1020=D4", 0x0F, N | C},
    {"ASL $10F0,X", "r0201 r0202 r0202 r1110 r1110 w1110=D4", 0x0F, N | C},
    {"DEC $1000,X", "r0201 r0202 r1020 r1020 r1020 w1020=E9", 0x0F, N},
    {"LDA $10F0,Y", "r0201 r0202 r0202 r1111", 0xEA, N},
    {"LDA ($10),Y", "r0201 r0010 r0011 r0201 rEB0B", 0xEA, N},
    {"AND ($FF)", "r0201 r00FF r0000 rEAEA", 0x0A, 0},
    {"STA ($10)", "r0201 r0010 r0011 wEAEA=0F", 0x0F, 0},
    {"STZ $F0,X", "r0201 r00F0 w0010=00", 0x0F, 0},
    {"JMP ($10FF)", "r0201 r0202 r0202 r10FF r1100", 0x0F, 0},
    {"JMP ($10DF,X)", "r0201 r0202 r0202 r10FF r1100", 0x0F, 0},
    {"TSB $10", "r0201 r0010 r0010 w0010=EF", 0x0F, 0},
    {"TRB $1000", "r0201 r0202 r1000 r1000 w1000=E0", 0x0F, 0},
    {"BIT #$F0", "r0201", 0x0F, Z},
    {"BIT $10,X", "r0201 r0010 r0030", 0x0F, N | V},
    {"INC A", "r0201", 0x10, 0},
    {"DEC", "r0201", 0x0E, 0},
    {"PHX", "r0201 w01FD=20", 0x0F, 0},
    {"PHY", "r0201 w01FD=21", 0x0F, 0},
};

START_TEST(a_new_or_changed_instruction_makes_its_bus_cycles)
{
    Bench *bench = bench_start_cmos(cases[_i].instruction);
    bench->cpu.a = 0x0F;
    bench->cpu.x = 0x20;
    bench->cpu.y = 0x21;
    bench_step(bench);
    ck_assert_str_eq(bench->trace + strlen("f0200 "), cases[_i].trace);
    ck_assert_uint_eq(bench->cpu.a, cases[_i].a);
    ck_assert_uint_eq(bench->cpu.p, cases[_i].flags | ONE);
}
END_TEST

START_TEST(x_and_y_pass_through_the_stack_and_testing_bits_keeps_n)
{
    Bench *bench = bench_start_cmos("LDX #0/LDY #$80/PHX/PHY/PLX/TSB $10/PLY/BRA $01F0");
    for (int i = 0; i < 6; i++) {
        bench_step(bench);
    }
    ck_assert(bench->cpu.x == 0x80 && bench->cpu.p == (N | Z | ONE));
    bench_step(bench);
    ck_assert(bench->cpu.y == 0 && bench->cpu.p == (Z | ONE));
    const uint64_t before = bench->cpu.cycle;
    bench_step(bench);
    ck_assert(bench->cpu.pc == 0x01F0 && bench->cpu.cycle - before == 4);
}
END_TEST

START_TEST(each_bit_is_cleared_set_and_tested)
{
    for (unsigned value = 0; value < 256; value++) {
        const unsigned bit = 1U << (_i & 7);
        const bool wants_set = _i >= 8;
        const uint8_t row = (uint8_t)(_i << 4);
        Bench *bench = bench_start_cmos("");
        memcpy(&bench->memory[ORIGIN], (uint8_t[]){row | 0x07, 0x10, row | 0x0F, 0x11, 0x40}, 5);
        bench->memory[0x10] = bench->memory[0x11] = (uint8_t)value;
        bench_step(bench);
        bench_step(bench);
        require(bench->memory[0x10] == (wants_set ? value | bit : value & ~bit));
        require(bench->cpu.pc == (((value & bit) != 0) == wants_set ? 0x0245 : 0x0205));
        require(bench->cpu.p == ONE);
    }
}
END_TEST

static uint8_t to_bcd(int value)
{
    return (uint8_t)(value / 10 << 4 | value % 10);
}

START_TEST(decimal_results_set_n_and_z_and_take_one_more_cycle)
{
    const bool subtracts = _i & 2;
    const int carry = _i & 1;
    Bench *bench = bench_start_cmos(subtracts ? "SBC #0" : "ADC #0");
    bench_map(bench);
    for (int left = 0; left < 100; left++) {
        for (int right = 0; right < 100; right++) {
            bench->cpu = (Mos6502){.pc = ORIGIN, .a = to_bcd(left), .p = (uint8_t)(D | carry)};
            bench->memory[ORIGIN + 1] = to_bcd(right);
            bench_step(bench);
            const int total = left + (subtracts ? 99 - right : right) + carry;
            const uint8_t result = to_bcd(total % 100);
            require(bench->cpu.a == result && bench->cpu.cycle == 3);
            require((bench->cpu.p & (N | Z | C)) ==
                    ((result & N) | (result == 0 ? Z : 0) | (total > 99 ? C : 0)));
        }
    }
}
END_TEST

START_TEST(a_digit_above_nine_borrows_from_the_whole_difference)
{
    Bench *bench = bench_start_cmos("SBC #$0F");
    bench->cpu.a = 0x20;
    bench->cpu.p = D | C;
    bench_step(bench);
    ck_assert_uint_eq(bench->cpu.a, 0x11 - 6);
}
END_TEST

START_TEST(brk_interrupts_and_reset_clear_d)
{
    static const uint16_t handlers[] = {IRQ_HANDLER, IRQ_HANDLER, NMI_HANDLER, RESET_HANDLER};
    Bench *bench = bench_start_cmos(_i == 0 ? "SED/BRK" : "SED");
    bench->irq_script = _i == 1 ? "_" : NULL;
    bench->nmi_script = _i == 2 ? "-_" : NULL;
    bench_step(bench);
    if (_i == 2) {
        bench_step(bench);
    } else if (_i == 3) {
        mos6502_reset(&bench->cpu);
    }
    bench_step(bench);
    ck_assert_uint_eq(bench->cpu.pc, handlers[_i]);
    ck_assert_uint_eq(bench->cpu.p & (D | I), I);
    ck_assert(_i == 3 || bench->memory[0x01FB] & D);
}
END_TEST

START_TEST(an_nmi_during_brk_is_taken_after_it)
{
    Bench *bench = bench_start_cmos("BRK");
    bench->nmi_script = "--_";
    bench_step(bench);
    ck_assert_uint_eq(bench->cpu.pc, IRQ_HANDLER);
    bench_step(bench);
    bench_step(bench);
    ck_assert_uint_eq(bench->cpu.pc, NMI_HANDLER);
}
END_TEST

/* Bit 0 of the case maps the memory; the rest choose a masked IRQ, an IRQ or an NMI. */
START_TEST(wai_sleeps_until_a_pin_falls)
{
    const int cause = _i >> 1;
    Bench *bench = bench_start_cmos("WAI/INX");
    bench->cpu.p = cause == 1 ? 0 : I;
    if (_i & 1) {
        bench_map(bench);
    }
    mos65xx_run(MOS65XX_65C02, &bench->cpu, &bench->bus, 1000);
    ck_assert(mos65xx_is_waiting(&bench->cpu) && bench->cpu.cycle == 1000);
    (cause == 2 ? mos6502_set_nmi : mos6502_set_irq)(&bench->cpu, true, 1000);
    mos65xx_run(MOS65XX_65C02, &bench->cpu, &bench->bus, 1003);
    static const uint16_t places[] = {ORIGIN + 2, IRQ_HANDLER, NMI_HANDLER};
    ck_assert_uint_eq(bench->cpu.pc, places[cause]);
    ck_assert_uint_eq(bench->cpu.cycle, cause == 0 ? 1004 : 1009);
    ck_assert(cause == 0 ? bench->cpu.x == 1 : bench->memory[0x01FC] == 0x01);
    ck_assert(!mos65xx_is_waiting(&bench->cpu));
}
END_TEST

START_TEST(only_reset_ends_stp)
{
    Bench *bench = bench_start_cmos("STP");
    bench->irq_script = bench->nmi_script = "----_";
    mos65xx_run(MOS65XX_65C02, &bench->cpu, &bench->bus, 50);
    ck_assert(bench->cpu.jammed && bench->cpu.pc == ORIGIN);
    mos6502_reset(&bench->cpu);
    bench_step(bench);
    ck_assert_uint_eq(bench->cpu.pc, RESET_HANDLER);
}
END_TEST

START_TEST(every_instruction_assembles_from_its_disassembly)
{
    size_t documented = 0;
    for (unsigned code = 0; code < 256; code++) {
        const uint8_t bytes[] = {(uint8_t)code, 0x92, 0xF4};
        char text[MOS65XX_TEXT_SIZE];
        const uint8_t length =
            mos65xx_disassemble(MOS65XX_65C02, bytes, ORIGIN, NULL, text, sizeof text);
        Mos6502Assembled again;
        ck_assert_msg(mos65xx_assemble(MOS65XX_65C02, text, ORIGIN, NULL, &again), "%s", text);
        ck_assert_uint_eq(again.length, length);
        if (mos65xx_opcode(MOS65XX_65C02, bytes[0])->documented) {
            ck_assert_msg(memcmp(again.bytes, bytes, length) == 0, "%s", text);
            documented++;
        }
    }
    ck_assert_uint_eq(documented, 212);
}
END_TEST

START_TEST(a_bit_branch_names_its_faults)
{
    static const char *const faults[][2] = {
        {"BBR0 $12", "BBR0 takes nn,address"},
        {"BBS7 $123,$0200", "BBS7 tests a byte in page zero"},
        {"BBS7 $12,$0300", "0300 is out of reach; a branch at 0200 reaches 0183 to 0282"},
        {"LAX $12", "'LAX' is not a 65C02 instruction"},
    };
    for (size_t i = 0; i < COUNT(faults); i++) {
        Mos6502Assembled result;
        ck_assert(!mos65xx_assemble(MOS65XX_65C02, faults[i][0], ORIGIN, NULL, &result));
        ck_assert_str_eq(result.error, faults[i][1]);
    }
    char text[MOS65XX_TEXT_SIZE];
    mos65xx_disassemble(MOS65XX_65C02, (uint8_t[]){0xBF, 0x12, 0xFD}, ORIGIN, NULL, text,
                        sizeof text);
    ck_assert_str_eq(text, "BBS3 $12,$0200");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_opcode_takes_its_cycles);
    tcase_add_test(tests, documented_instructions_give_the_results_of_the_6502);
    tcase_add_loop_test(tests, a_new_or_changed_instruction_makes_its_bus_cycles, 0, COUNT(cases));
    tcase_add_test(tests, x_and_y_pass_through_the_stack_and_testing_bits_keeps_n);
    tcase_add_loop_test(tests, each_bit_is_cleared_set_and_tested, 0, 16);
    tcase_add_loop_test(tests, decimal_results_set_n_and_z_and_take_one_more_cycle, 0, 4);
    tcase_add_test(tests, a_digit_above_nine_borrows_from_the_whole_difference);
    tcase_add_loop_test(tests, brk_interrupts_and_reset_clear_d, 0, 4);
    tcase_add_test(tests, an_nmi_during_brk_is_taken_after_it);
    tcase_add_loop_test(tests, wai_sleeps_until_a_pin_falls, 0, 6);
    tcase_add_test(tests, only_reset_ends_stp);
    tcase_add_test(tests, every_instruction_assembles_from_its_disassembly);
    tcase_add_test(tests, a_bit_branch_names_its_faults);
}
