#include "bench.h"

#include <stdio.h>
#include <string.h>

static bool is_low(const char *script, uint64_t cycle)
{
    const size_t last = strlen(script) - 1;
    return script[cycle < last ? cycle : last] == '_';
}

static void note_access(Bench *bench, const char *text)
{
    const uint64_t cycle = bench->cpu.cycle;
    if (bench->irq_script) {
        mos6502_set_irq(&bench->cpu, is_low(bench->irq_script, cycle), cycle);
    }
    if (bench->nmi_script) {
        mos6502_set_nmi(&bench->cpu, is_low(bench->nmi_script, cycle), cycle);
    }
    const size_t used = strlen(bench->trace);
    snprintf(bench->trace + used, sizeof bench->trace - used, "%s%s", used ? " " : "", text);
}

static uint8_t read_memory(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Bench *bench = context;
    char text[16];
    snprintf(text, sizeof text, "%c%04X", kind == MOS6502_FETCH ? 'f' : 'r', address);
    note_access(bench, text);
    return bench->memory[address];
}

static void write_memory(void *context, uint16_t address, uint8_t value)
{
    Bench *bench = context;
    char text[16];
    snprintf(text, sizeof text, "w%04X=%02X", address, value);
    note_access(bench, text);
    bench->memory[address] = value;
}

uint16_t bench_assemble(Bench *bench, uint16_t address, const char *program)
{
    while (*program) {
        char line[64];
        const size_t length = strcspn(program, "/");
        snprintf(line, sizeof line, "%.*s", (int)length, program);
        Mos6502Assembled result;
        ck_assert_msg(mos65xx_assemble(bench->processor, line, address, NULL, &result), "%s: %s",
                      line, result.error);
        memcpy(&bench->memory[address], result.bytes, result.length);
        address += result.length;
        program += length + (program[length] == '/');
    }
    return address;
}

Bench *bench_start(const char *program)
{
    static Bench bench;
    static const uint8_t vectors[] = {0, NMI_HANDLER >> 8, 0, RESET_HANDLER >> 8,
                                      0, IRQ_HANDLER >> 8};
    memset(&bench, 0, sizeof bench);
    bench.cpu = (Mos6502){.pc = ORIGIN, .s = 0xFD};
    bench.bus = (Mos6502Bus){.read = read_memory, .write = write_memory, .context = &bench};
    memset(bench.memory, 0xEA, sizeof bench.memory);
    memcpy(&bench.memory[0xFFFA], vectors, sizeof vectors);
    bench_assemble(&bench, ORIGIN, program);
    return &bench;
}

Bench *bench_start_cmos(const char *program)
{
    Bench *bench = bench_start("");
    bench->processor = MOS65XX_65C02;
    bench_assemble(bench, ORIGIN, program);
    return bench;
}

void bench_map(Bench *bench)
{
    for (size_t page = 0; page < 256; page++) {
        bench->bus.read_pages[page] = bench->bus.write_pages[page] = &bench->memory[page << 8];
    }
}

void bench_step(Bench *bench)
{
    mos65xx_run(bench->processor, &bench->cpu, &bench->bus, bench->cpu.cycle + 1);
}
