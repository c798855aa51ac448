/* The terminal programs, where a script cannot try enough: every opcode, random texts, full RAM. */
#include "app/catalog.h"
#include "base/random.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "lab/lab.h"
#include "mos65xx/mos6502_opcodes.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/support.h"

enum { STORE = 0x0201, END_OF_1K = 0x0400 };

static Error error;

static void run(Lab *lab, const char *format, ...) PRINTF_LIKE(2, 3);

static void run(Lab *lab, const char *format, ...)
{
    Buffer commands = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&commands, format, values);
    va_end(values);
    assert_ok(lab_execute(lab, buffer_text(&commands), &error));
    buffer_free(&commands);
}

/* The program comes from its paper tape alone, into RAM that is not zeroed. */
static Lab *lab_with_tape_of(const char *program, KimRam ram)
{
    ck_assert_int_eq(shell("kimlab convert %s program.ptp", program).status, 0);
    Lab *lab = session_create(&core_catalog, &(Options){.ram = ram}, &(Frontend){0}, &error);
    memset(lab->board->ram, 0xA5, 0xEF);
    memset(&lab->board->ram[0x0100], 0xA5, 0x02F0);
    run(lab, "load program.ptp; tty 9600");
    return lab;
}

/* How the two disassemblers write an operand, with `h` and `l` for its bytes. */
static const struct {
    const char *small;
    const char *baudot;
} operands[] = {
    [MOS6502_MODE_IMPLIED] = {"", ""},
    [MOS6502_MODE_ACCUMULATOR] = {"  A", "A"},
    [MOS6502_MODE_IMMEDIATE] = {" #$l", "#l"},
    [MOS6502_MODE_ZERO_PAGE] = {"   l", "l"},
    [MOS6502_MODE_ZERO_PAGE_X] = {"   l,X", "l,X"},
    [MOS6502_MODE_ZERO_PAGE_Y] = {"   l,Y", "l,Y"},
    [MOS6502_MODE_ABSOLUTE] = {" hl", "hl"},
    [MOS6502_MODE_ABSOLUTE_X] = {" hl,X", "hl,X"},
    [MOS6502_MODE_ABSOLUTE_Y] = {" hl,Y", "hl,Y"},
    [MOS6502_MODE_INDIRECT] = {"(hl)", "(hl)"},
    [MOS6502_MODE_INDIRECT_X] = {"  (l,X)", "(l,X)"},
    [MOS6502_MODE_INDIRECT_Y] = {"  (l),Y", "(l),Y"},
    [MOS6502_MODE_RELATIVE] = {" hl", "hl"},
};

typedef struct {
    uint16_t address;
    const Mos6502Opcode *opcode;
    char bytes[12];
    Buffer operand;
} Instruction;

/* Puts an instruction with a random operand at a random place in 0200-02DF. */
static Instruction place_instruction(Lab *lab, Random *random, unsigned code, bool baudot)
{
    Instruction result = {.address = (uint16_t)(0x0200 + random_below(random, 0xDD)),
                          .opcode = mos6502_opcode((uint8_t)code)};
    uint8_t *bytes = &lab->board->ram[result.address];
    bytes[0] = (uint8_t)code;
    bytes[1] = (uint8_t)random_below(random, 256);
    bytes[2] = (uint8_t)random_below(random, 256);
    text_format(result.bytes, (size_t)3 * result.opcode->length, "%02X %02X %02X", bytes[0],
                bytes[1], bytes[2]);
    unsigned value = mos6502_operand(bytes, result.address);
    Mos6502Mode mode = result.opcode->mode;
    for (const char *at = baudot ? operands[mode].baudot : operands[mode].small; *at; at++) {
        if (*at == 'h' || *at == 'l') {
            buffer_printf(&result.operand, "%02X", *at == 'h' ? value >> 8 : value & 0xFF);
        } else {
            buffer_append_byte(&result.operand, (uint8_t)*at);
        }
    }
    return result;
}

START_TEST(the_disassembler_names_exactly_the_documented_opcodes)
{
    Lab *lab = lab_with_tape_of("disassembler", KIM_RAM_1K);
    Random random = {1};
    for (unsigned code = 0; code < 256; code++) {
        Instruction it = place_instruction(lab, &random, code, false);
        unsigned end = it.address + it.opcode->length;
        run(lab, "poke 17F5 %02X 02 %02X 02; type \"0000 G\"", it.address & 0xFF, end & 0xFF);
        if (it.opcode->documented) {
            run(lab, "until tty \"G\\n%04X %s%-8s\\nKIM\\n%04X \" within 1s", it.address,
                it.opcode->mnemonic, buffer_text(&it.operand), end);
        } else {
            run(lab, "until tty \"G\\nKIM\\nFFFF \" within 1s");
        }
        buffer_free(&it.operand);
    }
    session_destroy(lab);
}
END_TEST

