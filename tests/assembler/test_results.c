/* What an editor and a debugger get: errors, limits, symbols, lines and colours. */
#include "assembler/harness.h"
#include "assembler/highlight.h"

/* No other dialect may excuse any of these. */
static const struct {
    const char *source, *message;
} REFUSED[] = {
    {"go: nop\n rtz\n", "in.s:2:2: error: 'rtz' is no known instruction"},
    {"go: nop\nrtz\n", "in.s:2:1: error: 'rtz' is no known instruction"},
    {"n: .res 1\n.segment \"CODE\"\n rtz\n", "in.s:3:2: error: 'rtz' is no known instruction"},
    {"n: .res 1\n.segment \"CODE\"\nrtz\n", "in.s:3:1: error: 'rtz' is no known instruction"},
    {"go: nop\n rtz\n .end\n", "in.s:2:2: error: 'rtz' is no known instruction"},
    {"go: lda #300\n .end\n", "in.s:1:9: error: 300 does not fit"},
    {"#include \"absent.h\"\n", "there is no file 'absent.h'"},
    {"go: ldz #1\n", "in.s:1:5: error: 'ldz' is no known instruction"},
    {"go nop\n ldz go\n jmp go\n", "in.s:2:2: error: 'ldz' is no known instruction"},
    {"go: lda #1 2\n", "in.s:1:12: error: '2' is not understood"},
    {"go: rts now\n", "in.s:1:9: error: 'now' is not understood"},
    {" lda #300\n", "in.s:1:6: error: 300 does not fit in 1 byte; write < in front"},
    {" lda FF\n", "in.s:1:6: error: 'FF' is not defined; a hexadecimal number starts with $"},
    {" stx $1234,x\n", "stx does not have this addressing mode; it takes zp, zp,Y, abs"},
    {" lda ($1234),y\n", "works only in zero page"},
    {" phx\n", "only on the 65C02"},
    {" lda ($10)\n", "only on the 65C02"},
    {"a1: bne a2\n.res 128\na2: rts\n", "the target is 128 bytes away"},
    {"n: nop\nn: nop\n",
     "in.s:2:1: error: 'n' is already defined; rename it, or the one at in.s:1"},
    {"p = q\nq = p\n lda p\n", "never gets a value"},
    {" .byte 1/0\n", "divides by zero"},
    {" .byte \"abc\n", "in.s:1:8: error: the quotation is not closed"},
    {" .frobnicate 1\n", "'.frobnicate' is no known directive"},
    {".if 1\n nop\n", "in.s:1:1: error: this condition has no end"},
    {".proc p\n nop\n", "in.s:1:1: error: this block has no end"},
    {".macro m\n nop\n", "this macro has no end"},
    {".include \"absent.inc\"\n", "there is no file 'absent.inc'"},
    {".error \"50%s \033[2J\"\n", "error: 50%s ?[2J"},
    {".macro m\n lda #999\n.endmacro\n nop\n m\n", "in.s:5:2: error: 999 does not fit"},
    {" nop\n.org $300\n nop\n", "before the first .org"},
    {".org $300\n nop\n.org $300\n rts\n", "0300 overlap"},
    {".org $FFFF\n nop\n nop\n", "past FFFF"},
    {"; 64tass\n*=$200\n.fill 1-(e-$200)\ne nop\n", "do not settle in 30 passes"},

    {".macro m\n m\n.endmacro\n m\n", "nested more than 256 deep"},
    {".include \"in.s\"\n", "nested more than 256 deep"},
    {".define F(x) F x\n.byte F 1\n", "nested more than 256 deep"},
    {".repeat 60000\n.repeat 60000\n.endrep\n.endrep\n", "more than 4000000 statements"},
    {".while 1\n.next\n", "more than 4000000 statements"},
    {".macro m p\n m {p p}\n.endmacro\n m 1\n", "longer than 16384 bytes"},
    {".repeat 60000\n.org 0\n.res 60000, 1\n.endrep\n", "more than 128 MiB"},
};

START_TEST(a_mistake_is_reported_at_its_place)
{
    const AsmResult *result = assemble_text(REFUSED[_i].source, ASM_DIALECT_AUTO);
    assert_contains(diagnostics_of(result), REFUSED[_i].message);
    ck_assert_uint_gt(result->error_count, 0);
}
END_TEST

