#include <stdio.h>
#include <string.h>

#include "mos65xx/mos6502_assembly.h"
#include "tests.h"

enum { ORIGIN = 0x0200 };

static const struct {
    const char *name;
    uint16_t address;
} NAMES[] = {{"POINT", 0x00FA}, {"OUTCH", 0x1EA0}, {"ADD", 0x0210}, {"@loop", 0x01F0}};

static const char *name_of(void *context, uint16_t address)
{
    (void)context;
    for (size_t i = 0; i < COUNT(NAMES); i++) {
        if (NAMES[i].address == address) {
            return NAMES[i].name;
        }
    }
    return NULL;
}

static bool address_of(void *context, const char *name, uint16_t *address)
{
    (void)context;
    for (size_t i = 0; i < COUNT(NAMES); i++) {
        if (strcmp(NAMES[i].name, name) == 0) {
            *address = NAMES[i].address;
            return true;
        }
    }
    return false;
}

static const Mos6502Symbols SYMBOLS = {name_of, address_of, NULL};

typedef struct {
    const char *text;
    uint8_t length, bytes[3];
} Example;

/* Written as the disassembler writes them. */
static const Example CANONICAL[] = {
    {"CLC", 1, {0x18}},
    {"ROR A", 1, {0x6A}},
    {"LDA #$FA", 2, {0xA9, 0xFA}},
    {"BIT $12", 2, {0x24, 0x12}},
    {"STY $12,X", 2, {0x94, 0x12}},
    {"LDX $12,Y", 2, {0xB6, 0x12}},
    {"INC $0012", 3, {0xEE, 0x12, 0x00}},
    {"CMP $1234,X", 3, {0xDD, 0x34, 0x12}},
    {"LAX $1234,Y", 3, {0xBF, 0x34, 0x12}},
    {"JMP ($17FA)", 3, {0x6C, 0xFA, 0x17}},
    {"EOR ($12,X)", 2, {0x41, 0x12}},
    {"STA (POINT),Y", 2, {0x91, 0xFA}},
    {"LDA a:POINT", 3, {0xAD, 0xFA, 0x00}},
    {"JSR OUTCH", 3, {0x20, 0xA0, 0x1E}},
    {"BNE @loop", 2, {0xD0, 0xEE}},
    {"BCS $0281", 2, {0xB0, 0x7F}},
    {"BMI $0182", 2, {0x30, 0x80}},
};

static const Example FREE_FORM[] = {
    {"nop", 1, {0xEA}},
    {"  asl ; twice", 1, {0x0A}},
    {"sbc#1", 2, {0xE9, 0x01}},
    {"lda ( 0x12 ) , y", 2, {0xB1, 0x12}},
    {"lda 12,y", 3, {0xB9, 0x12, 0x00}},
    {"stx $0012,y", 2, {0x96, 0x12}},
    {"jmp 0", 3, {0x4C, 0x00, 0x00}},
    {"jsr ADD", 3, {0x20, 0x10, 0x02}},
    {"jsr $ADD", 3, {0x20, 0xDD, 0x0A}},
    {"lda ab", 2, {0xA5, 0xAB}},
    {"lda POINT + 1", 2, {0xA5, 0xFB}},
    {"lda POINT+10-2,x", 3, {0xBD, 0x08, 0x01}},
    {"lda #<OUTCH", 2, {0xA9, 0xA0}},
    {"lda #>OUTCH", 2, {0xA9, 0x1E}},
    {"ldx #-1", 2, {0xA2, 0xFF}},
    {"and #%00001111", 2, {0x29, 0x0F}},
    {"cmp #';' ; a comment", 2, {0xC9, ';'}},
    {"cmp #' '", 2, {0xC9, ' '}},
    {"beq *", 2, {0xF0, 0xFE}},
    {"beq *+4", 2, {0xF0, 0x02}},
};

static const char *const MISTAKES[][2] = {
    {" ; nothing", "expected an instruction, such as LDA #$00"},
    {"LOAD 5", "'LOAD' is not a 6502 instruction"},
    {"STZ 5", "'STZ' is not a 6502 instruction"},
    {"JMP", "JMP takes nnnn or (nnnn)"},
    {"CLC 5", "CLC takes no operand"},
    {"BNE #5", "BNE takes an address"},
    {"STX 5,X", "STX takes nn or nn,Y or nnnn"},
    {"LDA #100", "LDA #nn takes one byte, and 100 does not fit"},
    {"LDA #-81", "LDA #nn takes one byte, and -81 does not fit"},
    {"LDA (OUTCH),Y", "LDA (nn),Y takes one byte, and 1EA0 does not fit"},
    {"BNE 282", "0282 is out of reach; a branch at 0200 reaches 0182 to 0281"},
    {"BNE 181", "0181 is out of reach; a branch at 0200 reaches 0182 to 0281"},
    {"JSR GETCH", "'GETCH' is neither a hex number nor a known name"},
    {"LDA #%12", "'%12' is neither a binary number nor a known name"},
    {"LDA $", "'$' is neither a hex number nor a known name"},
    {"LDA 10000", "'10000' is more than FFFF"},
    {"LDA FFFF+1", "the sum does not fit in 16 bits"},
    {"LDA 1-2", "an address cannot be negative"},
    {"LDA #", "a number or a name is missing at the end"},
    {"LDA ,X", "expected a number or a name at ',X'"},
    {"LDA #'", "a character stands between two quotes, as in 'K'"},
    {"JMP (1234", "a closing parenthesis is missing"},
    {"LDA 12,Z", "unexpected ',Z' after the value"},
};