START_TEST(the_baudot_disassembler_names_exactly_the_documented_opcodes)
{
    Lab *lab = lab_with_tape_of("baudot-disassembler", KIM_RAM_5K);
    /* An RTS in place of the teleprinter's output saves 25 minutes of the machine's time. */
    run(lab, "poke 0752 60; go 0600");
    Random random = {2};
    for (unsigned code = 0; code < 256; code++) {
        Instruction it = place_instruction(lab, &random, code, true);
        run(lab, "type \"*%04X^1\"", it.address);
        if (it.opcode->documented) {
            run(lab, "until tty \"^1\\n%04X %-8s %s %-7s\" within 1s", it.address, it.bytes,
                it.opcode->mnemonic, buffer_text(&it.operand));
        } else {
            run(lab, "until tty \"^1\\n%04X %02X       ???        \" within 1s", it.address, code);
        }
        buffer_free(&it.operand);
    }
    session_destroy(lab);
}
END_TEST

START_TEST(the_super_monitor_knows_the_length_of_each_documented_opcode)
{
    Lab *lab = lab_with_tape_of("supermon", KIM_RAM_5K);
    run(lab, "type \"1200 GNEW01HEX\"");
    unsigned address = 0x0200;
    for (unsigned code = 0; code < 256; code++) {
        const Mos6502Opcode *opcode = mos6502_opcode((uint8_t)code);
        if (opcode->documented) {
            run(lab, "type \"%02X%.*s\"; until tty \"\\n%04X \" within 1s", code,
                2 * (opcode->length - 1), "FF12", address + opcode->length);
            ck_assert_uint_eq(lab->board->ram[address], code);
            address += opcode->length;
        }
    }
    session_destroy(lab);
}
END_TEST

/* Appends the line that begins at `text`, by the README's rules. Returns the rest of the text. */
static const char *append_justified_line(Buffer *lines, const char *text, int width)
{
    if ((int)strlen(text) < width) {
        buffer_append_text(lines, text);
        return "";
    }
    int taken = width;
    int gaps = -1;
    for (int i = 0; i < width; i++) {
        if (text[i] == ' ') {
            taken = i + 1;
            gaps++;
        }
    }
    int shortfall = width - taken;
    int widening = gaps > 0 ? shortfall / gaps + 1 : 1;
    for (int i = 0; i < taken; i++) {
        buffer_append_byte(lines, (uint8_t)text[i]);
        for (int added = 0; text[i] == ' ' && added < widening && shortfall > 0; added++) {
            buffer_append_byte(lines, ' ');
            shortfall--;
        }
    }
    return text + taken + (gaps < 0 && text[taken] == ' ');
}

START_TEST(the_formatter_justifies_random_texts)
{
    Lab *lab = lab_with_tape_of("formatter", KIM_RAM_1K);
    Random random = {3};
    for (int width = 1; width <= 70; width++) {
        char *text = (char *)&lab->board->ram[STORE];
        size_t length = 200 + random_below(&random, 100);
        for (size_t i = 0; i < length; i++) {
            text[i] = " ABCDE"[random_below(&random, 6)];
        }
        text[length] = '\0';
        Buffer lines = {0};
        for (const char *rest = text; *rest;) {
            rest = append_justified_line(&lines, rest, width);
            buffer_append_text(&lines, "\\n");
        }
        run(lab, "poke 00EE %02X; type \"0000 G\"", width);
        run(lab, "until tty \"G\\n%sKIM\\n%04zX 00\"", buffer_text(&lines), STORE + length);
        buffer_free(&lines);
    }
    session_destroy(lab);
}
END_TEST

START_TEST(the_plotter_draws_a_ramp)
{
    Lab *lab = lab_with_tape_of("plotter", KIM_RAM_1K);
    for (int i = 0; i < 512; i++) {
        lab->board->ram[0x0200 + i] = (uint8_t)(0x80 + i / 4);
    }
    run(lab, "go 0120");
    for (int level = 15; level > 0; level--) {
        int left = 4 * (level - 1);
        run(lab, "until tty \"%*s....%*s\\n\" within 100ms", left, "", 59 - left, "");
    }
    run(lab, "until tty \"%63s\\n\" within 100ms; until pc CLEAR within 100ms", "");
    ck_assert_uint_eq(lab->board->ram[0x0118], 0xA5);
    session_destroy(lab);
}
END_TEST

