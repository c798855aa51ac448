/* The built-in assembler against the real ones: on sources/, on generated sources, and on the
 * library, which the build has assembled with ca65. */
#include <stdlib.h>

#include "assembler/harness.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"
#include "host/file.h"
#include "lab/library.h"
#include "mos65xx/mos6502_opcodes.h"

enum { GENERATED_ROUNDS = 4, GENERATED_LINES = 600, LABEL_EVERY = 12, CONSTANT_COUNT = 8 };

typedef struct {
    AsmDialect dialect;
    const char *command; /* Makes out.bin of in.s. */
    const char *head, *byte, *brackets;
    const char *operators[9];
} Peer;

static const Peer PEERS[] = {
    {ASM_DIALECT_CA65,
     "ca65 in.s && ld65 -C flat.cfg -o out.bin in.o",
     " .org $0200",
     ".byte",
     "()",
     {"+", "-", "*", "&", "|", "^", "/3+", "<<1+", ">>1|"}},
    {ASM_DIALECT_64TASS,
     "64tass -q -b -o out.bin in.s",
     " * = $0200",
     ".byte",
     "()",
     {"+", "-", "*", "&", "|", "^", "*2+", "<<1|", ">>1&"}},
    {ASM_DIALECT_ACME,
     "acme -f plain -o out.bin in.s",
     " * = $0200",
     "!byte",
     "()",
     {"+", "-", "*", "&", "|", " XOR ", "/3+", "<<1|", ">>1&"}},
    {ASM_DIALECT_DASM,
     "dasm in.s -f3 -oout.bin",
     " processor 6502\n org $0200",
     "dc.b",
     "[]",
     {"+", "-", "*", "&", "|", "^", "/3+", "<<1|", ">>1&"}},
    {ASM_DIALECT_XA,
     "xa -o out.bin in.s",
     " * = $0200",
     ".byt",
     "()",
     {"+", "-", "*", "&", "|", "^", "/3+", "<<1|", ">>1&"}},
};

static void compare_with(const Peer *peer, AsmDialect asked)
{
    write_text(
        "flat.cfg",
        "MEMORY { ZP: start = 0, size = $EF, file = \"\"; RAM: start = $200, size = $8000; }\n"
        "SEGMENTS { ZEROPAGE: load = ZP, type = zp; CODE: load = RAM; RODATA: load = RAM;\n"
        "DATA: load = RAM; BSS: load = RAM, type = bss; }\n");
    const ShellResult run = shell("%s", peer->command);
    ck_assert_msg(run.status == 0, "%s: %.900s%.900s", peer->command, run.out, run.err);
    const AsmResult *result = assemble_request((AsmRequest){.path = "in.s", .dialect = asked});
    ck_assert_msg(result->error_count == 0, "%s", diagnostics_of(result));
    ck_assert_int_eq(result->dialect, peer->dialect);
    const Buffer *expected = read_whole("out.bin");
    const ImageBlock span = image_span(&result->image);
    ck_assert_uint_eq(span.address, 0x0200);
    for (const AsmLine *line = result->lines; line < result->lines + result->line_count; line++) {
        for (size_t at = line->load_address - span.address, left = line->size;
             left > 0 && at < expected->size; at++, left--) {
            const uint8_t ours = result->image.bytes[span.address + at];
            ck_assert_msg(
                ours == expected->bytes[at], "%s: byte %zu of this line is %02X, not %02X: %s",
                peer->command, line->size - left, ours, expected->bytes[at],
                ours == expected->bytes[at] ? "" : shell("sed -n %up in.s", line->line).out);
        }
    }
    ck_assert_uint_eq(span.size, expected->size);
    ck_assert_mem_eq(result->image.bytes + span.address, expected->bytes, span.size);
}

static const struct {
    const char *name;
    size_t peer;
} SOURCES[] = {{"ca65-scopes", 0},  {"ca65-macros", 0}, {"64tass-all", 1}, {"64tass-lists", 1},
               {"ca65-corners", 0}, {"acme-all", 2},    {"dasm-all", 3},   {"xa-all", 4}};

START_TEST(a_source_is_recognised_and_gives_its_assemblers_bytes)
{
    shell("cp '%s/%s.s' in.s", source_path("tests/assembler/sources"), SOURCES[_i].name);
    compare_with(&PEERS[SOURCES[_i].peer], ASM_DIALECT_AUTO);
}
END_TEST

static void write_expression(Buffer *text, const Peer *peer, Random *random, bool may_nest)
{
    for (unsigned terms = 1 + random_below(random, 3); terms > 0; terms--) {
        const unsigned kind = random_below(random, 5);
        if (kind == 0 && may_nest) {
            buffer_printf(text, "%c", peer->brackets[0]);
            write_expression(text, peer, random, false);
            buffer_printf(text, "%c", peer->brackets[1]);
        } else if (kind == 1) {
            buffer_printf(text, "early%u", random_below(random, CONSTANT_COUNT));
        } else {
            buffer_printf(text, kind == 2 ? "$%02x" : "%u", 1 + random_below(random, 9));
        }
        buffer_append_text(
            text,
            terms > 1 ? peer->operators[random_below(random, COUNT_OF(peer->operators))] : "");
    }
}

