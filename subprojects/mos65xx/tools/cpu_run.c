/* cpu-run [--cpu 6502|65c02] IMAGE START: runs a flat memory image until an instruction jumps to
 * itself.
 *
 * Looking at the program counter after every instruction would measure this tool and not the
 * core. So it runs in long slices and looks between them; once the program has stopped, it goes
 * back to a copy from before and steps from there to find the very cycle.
 */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "mos65xx/processors.h"

enum { EXIT_USAGE = 2, MEMORY_BYTES = 0x10000, STACK_BYTES = 0x100, SLICE_CYCLES = 200000 };

static const char USAGE[] =
    "usage: cpu-run IMAGE START\n"
    "       cpu-run --cpu 6502|65c02 IMAGE START\n"
    "Runs IMAGE, a 6502 memory image of up to 64 KB that begins at 0000, from the hexadecimal\n"
    "address START until an instruction jumps to itself.\n";

typedef struct {
    Mos6502 cpu;
    uint8_t memory[MEMORY_BYTES];
} Machine;

static bool parse_start(const char *text, uint16_t *start)
{
    if (text[0] == '$') {
        text++;
    } else if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X')) {
        text += 2;
    }
    const unsigned long value = strtoul(text, NULL, 16);
    *start = (uint16_t)value;
    return *text && !text[strspn(text, "0123456789ABCDEFabcdef")] && value < MEMORY_BYTES;
}

static bool parse_processor(const char *text, Mos65xxProcessor *processor)
{
    const bool is_cmos = strcmp(text, "65c02") == 0 || strcmp(text, "65C02") == 0;
    *processor = is_cmos ? MOS65XX_65C02 : MOS65XX_6502;
    return is_cmos || strcmp(text, "6502") == 0;
}

/* Gives the reason for a failure, or NULL. */
static const char *load_image(const char *path, uint8_t *memory)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        return strerror(errno);
    }
    const char *problem = NULL;
    const size_t size = fread(memory, 1, MEMORY_BYTES, file);
    if (ferror(file)) {
        problem = strerror(errno);
    } else if (size == 0) {
        problem = "the image is empty";
    } else if (getc(file) != EOF) {
        problem = "the image is larger than 64 KB";
    }
    fclose(file);
    return problem;
}

/* Steps once, and tells whether the program has stopped there, in a jump to itself or a jam. An RTS
 * that returns to itself moves on unless the whole stack sends it back, hence the repeats. */
static bool step_is_last(Mos65xxProcessor processor, Mos6502 *cpu, const Mos6502Bus *bus)
{
    const uint16_t pc = cpu->pc;
    mos65xx_run(processor, cpu, bus, cpu->cycle + 1);
    const Mos6502 after_first = *cpu;
    for (int repeats = 0; repeats < STACK_BYTES && cpu->pc == pc; repeats++) {
        mos65xx_run(processor, cpu, bus, cpu->cycle + 1);
    }
    if (cpu->pc != pc) {
        return false;
    }
    *cpu = after_first;
    return true;
}

static void run_until_stopped(Mos65xxProcessor processor, Machine *machine)
{
    static Machine before_slice;
    Mos6502Bus bus = {0};
    for (size_t page = 0; page < 256; page++) {
        bus.read_pages[page] = bus.write_pages[page] = &machine->memory[page << 8];
    }
    do {
        before_slice = *machine;
        mos65xx_run(processor, &machine->cpu, &bus, machine->cpu.cycle + SLICE_CYCLES);
    } while (!step_is_last(processor, &machine->cpu, &bus));

    *machine = before_slice;
    while (!step_is_last(processor, &machine->cpu, &bus)) {
    }
}

int main(int argc, char **argv)
{
    static Machine machine = {.cpu = {.s = 0xFD, .p = MOS6502_FLAG_ONE | MOS6502_FLAG_I}};
    if (argc == 2 && strcmp(argv[1], "--help") == 0) {
        fputs(USAGE, stdout);
        return EXIT_SUCCESS;
    }
    Mos65xxProcessor processor = MOS65XX_6502;
    if (argc == 5 && strcmp(argv[1], "--cpu") == 0 && parse_processor(argv[2], &processor)) {
        argc -= 2;
        argv += 2;
    }
    if (argc != 3) {
        fputs(USAGE, stderr);
        return EXIT_USAGE;
    }
    if (!parse_start(argv[2], &machine.cpu.pc)) {
        fprintf(stderr, "cpu-run: START is '%s'; give an address from 0000 to FFFF\n", argv[2]);
        return EXIT_USAGE;
    }
    const char *problem = load_image(argv[1], machine.memory);
    if (problem) {
        fprintf(stderr, "%s: %s\n", argv[1], problem);
        return EXIT_FAILURE;
    }

    const clock_t started = clock();
    run_until_stopped(processor, &machine);
    const double seconds = (double)(clock() - started + 1) / CLOCKS_PER_SEC;
    printf("pc=%04X cycles=%" PRIu64 " mhz=%.0f\n", machine.cpu.pc, machine.cpu.cycle,
           (double)machine.cpu.cycle / seconds / 1e6);
    if (machine.cpu.jammed && processor == MOS65XX_6502) {
        fprintf(stderr, "%s: opcode %02X at %04X jammed the CPU\n", argv[1],
                machine.memory[machine.cpu.pc], machine.cpu.pc);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
