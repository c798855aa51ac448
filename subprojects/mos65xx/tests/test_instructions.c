#include <stdio.h>
#include <string.h>

#include "bench.h"
#include "mos65xx/mos6502_opcodes.h"

/* A program, and the state after it: A, X, Y, S, the byte at 0010 and the flags that are set. */
static const char *const OUTCOMES[][2] = {
    {"LDA #80/LDX #0", "80 00 00 FD EA Z"},
    {"LDY #81/STY 10/TYA", "81 00 81 FD 81 N"},
    {"LDX #7/STX 10/TXA/TAY/INY/DEX", "07 06 08 FD 07 "},
    {"TSX/INX/TXS/DEY", "00 FE FF FE EA N"},
    {"LDA #0F/TAX/ORA #31/AND #F5/EOR #11/STA 10", "24 0F 00 FD 24 "},
    {"LDA #15/BIT 10", "15 00 00 FD EA NVZ"},
    {"LDA #02/BIT 10/CLV", "02 00 00 FD EA N"},
    {"LDA #5/CMP #5", "05 00 00 FD EA ZC"},
    {"LDX #5/CPX #6", "00 05 00 FD EA N"},
    {"LDY #F0/CPY #1", "00 00 F0 FD EA NC"},
    {"ASL 10/ROL A", "01 00 00 FD D4 "},
    {"LDA #1/LSR A/ROR 10", "00 00 00 FD F5 N"},
    {"INC 10/INC 10/DEC 10", "00 00 00 FD EB N"},
    {"SEC/SED/SEI/PHP/CLC/CLD/CLI/PLA", "3D 00 00 FD EA "},
    {"LDA #FF/PHA/PLP", "FF 00 00 FD EA NVDIZC"},
    {"BEQ *+3/INX/BNE *+3/INY/BMI *+3/INX/BPL *+3/INY", "00 02 00 FD EA "},
    {"BCS *+3/INX/BCC *+3/INY/BVS *+3/INX/BVC *+3/INY", "00 02 00 FD EA "},
    {"LDA #FF/PHA/PLP/BEQ *+3/INX/BMI *+3/INX/BCS *+3/INX/BVS *+3/INX", "FF 00 00 FD EA NVDIZC"},
    {"SED/LDA #99/ADC #1", "00 00 00 FD EA NDC"},
    {"SED/LDA #0F/ADC #0F", "14 00 00 FD EA D"},
    {"SED/SEC/LDA #79/ADC #0", "80 00 00 FD EA NVD"},
    {"LDA #1/SLO 10", "D5 00 00 FD D4 NC"},
    {"SEC/LDA #0F/RLA 10", "05 00 00 FD D5 C"},
    {"LDA #FF/SRE 10", "8A 00 00 FD 75 N"},
    {"LDA #10/RRA 10", "85 00 00 FD 75 NV"},
    {"LDA #E9/DCP 10", "E9 00 00 FD E9 ZC"},
    {"SEC/LDA #EC/ISC 10", "01 00 00 FD EB C"},
    {"LAX 10/LDA #0F/SAX 10", "0F EA 00 FD 0A "},
    {"LAS 0010,Y", "E8 E8 00 E8 EA N"},
    {"LDA #F0/ANC #8F", "80 00 00 FD EA NC"},
    {"LDA #F3/ALR #0F", "01 00 00 FD EA C"},
    {"SEC/LDA #FF/ARR #40", "A0 00 00 FD EA NV"},
    {"SED/LDA #FF/ARR #55", "80 00 00 FD EA VDC"},
    {"LDA #0F/LDX #3C/SBX #2", "0F 0A 00 FD EA C"},
    {"LDA #01/LDX #7F/ANE #F7", "67 7F 00 FD EA "},
    {"LDA #10/LXA #3F", "3E 3E 00 FD EA "},
    {"LDA #F3/LDX #3F/TAS 0010,Y", "F3 3F 00 33 01 "},
};

/* A program, and the bus cycles of its last instruction. */
static const char *const TRACES[][2] = {
    {"TAX", "f0200 r0201"},
    {"LDX #20/LDA F0,X", "f0202 r0203 r00F0 r0010"},
    {"LDX #1/LDA 1234,X", "f0202 r0203 r0204 r1235"},
    {"LDY #1/LDA 12FF,Y", "f0202 r0203 r0204 r1200 r1300"},
    {"LDX #1/STA 1234,X", "f0202 r0203 r0204 r1235 w1235=00"},
    {"LDX #F/LDA (F0,X)", "f0202 r0203 r00F0 r00FF r0000 rEAEA"},
    {"LDY #20/LDA (FF),Y", "f0202 r0203 r00FF r0000 rEA0A rEB0A"},
    {"INC 1234", "f0200 r0201 r0202 r1234 w1234=EA w1234=EB"},
    {"JMP (12FF)", "f0200 r0201 r0202 r12FF r1200"},
    {"JSR 1234", "f0200 r0201 r01FD w01FD=02 w01FC=02 r0202"},
    {"RTS", "f0200 r0201 r01FD r01FE r01FF rEAEA"},
    {"RTI", "f0200 r0201 r01FD r01FE r01FF r0100"},
    {"BRK", "f0200 r0201 w01FD=02 w01FC=02 w01FB=30 rFFFE rFFFF"},
    {"BNE 0210", "f0200 r0201 r0202"},
    {"BNE 01F0", "f0200 r0201 r0202 r02F0"},
    {"LDY #0F/SHY 1234,X", "f0202 r0203 r0204 r1234 w1234=03"},
    {"LDX #0F/LDY #2/SHX 12FF,Y", "f0204 r0205 r0206 r1201 w0301=03"},
    {"LDA #F1/TAX/SHA (10),Y", "f0203 r0204 r0010 r0011 rEAEA wEAEA=E1"},
    {"JAM", "f0200 r0201 rFFFF rFFFE rFFFE"},
};