START_TEST(all_errors_come_at_once_and_in_the_sources_dialect)
{
    const AsmResult *result = assemble_text(
        " org $200\ngo ldz #1\n lda nowhere\n db 1,,2\n dw go\n bne $1000\n", ASM_DIALECT_AUTO);
    ck_assert_int_eq(result->dialect, ASM_DIALECT_AS65);
    ck_assert_msg(result->diagnostic_count == 4, "%s", diagnostics_of(result));
    const uint32_t places[][2] = {{2, 4}, {3, 6}, {4, 7}, {6, 6}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        ck_assert_uint_eq(result->diagnostics[i].place.line, places[i][0]);
        ck_assert_uint_eq(result->diagnostics[i].place.column, places[i][1]);
        ck_assert_str_ne(result->diagnostics[i].hint, "");
    }
    /* ca65 understands every line of this too, but would blame the local labels. */
    result =
        assemble_text("one: nop\n_l: bne _l\ntwo: nop\n_l: nop\n bne nowhere\n", ASM_DIALECT_AUTO);
    ck_assert_int_eq(result->dialect, ASM_DIALECT_64TASS);
    ck_assert_uint_eq(result->error_count, 1);
}
END_TEST

START_TEST(symbols_and_lines_describe_the_program)
{
    write_text("part.inc", "\n.byte 1, 2\n");
    const AsmResult *result = assemble_text(
        "N = 3\n.macro two\n.local l\nl: inx\n iny\n.endmacro\n.include \"part.inc\"\n"
        ".proc first\nloop: two\n@near: rts\n.endproc\n: .repeat 2\n nop\n.endrep\n",
        ASM_DIALECT_AUTO);
    Buffer text = {0};
    for (const AsmSymbol *symbol = result->symbols; symbol < result->symbols + result->symbol_count;
         symbol++) {
        buffer_printf(&text, "%s=%X%s:%u ", symbol->name, (unsigned)symbol->value,
                      symbol->is_label ? "L" : "", symbol->place.line);
    }
    for (const AsmLine *line = result->lines; line < result->lines + result->line_count; line++) {
        buffer_printf(&text, "%s:%u@%X+%u%s ", result->files[line->file], line->line, line->address,
                      line->size, line->is_instruction ? "I" : "");
    }
    ck_assert_str_eq(buffer_text(&text),
                     "N=3:1 first=202L:8 first::loop=202L:9 first@near=204L:10 "
                     "part.inc:2@200+2 in.s:9@202+2I in.s:10@204+1I in.s:13@205+2I ");
    ck_assert_uint_eq(result->start, 0x0202);
    buffer_free(&text);
    result = assemble_text(" org $200\n nop\ngo rts\n end go\n", ASM_DIALECT_AUTO);
    ck_assert(result->is_start_given && result->start == 0x0201);
}
END_TEST

static const struct {
    AsmDialect dialect;
    const char *line, *kinds; /* A letter of "lmdnr0s.c" a token. */
} COLOURED[] = {
    {ASM_DIALECT_CA65, "@go: lda (ptr),y ; it's", "l.m.n..rc"},
    {ASM_DIALECT_CA65, " .byte \"a;b\", %101, $FF\nnext", "ds.0.0"},
    {ASM_DIALECT_CA65, "N = 7 .mod 2", "l.0d0"},
    {ASM_DIALECT_AS65, "text db 'a'", "lds"},
    {ASM_DIALECT_MOS, "GO LDA #'A  LOAD IT", "lm.sc"},
    {ASM_DIALECT_ACME, " inx : !byte 1", "m.d0"},
};

START_TEST(a_line_is_classified_for_colouring)
{
    AsmToken tokens[16];
    char kinds[COUNT_OF(tokens) + 1] = {0};
    const size_t count =
        asm_highlight(COLOURED[_i].dialect, COLOURED[_i].line, tokens, COUNT_OF(tokens));
    for (size_t i = 0; i < count; i++) {
        kinds[i] = "lmdnr0s.c"[tokens[i].kind];
    }
    ck_assert_str_eq(kinds, COLOURED[_i].kinds);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_mistake_is_reported_at_its_place, 0, COUNT_OF(REFUSED));
    tcase_add_test(tests, all_errors_come_at_once_and_in_the_sources_dialect);
    tcase_add_test(tests, symbols_and_lines_describe_the_program);
    tcase_add_loop_test(tests, a_line_is_classified_for_colouring, 0, COUNT_OF(COLOURED));
}