START_TEST(hypertape_saves_random_bytes_that_the_monitor_loads)
{
    Lab *lab = lab_with_tape_of("hypertape", KIM_RAM_5K);
    Random random = {4};
    uint8_t data[1024];
    for (size_t i = 0; i < sizeof data; i++) {
        data[i] = (uint8_t)random_below(&random, 256);
    }
    memcpy(&lab->board->ram[0x0280], data, sizeof data);
    run(lab, "tty off; poke 17F5 80 02 80 06 42; tape record scratch; go 0100; "
             "until pc DISPZ within 22s; wait 100ms; tape list; expect hyper good");
    memset(&lab->board->ram[0x0280], 0, sizeof data);
    run(lab, "tape read 1");
    ck_assert_mem_eq(&lab->board->ram[0x0280], data, sizeof data);
    session_destroy(lab);
}
END_TEST

/* Fills the store with `size` bytes of random cards. */
static void make_cards(Lab *lab, Random *random, size_t size)
{
    uint8_t *store = &lab->board->ram[STORE];
    for (size_t i = 0; i < size; i++) {
        store[i] = i % 40 ? (uint8_t)(' ' + random_below(random, 95)) : '\r';
    }
    memcpy(&store[size - 3], "\r>", 3);
}

START_TEST(the_card_index_and_kimlab_read_each_others_tapes)
{
    Lab *lab = lab_with_tape_of("card-index", KIM_RAM_5K);
    Random random = {5};
    uint8_t *store = &lab->board->ram[STORE];
    uint8_t cards[1024];
    make_cards(lab, &random, sizeof cards);
    memcpy(cards, store, sizeof cards);
    run(lab, "go 0000; tape record scratch; type \"$K\"; until tty \"$K\\n? \" within 11500ms; "
             "tape list; expect text good; save kimlab.wav 0201 0600 tape=text id=4B");

    memset(store, 0, sizeof cards);
    run(lab, "tape load 1");
    ck_assert_mem_eq(store, cards, sizeof cards);

    memset(store, 0, sizeof cards);
    run(lab, "go 0000; tape insert kimlab.wav; type \"~X\"; tape play; until tty \"~XK\"; "
             "wait 12s; tty on; go 0000; tape rewind; type \"~K\"; tape play; wait 1500ms; "
             "segments; expect \"00 00 00 00 00 16\"; until tty \"~K\\n? \"; "
             "peek 17F7 2; expect \"01 06\"");
    ck_assert_mem_eq(store, cards, sizeof cards);
    session_destroy(lab);

    lab = lab_with_tape_of("card-index", KIM_RAM_1K);
    run(lab, "go 0000; tape insert kimlab.wav; type \"~K\"; tape play; until tty \"~K!\\n? \"; "
             "type \"\\r\"; until tty \"\\n>\\n? \"");
    ck_assert_mem_eq(&lab->board->ram[STORE], "\r>", 3);
    session_destroy(lab);
}
END_TEST

START_TEST(the_card_index_reports_a_wrong_checksum)
{
    Lab *lab = lab_with_tape_of("card-index", KIM_RAM_1K);
    make_cards(lab, &(Random){6}, 100);
    run(lab, "go 0000; tape record scratch; type \"$A\"; wait 1500ms; poke CHKH 55; "
             "until tty \"$A\\n? \"; wait 100ms; tape rewind; type \"~A\"; tape play; "
             "until tty \"~A!\\n? \"");
    session_destroy(lab);
}
END_TEST

START_TEST(typing_stops_at_the_end_of_ram)
{
    Lab *lab = lab_with_tape_of("card-index", KIM_RAM_1K);
    make_cards(lab, &(Random){7}, END_OF_1K - STORE - 4);
    run(lab, "go 0000; type \"\\e>\\rABCD\"; until tty \"ABCD\\x07\"; type \"\\e\"");
    ck_assert_mem_eq(&lab->board->ram[END_OF_1K - 7], "\rABC\r>", 7);
    session_destroy(lab);

    lab = lab_with_tape_of("formatter", KIM_RAM_1K);
    run(lab, "go 0100; type \"%0509dAB\"; until tty \"AB\\x07\"", 0);
    ck_assert_mem_eq(&lab->board->ram[END_OF_1K - 3], "0A", 3);
    session_destroy(lab);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_disassembler_names_exactly_the_documented_opcodes);
    tcase_add_test(tests, the_baudot_disassembler_names_exactly_the_documented_opcodes);
    tcase_add_test(tests, the_super_monitor_knows_the_length_of_each_documented_opcode);
    tcase_add_test(tests, the_formatter_justifies_random_texts);
    tcase_add_test(tests, the_plotter_draws_a_ramp);
    tcase_add_test(tests, hypertape_saves_random_bytes_that_the_monitor_loads);
    tcase_add_test(tests, the_card_index_and_kimlab_read_each_others_tapes);
    tcase_add_test(tests, the_card_index_reports_a_wrong_checksum);
    tcase_add_test(tests, typing_stops_at_the_end_of_ram);
}
