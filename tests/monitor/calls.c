#include <math.h>
#include <stdlib.h>

#include "base/text.h"
#include "board/memory.h"
#include "monitor/cases.h"
#include "monitor/rig.h"

enum { CALLER = 0x0200, ADDRESS_COUNT = 0x1800, LIT_CYCLES = 300 };
#define LONGEST_CASE_CYCLES (10 * CYCLES_PER_SECOND)

typedef struct {
    CaseFile *file;
    Rig *rig;
    uint16_t until;
    bool entered_by_jump;
    Buffer rx, tape;
    int bit_cycles, third_cycles;

    Cycle began_at;
    LedReading leds_before;
    double mean_bit_cycles;
    uint8_t expected[ADDRESS_COUNT];
    bool may_change[ADDRESS_COUNT];
} Call;

static bool is(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static unsigned hex_of(const char *text)
{
    return (unsigned)strtoul(text, NULL, 16);
}

static bool is_address(const char *name)
{
    return strlen(name) == 4 && strspn(name, "0123456789ABCDEF") == 4;
}

static uint8_t *register_named(Call *call, const char *name)
{
    Mos6502 *cpu = &call->rig->board.cpu;
    const char *const names[] = {"a", "x", "y", "s", "p", NULL};
    uint8_t *const registers[] = {&cpu->a, &cpu->x, &cpu->y, &cpu->s, &cpu->p};
    int index = text_find_nocase(names, name);
    return index < 0 ? NULL : registers[index];
}

/* RAM outside the stack, or a port's register rather than its pins. Anything else counts as 0. */
static uint8_t cell(const Board *board, uint16_t address)
{
    const KimBoard *kim = (const KimBoard *)board;
    const Mos6530 *chip = address < SYSTEM_PORTS ? &kim->user : &kim->system;
    if ((address & ~0x43) == 0x1700) {
        const Mos6530Port *port = address & 2 ? &chip->b : &chip->a;
        return address & 1 ? port->direction : port->data;
    }
    bool counts = board_decode(board, address).region == REGION_RAM && address >> 8 != 1;
    return counts ? board_peek(board, address) : 0;
}

static void set_defaults(Call *call)
{
    Rig *rig = call->rig;
    Mos6502 *cpu = &rig->board.cpu;
    mos6502_jump(cpu, CALLER);
    cpu->a = 0x5A;
    cpu->x = 0x33;
    cpu->y = 0x44;
    cpu->s = 0xFF;
    cpu->p = 0x20;
    for (uint16_t address = 0x100; address < 0x200; address++) {
        board_poke(&rig->board, address, 0xA7);
    }
    rig_poke_hex(rig, SERIAL_RATE, "EB");
    rig_poke_hex(rig, SYSTEM_PORTS, "0000073F00");
    call->until = CALLER + 3;
}

static void apply_input(Call *call, const char *name, const char *value)
{
    uint8_t *cpu_register = register_named(call, name);
    if (cpu_register) {
        *cpu_register = (uint8_t)hex_of(value);
    } else if (is_address(name)) {
        rig_poke_hex(call->rig, (uint16_t)hex_of(name), value);
    } else if (is(name, "key") && text_find_nocase(kim_key_names, value) >= 0) {
        board_set_key(&call->rig->board, (KimKey)text_find_nocase(kim_key_names, value), true);
    } else if (is(name, "jumper")) {
        call->rig->board.tty_jumper = hex_of(value);
    } else if (is(name, "rx") || is(name, "tape")) {
        append_from_hex(is(name, "rx") ? &call->rx : &call->tape, value);
    } else if (is(name, "bit") || is(name, "third")) {
        *(is(name, "bit") ? &call->bit_cycles : &call->third_cycles) = (int)strtol(value, NULL, 10);
    } else if (is(name, "until")) {
        call->until = (uint16_t)hex_of(value);
        call->entered_by_jump = true;
    } else {
        ck_abort_msg("%s:%u: unknown input %s", call->file->path, call->file->line_number, name);
    }
}

static bool run(Call *call, uint16_t entry)
{
    Rig *rig = call->rig;
    rig_poke_hex(rig, CALLER, call->entered_by_jump ? "4C" : "20");
    rig_poke_word(rig, CALLER + 1, entry);
    call->began_at = rig_now(rig);
    rig_send(rig, call->began_at + 100, &call->rx, call->bit_cycles, 13);
    if (call->tape.size > 0) {
        rig_poke_hex(rig, 0x1746, "FF");
        rig_play(rig, &call->tape, call->third_cycles, 0);
    }
    for (int address = 0; address < ADDRESS_COUNT; address++) {
        call->expected[address] = cell(&rig->board, (uint16_t)address);
    }
    call->leds_before = leds_read(&rig->board.leds, call->began_at);
    rig->printer.count = 0;
    rig->recorder.count = 0;
    rig_watch_stack(rig);

    bool ended = rig_run_to(rig, call->until, LONGEST_CASE_CYCLES);
    case_file_check(call->file, ended, "never reached %04X", call->until);
    if (rig->printer.count >= 2) {
        call->mean_bit_cycles =
            (double)(rig->printer.at[rig->printer.count - 1] - rig->printer.at[0]) / 9;
    }
    return ended;
}

static void check_near(Call *call, const char *name, double got, const char *value)
{
    char *tilde;
    double wanted = strtod(value, &tilde);
    bool near = *tilde == '~' && fabs(got - wanted) <= strtod(tilde + 1, NULL);
    case_file_check(call->file, near, "%s=%g, not %s", name, got, value);
}

static void append_lit_segments(const Call *call, Buffer *masks)
{
    LedReading after = leds_read(&call->rig->board.leds, rig_now(call->rig));
    for (int digit = 0; digit < LED_DIGITS; digit++) {
        unsigned mask = 0;
        for (int segment = 0; segment < LED_SEGMENTS; segment++) {
            Cycle lit =
                after.lit_cycles[digit][segment] - call->leds_before.lit_cycles[digit][segment];
            mask |= (unsigned)(lit > LIT_CYCLES) << segment;
        }
        buffer_append_byte(masks, (uint8_t)mask);
    }
}

static void check_bytes(Call *call, const char *name, const char *value)
{
    Buffer wanted = {0};
    Buffer masks = {0};
    append_from_hex(&wanted, value);
    if (is(name, "tx")) {
        const Buffer *printed = rig_printed(call->rig, rig_bit_cycles(call->rig));
        case_file_check_bytes(call->file, name, printed, &wanted);
    } else if (is(name, "tone")) {
        case_file_check_bytes(call->file, name, rig_recorded(call->rig), &wanted);
    } else if (is(name, "leds")) {
        append_lit_segments(call, &masks);
        case_file_check_bytes(call->file, name, &masks, &wanted);
    } else if (is_address(name) && hex_of(name) + wanted.size <= ADDRESS_COUNT) {
        for (size_t i = 0; i < wanted.size; i++) {
            call->expected[hex_of(name) + i] = wanted.bytes[i];
            uint8_t got = cell(&call->rig->board, (uint16_t)(hex_of(name) + i));
            case_file_check(call->file, got == wanted.bytes[i], "%s+%zu=%02X", name, i, got);
        }
    } else {
        ck_abort_msg("%s:%u: unknown output %s", call->file->path, call->file->line_number, name);
    }
    buffer_free(&wanted);
    buffer_free(&masks);
}

static void check_output(Call *call, const char *name, char *value)
{
    const uint8_t *cpu_register = register_named(call, name);
    if (cpu_register) {
        const char *slash = strchr(value, '/');
        unsigned mask = slash ? hex_of(slash + 1) : 0xFF;
        case_file_check(call->file, (*cpu_register & mask) == hex_of(value), "%s=%02X, not %s",
                        name, *cpu_register, value);
    } else if (is(name, "may")) {
        for (char *address; (address = cut_at(&value, ','));) {
            call->may_change[hex_of(address) % ADDRESS_COUNT] = true;
        }
    } else if (is(name, "stack")) {
        size_t used = rig_stack_used(call->rig);
        case_file_check(call->file, used <= strtoul(value, NULL, 10), "stack=%zu", used);
    } else if (is(name, "cycles")) {
        check_near(call, name, (double)(rig_now(call->rig) - call->began_at), value);
    } else if (is(name, "bit")) {
        check_near(call, name, call->mean_bit_cycles, value);
    } else {
        check_bytes(call, name, value);
    }
}

static void check_nothing_else(Call *call)
{
    for (int address = 0; address < ADDRESS_COUNT; address++) {
        uint8_t got = cell(&call->rig->board, (uint16_t)address);
        case_file_check(call->file, call->may_change[address] || got == call->expected[address],
                        "%04X changed to %02X", (unsigned)address, got);
    }
    case_file_check(call->file, call->rig->printer.count == 0, "PB0 moved");
}

static void run_call(CaseFile *file, char *line)
{
    Call call = {.file = file, .rig = rig_new()};
    set_defaults(&call);
    const char *entry = cut_at(&line, ' ');
    char *item;
    while ((item = cut_at(&line, ' ')) && !is(item, "=>")) {
        const char *name = cut_at(&item, '=');
        apply_input(&call, name, item);
    }
    if (run(&call, (uint16_t)hex_of(entry + (entry[0] == '?')))) {
        while ((item = cut_at(&line, ' '))) {
            const char *name = cut_at(&item, '=');
            check_output(&call, name, item);
        }
        check_nothing_else(&call);
    }
    buffer_free(&call.rx);
    buffer_free(&call.tape);
    rig_free(call.rig);
}

void run_calls(const char *path)
{
    CaseFile file = case_file_open(path);
    for (char *line; (line = case_file_line(&file));) {
        run_call(&file, line);
    }
    case_file_close(&file);
}