static void check_assembles(const Example *example)
{
    Mos6502Assembled result;
    ck_assert_msg(mos6502_assemble(example->text, ORIGIN, &SYMBOLS, &result), "%s: %s",
                  example->text, result.error);
    ck_assert_uint_eq(result.length, example->length);
    ck_assert_mem_eq(result.bytes, example->bytes, sizeof result.bytes);
}

START_TEST(each_mode_is_written_and_read)
{
    const Example *example = &CANONICAL[_i];
    char text[MOS6502_TEXT_SIZE];
    ck_assert_uint_eq(mos6502_disassemble(example->bytes, ORIGIN, &SYMBOLS, text, sizeof text),
                      example->length);
    ck_assert_str_eq(text, example->text);
    check_assembles(example);
}
END_TEST

START_TEST(free_forms_are_read)
{
    check_assembles(&FREE_FORM[_i]);
}
END_TEST

START_TEST(mistakes_are_explained)
{
    Mos6502Assembled result;
    ck_assert(!mos6502_assemble(MISTAKES[_i][0], ORIGIN, &SYMBOLS, &result));
    ck_assert_str_eq(result.error, MISTAKES[_i][1]);
    ck_assert_uint_eq(result.length, 0);
}
END_TEST

static void check_round_trip(const uint8_t bytes[3], uint16_t address,
                             const Mos6502Symbols *symbols)
{
    char text[MOS6502_TEXT_SIZE];
    Mos6502Assembled result;
    const uint8_t length = mos6502_disassemble(bytes, address, symbols, text, sizeof text);
    require(mos6502_assemble(text, address, symbols, &result));
    const Mos6502Opcode *before = mos6502_opcode(bytes[0]);
    const Mos6502Opcode *after = mos6502_opcode(result.bytes[0]);
    require(strcmp(after->mnemonic, before->mnemonic) == 0 && after->mode == before->mode);
    require(after == before || !before->documented);
    require(result.length == length && memcmp(result.bytes + 1, bytes + 1, length - 1U) == 0);
}

START_TEST(every_opcode_makes_the_round_trip)
{
    static const uint16_t values[] = {0x0000, 0x000A, 0x007F, 0x0080, 0x00FA,
                                      0x0100, 0x1EA0, ORIGIN, 0xFFFF};
    unsigned documented = 0;
    for (unsigned code = 0; code < 256; code++) {
        documented += mos6502_opcode((uint8_t)code)->documented;
        for (size_t i = 0; i < COUNT(values) * COUNT(values); i++) {
            const uint16_t operand = values[i % COUNT(values)];
            const uint8_t bytes[] = {(uint8_t)code, (uint8_t)operand, (uint8_t)(operand >> 8)};
            check_round_trip(bytes, values[i / COUNT(values)], NULL);
            check_round_trip(bytes, values[i / COUNT(values)], &SYMBOLS);
        }
    }
    ck_assert_uint_eq(documented, 151);
}
END_TEST

START_TEST(long_text_is_cut_or_refused)
{
    char text[6];
    ck_assert_uint_eq(mos6502_disassemble((const uint8_t[]){0x4C, 0, 2}, 0, NULL, text, 6), 3);
    ck_assert_str_eq(text, "JMP $");

    char line[400];
    Mos6502Assembled result;
    snprintf(line, sizeof line, "LDA %0*d", MOS6502_MAX_NAME_LENGTH, 1);
    ck_assert(mos6502_assemble(line, 0, NULL, &result));
    snprintf(line, sizeof line, "LDA %0*d", MOS6502_MAX_NAME_LENGTH + 1, 1);
    ck_assert(!mos6502_assemble(line, 0, NULL, &result));
    ck_assert_ptr_nonnull(strstr(result.error, "is longer than 255 characters"));
}
END_TEST

START_TEST(random_operands_give_bytes_or_a_message)
{
    static const char alphabet[] = " #$%'()*+,-01:;<>AFXYx\xE9";
    uint32_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        char line[16] = "LDA ";
        for (int i = 4; i < 5 + round % 10; i++) {
            line[i] = alphabet[next_random(&seed) % (sizeof alphabet - 1)];
        }
        Mos6502Assembled result;
        const bool assembled = mos6502_assemble(line, ORIGIN, &SYMBOLS, &result);
        require(assembled == (result.length > 0) && assembled == !result.error[0]);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_mode_is_written_and_read, 0, COUNT(CANONICAL));
    tcase_add_loop_test(tests, free_forms_are_read, 0, COUNT(FREE_FORM));
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT(MISTAKES));
    tcase_add_test(tests, every_opcode_makes_the_round_trip);
    tcase_add_test(tests, long_text_is_cut_or_refused);
    tcase_add_test(tests, random_operands_give_bytes_or_a_message);
}