static void write_instruction(Buffer *text, Random *random, unsigned line)
{
    static const char *const FORMS[][2] = {
        [MOS6502_MODE_IMMEDIATE] = {"#", ""},     [MOS6502_MODE_ZERO_PAGE] = {"", ""},
        [MOS6502_MODE_ZERO_PAGE_X] = {"", ",x"},  [MOS6502_MODE_ZERO_PAGE_Y] = {"", ",y"},
        [MOS6502_MODE_ABSOLUTE] = {"", ""},       [MOS6502_MODE_ABSOLUTE_X] = {"", ",x"},
        [MOS6502_MODE_ABSOLUTE_Y] = {"", ",y"},   [MOS6502_MODE_INDIRECT] = {"(", ")"},
        [MOS6502_MODE_INDIRECT_X] = {"(", ",x)"}, [MOS6502_MODE_INDIRECT_Y] = {"(", "),y"},
        [MOS6502_MODE_RELATIVE] = {"", ""},
    };
    const Mos6502Opcode *opcode;
    do {
        opcode = mos6502_opcode((uint8_t)random_below(random, 256));
    } while (!opcode->documented);
    buffer_printf(text, " %s ", opcode->mnemonic);
    if (opcode->length == 1) {
        return;
    }
    buffer_append_text(text, FORMS[opcode->mode][0]);
    const unsigned label = random_below(random, GENERATED_LINES / LABEL_EVERY);
    if (opcode->mode == MOS6502_MODE_RELATIVE) {
        buffer_printf(text, "place%u", line / LABEL_EVERY + random_below(random, 2));
    } else if (opcode->mode == MOS6502_MODE_IMMEDIATE) {
        buffer_printf(text, "%cplace%u", "<>"[random_below(random, 2)], label);
    } else if (opcode->length == 3 && random_below(random, 3)) {
        buffer_printf(text, "%s%u", opcode->mode == MOS6502_MODE_INDIRECT ? "early" : "place",
                      opcode->mode == MOS6502_MODE_INDIRECT ? 0 : label);
    } else {
        /* Where there is an absolute form, the name may be one that is defined further on. */
        buffer_printf(text, "%s%u+1",
                      opcode->length == 3 && random_below(random, 2) ? "late" : "early",
                      random_below(random, CONSTANT_COUNT));
    }
    buffer_append_text(text, FORMS[opcode->mode][1]);
}

static void write_constants(Buffer *text, const char *name)
{
    for (unsigned i = 0; i < CONSTANT_COUNT; i++) {
        buffer_printf(text, "%s%u = %u\n", name, i, 3 + i * 2);
    }
}

START_TEST(a_generated_source_gives_its_assemblers_bytes)
{
    const Peer *peer = &PEERS[_i / GENERATED_ROUNDS];
    Random random = {(uint64_t)_i};
    Buffer text = {0};
    buffer_printf(&text, "%s\n", peer->head);
    write_constants(&text, "early");
    for (unsigned line = 0; line <= GENERATED_LINES; line++) {
        if (line % LABEL_EVERY == 0) {
            buffer_printf(&text, "place%u:", line / LABEL_EVERY);
        }
        if (line < GENERATED_LINES && random_below(&random, 3)) {
            write_instruction(&text, &random, line);
        } else {
            buffer_printf(&text, " %s %c", peer->byte, peer->brackets[0]);
            write_expression(&text, peer, &random, true);
            buffer_printf(&text, "%c&255", peer->brackets[1]);
        }
        buffer_append_byte(&text, '\n');
    }
    write_constants(&text, "late");
    write_text("in.s", buffer_text(&text));
    buffer_free(&text);
    compare_with(peer, peer->dialect);
}
END_TEST

static void check_labels(const AsmResult *result, const char *labels)
{
    for (const char *line = labels; *line; line = strchr(line, '\n') + 1) {
        const char *name = strchr(line, '.') + 1;
        const size_t size = strcspn(name, "\n");
        bool is_found = *name == '@' || strncmp(name, "LOCAL-MACRO", 11) == 0;
        for (const AsmSymbol *symbol = result->symbols;
             symbol < result->symbols + result->symbol_count; symbol++) {
            is_found |= strlen(symbol->name) == size && strncmp(symbol->name, name, size) == 0 &&
                        symbol->value == strtol(line + 3, NULL, 16);
        }
        ck_assert_msg(is_found, "%s lacks %.*s", result->files[0], (int)size, name);
    }
}

START_TEST(every_library_program_gives_ca65s_bytes_and_labels)
{
    Image *expected = memory_new(1, sizeof *expected);
    size_t count = 0;
    for (const LibraryBinary *binary = library_binaries; binary->name; binary++, count++) {
        char layout[PATH_SIZE];
        char path[PATH_SIZE];
        const char *found = shell("ls '%s'/*/%s.cfg", source_path("programs"), binary->name).out;
        text_format(layout, sizeof layout, "%.*s", (int)strcspn(found, "\n"), found);
        text_format(path, sizeof path, "%.*ss", (int)(strlen(layout) - strlen("cfg")), layout);
        const AsmResult *result = assemble_request((AsmRequest){
            .path = path,
            .layout_path = layout,
            .include_folders = (const char *[]){source_path("programs/include"), NULL}});
        ck_assert_str_eq(diagnostics_of(result), "");
        memset(expected, 0, sizeof *expected);
        library_image(binary, expected);
        ck_assert_msg(memcmp(expected, &result->image, sizeof *expected) == 0, "%s differs", path);
        check_labels(result, binary->labels);
    }
    ck_assert_uint_ge(count, 30);
    free(expected);
}
END_TEST

void add_tests(TCase *tests)
{
    static const char *const TOOLS[] = {"ca65", "64tass", "acme", "dasm", "xa"};
    for (size_t i = 0; i < COUNT_OF(TOOLS); i++) {
        require_tool(TOOLS[i]);
    }
    tcase_add_loop_test(tests, a_source_is_recognised_and_gives_its_assemblers_bytes, 0,
                        COUNT_OF(SOURCES));
    tcase_add_loop_test(tests, a_generated_source_gives_its_assemblers_bytes, 0,
                        COUNT_OF(PEERS) * GENERATED_ROUNDS);
    tcase_add_test(tests, every_library_program_gives_ca65s_bytes_and_labels);
}