/* With all flags clear and no page crossed. */
static const char CYCLES[] = "7658335532224466355844662427447766583355422244662558446624274477"
                             "6658335532223466355844662427447766583355422254662558446624274477"
                             "2626333322224444365644442525555526263333222244442555444424244444"
                             "2628335522224466355844662427447726283355222244662558446624274477";

START_TEST(programs_have_their_outcome)
{
    Bench *bench = bench_start("");
    const uint16_t end = bench_assemble(bench, ORIGIN, OUTCOMES[_i][0]);
    const Mos6502 *cpu = &bench->cpu;
    while (cpu->pc != end && cpu->cycle < 100) {
        bench_step(bench);
    }
    char state[32];
    int length = snprintf(state, sizeof state, "%02X %02X %02X %02X %02X ", cpu->a, cpu->x, cpu->y,
                          cpu->s, bench->memory[0x10]);
    for (int bit = 7; bit >= 0; bit--) {
        if (cpu->p & ~MOS6502_FLAG_ONE & 1 << bit) {
            state[length++] = "CZIDB-VN"[bit];
        }
    }
    state[length] = '\0';
    ck_assert_str_eq(state, OUTCOMES[_i][1]);
}
END_TEST

START_TEST(instructions_make_their_bus_cycles)
{
    Bench *bench = bench_start(TRACES[_i][0]);
    for (const char *rest = TRACES[_i][0]; rest; rest = strchr(rest + 1, '/')) {
        bench->trace[0] = '\0';
        bench_step(bench);
    }
    ck_assert_str_eq(bench->trace, TRACES[_i][1]);
}
END_TEST

START_TEST(every_opcode_takes_its_cycles_and_its_bytes)
{
    for (unsigned code = 0; code < 256; code++) {
        Bench *bench = bench_start("");
        memcpy(&bench->memory[ORIGIN], (const uint8_t[]){(uint8_t)code, 0x00, 0x12}, 3);
        bench_step(bench);
        const Mos6502Opcode *opcode = mos6502_opcode((uint8_t)code);
        ck_assert_msg(bench->cpu.cycle == (uint64_t)(CYCLES[code] - '0'), "opcode %02X", code);
        ck_assert_msg(bench->cpu.pc == ORIGIN + opcode->length ||
                          strstr("BRK JAM JMP JSR RTI RTS", opcode->mnemonic),
                      "opcode %02X", code);
    }
}
END_TEST

static const Mos6502 *calculate(Bench *bench, int a, int operand, int flags)
{
    bench->cpu = (Mos6502){.pc = ORIGIN, .a = (uint8_t)a, .p = (uint8_t)flags};
    bench->memory[ORIGIN + 1] = (uint8_t)operand;
    bench_step(bench);
    return &bench->cpu;
}

static int add_or_subtract(bool subtract, int left, int right, int carry)
{
    return subtract ? left - right - !carry : left + right + carry;
}

START_TEST(binary_arithmetic_is_right_for_all_inputs)
{
    Bench *bench = bench_start(_i ? "SBC #0" : "ADC #0");
    bench_map(bench);
    for (int inputs = 0; inputs < 0x20000; inputs++) {
        const int a = inputs & 0xFF, operand = inputs >> 8 & 0xFF, carry = inputs >> 16;
        const int exact = add_or_subtract(_i, a, operand, carry);
        const int with_signs = add_or_subtract(_i, (int8_t)a, (int8_t)operand, carry);
        const Mos6502 *cpu = calculate(bench, a, operand, carry);
        require(cpu->a == (uint8_t)exact);
        require(cpu->p == (MOS6502_FLAG_ONE | (cpu->a & MOS6502_FLAG_N) |
                           (cpu->a ? 0 : MOS6502_FLAG_Z) | (_i ? exact >= 0 : exact > 0xFF) |
                           (with_signs == (int8_t)cpu->a ? 0 : MOS6502_FLAG_V)));
    }
}
END_TEST

static int to_bcd(int number)
{
    return number / 10 * 16 + number % 10;
}

START_TEST(decimal_arithmetic_is_right_for_all_numbers)
{
    Bench *bench = bench_start(_i ? "SBC #0" : "ADC #0");
    bench_map(bench);
    for (int inputs = 0; inputs < 20000; inputs++) {
        const int a = inputs % 100, operand = inputs / 100 % 100, carry = inputs / 10000;
        const int exact = add_or_subtract(_i, a, operand, carry);
        const Mos6502 *cpu = calculate(bench, to_bcd(a), to_bcd(operand), MOS6502_FLAG_D | carry);
        require(cpu->a == to_bcd((exact + 100) % 100));
        require((cpu->p & MOS6502_FLAG_C) == (_i ? exact >= 0 : exact > 99));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, programs_have_their_outcome, 0, COUNT(OUTCOMES));
    tcase_add_loop_test(tests, instructions_make_their_bus_cycles, 0, COUNT(TRACES));
    tcase_add_test(tests, every_opcode_takes_its_cycles_and_its_bytes);
    tcase_add_loop_test(tests, binary_arithmetic_is_right_for_all_inputs, 0, 2);
    tcase_add_loop_test(tests, decimal_arithmetic_is_right_for_all_numbers, 0, 2);
}
