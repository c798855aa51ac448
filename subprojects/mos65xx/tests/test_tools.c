#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

#include "bench.h"

#define CPU_VECTORS "\"$CPU_VECTORS\" "
#define CPU_RUN "\"$CPU_RUN\" "
#define INPUT "tool-input"

#define BEFORE "inx m 0200 00 01 00 FD 20 2 0200 E8 0201 00 "
#define CYCLES "2 0200 E8 f 0201 00 r "
#define AFTER "0201 00 02 00 FD 20\n"

typedef struct {
    const char *input, *output;
    int status;
} Example;

static const Example CASE_FILES[] = {
    {BEFORE CYCLES AFTER "\r\n" BEFORE CYCLES AFTER, "2 passed, 0 failed\n", 0},
    {"irq m 0200 00 00 00 FD 20 3 0200 EA FFFE 34 FFFF 12 9 0200 EA fI 0201 00 r 0201 00 f "
     "0201 00 r 01FD 02 w 01FC 01 w 01FB 20 w FFFE 34 r FFFF 12 r 1234 00 00 00 FA 24",
     "1 passed, 0 failed\n", 0},
    {BEFORE CYCLES AFTER BEFORE CYCLES "0201 00 03 00 FD 20",
     INPUT ":2: inx: X is 02, expected 03 (callbacks)\n1 passed, 1 failed\n", 1},
    {BEFORE "2 0200 E8 f 0202 00 r " AFTER, "cycle 1 is 0201 00 r, expected 0202 00 r", 1},
    {BEFORE "2 0200 E8 r 0201 00 r " AFTER, "cycle 0 is 0200 E8 f, expected 0200 E8 r", 1},
    {BEFORE "1 0200 E8 f " AFTER, "took 2 cycles, expected 1", 1},
    {BEFORE CYCLES "0201 00 02 00 FD 21", "P & CF is 00, expected 01", 1},
    {BEFORE CYCLES, INPUT ":1: field 21 is missing; expected an address, 0000 to FFFF\n", 1},
    {BEFORE "2 0200 1E8 f", INPUT ":1: field 16 should be a byte, 00 to FF\n", 1},
    {BEFORE "2 0200 E8 x", "field 17 should be f, r or w", 1},
    {BEFORE "0 " AFTER, "field 14 should be a count of at least one cycle", 1},
    {BEFORE "FFFF", "field 14 should be a hexadecimal count", 1},
    {BEFORE CYCLES "0201 00 02 00 FD 20 0", "field 27 should be the end of the line", 1},
    {"\x01", INPUT ":1: this is not a text file\n", 1},
    {"", INPUT ": the file has no cases\n", 1},
};

static const Example PROGRAMS[] = {
    {"JMP *", "pc=0200 cycles=3 mhz=", 0},
    {"LDA #4/STA 0/DEX/BNE *-1/DEY/BNE *-4/DEC 0/BNE *-8/BEQ *", "pc=020E cycles=1314851 mhz=", 0},
    {"JSR *+6/JMP */JSR *+3/RTS", "pc=0203 cycles=27 mhz=", 0},
    {"NOP/JAM", "pc=0201 cycles=7 mhz=", 1},
    {"NOP/JAM", INPUT ": opcode 02 at 0201 jammed the CPU\n", 1},
};

static const Example COMMANDS[] = {
    {CPU_VECTORS, "usage: cpu-vectors FILE", 2},
    {CPU_VECTORS "--help", "usage: cpu-vectors FILE", 0},
    {CPU_VECTORS "missing", "missing: No such file", 1},
    {"printf %5000d 1 >" INPUT "; " CPU_VECTORS INPUT, ":1: the line is longer than 4096 bytes", 1},
    {CPU_RUN INPUT, "usage: cpu-run IMAGE START", 2},
    {CPU_RUN INPUT " 10000", "give an address from 0000 to FFFF", 2},
    {CPU_RUN INPUT " start", "give an address from 0000 to FFFF", 2},
    {CPU_RUN "missing 0x200", "missing: No such file", 1},
    {": >" INPUT "; " CPU_RUN INPUT " 0", "the image is empty", 1},
    {"printf %65537d 1 >" INPUT "; " CPU_RUN INPUT " 0", "the image is larger than 64 KB", 1},
};

static void write_input(const void *bytes, size_t size)
{
    FILE *file = fopen(INPUT, "wb");
    ck_assert_ptr_nonnull(file);
    ck_assert_uint_eq(fwrite(bytes, 1, size, file), size);
    ck_assert_int_eq(fclose(file), 0);
}

static void check_command(const char *command, const Example *example)
{
    char text[512];
    snprintf(text, sizeof text, "%s 2>&1", command);
    FILE *output = popen(text, "r");
    ck_assert_ptr_nonnull(output);
    text[fread(text, 1, sizeof text - 1, output)] = '\0';
    const int status = pclose(output);
    remove(INPUT);
    ck_assert_msg(strstr(text, example->output), "the output was: %s", text);
    ck_assert(WIFEXITED(status));
    ck_assert_int_eq(WEXITSTATUS(status), example->status);
}

START_TEST(cpu_vectors_judges_cases)
{
    write_input(CASE_FILES[_i].input, strlen(CASE_FILES[_i].input));
    check_command(CPU_VECTORS INPUT, &CASE_FILES[_i]);
}
END_TEST

START_TEST(cpu_run_finds_the_end)
{
    const Bench *bench = bench_start(PROGRAMS[_i].input);
    write_input(bench->memory, sizeof bench->memory);
    check_command(CPU_RUN INPUT " 0200", &PROGRAMS[_i]);
}
END_TEST

START_TEST(cpu_run_takes_a_65c02)
{
    const Bench *bench = bench_start_cmos("SMB1 $10/BBS0 $10,*/BRA *");
    write_input(bench->memory, sizeof bench->memory);
    check_command(CPU_RUN " --cpu 65c02 " INPUT " 0200", &(Example){"", "pc=0205 cycles=13 ", 0});
}
END_TEST

START_TEST(mistakes_are_explained)
{
    check_command(COMMANDS[_i].input, &COMMANDS[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, cpu_vectors_judges_cases, 0, COUNT(CASE_FILES));
    tcase_add_loop_test(tests, cpu_run_finds_the_end, 0, COUNT(PROGRAMS));
    tcase_add_test(tests, cpu_run_takes_a_65c02);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT(COMMANDS));
}
