/* Each dialect is recognised by itself, and follows its own rules. The bytes are worked out from
 * the rules in docs/assembler.md; test_peers.c covers the assemblers that can be installed. */
#include "assembler/harness.h"

static const struct {
    AsmDialect dialect;
    const char *source, *bytes;
} CASES[] = {
    {ASM_DIALECT_CA65, ".segment \"STARTUP\"\n nop\n.code\n rts\n", "0200: EA 60"},
    {ASM_DIALECT_CA65, ".zeropage\nget: lda $1234\n.code\n inc get+1\n",
     "0000: AD 34 12 0200: E6 01"},
    {ASM_DIALECT_CA65, ".zeropage\np: .word 0\n.code\n inc p\n", "0200: E6 00"},
    {ASM_DIALECT_CA65, ".zeropage\n.org $10\nn: .res 1\n.code\n.org $300\n inc n\n.res 1\n rts\n",
     "0300: E6 10 0303: 60"},
    {ASM_DIALECT_CA65, ".segment \"VARS\": zeropage\nn: .res 1\n.code\n inc n\n", "0200: E6 00"},
    {ASM_DIALECT_CA65, ".macro far\n.org $400\n nop\n.endmacro\n.org $300\n far\n rts\n",
     "0400: EA 60"},
    {ASM_DIALECT_CA65, "\xEF\xBB\xBF nop ; one\r rts\r\x1A junk", "0200: EA 60"},
    {ASM_DIALECT_CA65, ".linecont +\n.byte 1, \\\n 2\n", "0200: 01 02"},
    {ASM_DIALECT_CA65_LOOSE, ".segment \"CODE\"\nloop lda #\"A\"\n cmp #'B\n bne loop\n.res 1, 7\n",
     "0200: A9 41 C9 42 D0 FA 07"},

    {ASM_DIALECT_64TASS, "*=$10\nn .word ?\n*=$200\nGo lda #-1\n sta N\n jmp go\n",
     "0200: A9 FF 85 10 4C 00 02"},

    {ASM_DIALECT_AS65, " zpage\n org $20\np ds 2\n code\n org $200\n lda p+1\n", "0200: A5 21"},
    {ASM_DIALECT_AS65,
     " bss\n org $10\nn ds 2\nm ds 1\n code\n org $200\ngo lda m\n ldx #lo go\n ldy #hi(go)\n db "
     "\"a\\r\",2#101\n end go\n",
     "0200: A5 12 A2 00 A0 02 61 0D 05"},
    {ASM_DIALECT_AS65,
     "put macro what\nw\\? lda #what\n bne w\\?\n ldx #\\1\n endm\n org $200\n put 1\n put 2\n",
     "0200: A9 01 D0 FC A2 01 A9 02 D0 FC A2 02"},
    {ASM_DIALECT_AS65,
     "on equ 1\n org $200\n if on = 1\n lda late\n else\n brk\n endif\nlate equ 5\n",
     "0200: A5 05"},
    {ASM_DIALECT_AS65,
     "* A65\n ORG $200\nDATA FCB HIGH END, LOW END\n FCC /HI/\n RMB 1\nEND FDB DATA\n END\n",
     "0200: 02 05 48 49 0205: 00 02"},

    {ASM_DIALECT_AS65,
     " org $200\nn = 1\nn = n + 1\n db n, lo p\n lda z\np = q + 1\nq = e\ne db n\nz = 5\n",
     "0200: 02 05 A5 05 02"},

    {ASM_DIALECT_VASM, " .org $200\ninc: inc $10\n jsr inc\n.l: bne .l\n .asciiz \"a\"\n",
     "0200: E6 10 20 00 02 D0 FE 61 00"},
    {ASM_DIALECT_VASM,
     "; for vasm\n org $200\nand lda late\n1$ bne 1$\n jmp and\n byte 1+1<<2\n blk 2,7\nlate = 3\n",
     "0200: A5 03 D0 FE 4C 00 02 05 07 07"},
    {ASM_DIALECT_VASM,
     " .dsect\n .org $10\nn: .blk 2\n .dend\n .macro m,v\nx\\@: lda #\\v\n .endm\n .org $200\n m "
     "n\n m 2\n",
     "0200: A9 10 A9 02"},

    {ASM_DIALECT_KOWALSKI,
     " .ORG $200\n .START Go\ngo LDA #@101\n.l BNE .l\n .STR \"ab\"\n .DD $1234\n .RS 1\n .DB "
     "[1+2]*3, >go+$100\n",
     "0200: A9 05 D0 FE 02 61 62 12 34 020A: 09 03"},
    {ASM_DIALECT_KOWALSKI,
     "m .MACRO v\n.l LDA #v*2\n LDX #%1\n BNE .l\n .ENDM\n *= $200\n m 1+1\n m 3\n .DB 0\n",
     "0200: A9 04 A2 02 D0 FA A9 06 A2 03 D0 FA 00"},

    {ASM_DIALECT_TASM,
     "#define TWO(a) lda #a\\ ldx #a\nn .equ 10h\n .org $200\ngo TWO(1)\n lda late\n .db 1+2*3, "
     "101b, go>>8\n .text \"a\\n\"\n .dw $\nlate .equ 3\n .end\n",
     "0200: A9 01 A2 01 AD 03 00 09 05 02 61 0A 0C 02"},
    {ASM_DIALECT_TASM,
     "#define EQU .EQU\nn EQU 5\n .org $200\n .module a\n_l bne _l\n .module b\n_l bne _l\n .block "
     "1\n .fill 1\n .byte n\n .end\n",
     "0200: D0 FE D0 FE 0205: FF 05"},

    {ASM_DIALECT_MASSWERK,
     ".ORG = $200\nGO LDA *LATE\n LDA $0010\n! BNE !-\n LDA #'A\n .BYTE 1+2*3\n .REPEAT 2 "
     "NOP\nLATE = 3\n.END\n",
     "0200: A5 03 AD 10 00 D0 FE A9 41 09 EA EA"},

    {ASM_DIALECT_MOS,
     " .PAGE 'IT''S'\n .OPT LIST\n *=0\nP *=*+2  THE POINTER\nN *=*+1\n *=$200\nGO LDA N  DON'T "
     "WAIT\n ASL A  TWICE\n INX  AND ONE MORE\n"
     " CMP #';  A SEMICOLON\n STA (P),Y - STORE IT\n .BYT 'IT''S',@17\n .DBYTE GO\n .WOR GO+1*2\n "
     ".END\n",
     "0200: A5 02 0A E8 C9 3B 91 00 49 54 27 53 0F 02 00 02 04"},
    {ASM_DIALECT_MOS, " *=$200\n GO LDA #'  ;BLANK\n NOP WAIT\n BNE GO\n .BYTE 'A,'B\n .END\n",
     "0200: A9 20 EA D0 FB 41 42"},

    {ASM_DIALECT_MOS, " *=$200\nGO RTS  =DONE\nINC INC GO  ONE MORE\n LDA #GO\n .END\n",
     "0200: 60 EE 00 02 A9 00"},
    {ASM_DIALECT_MOS, " *=$200\nGO LDX #3 3 TIMES\nL DEX\n BNE L\n .END\n", "0200: A2 03 CA D0 FD"},
    {ASM_DIALECT_AS65, "Port equ 5\n code\n org $200\ngo lda PORT\n", "0200: A5 05"},
    {ASM_DIALECT_MASSWERK, "* = $200\nGO .BYTE 1 $02 #3\n.END\n", "0200: 01 02 03"},
    {ASM_DIALECT_TASM, "Port .equ 5\n .org $200\ngo lda PORT\n .end\n", "0200: A5 05"},

    {ASM_DIALECT_EASY6502,
     "define port $10\nstart:\n lda port\n lda $0010\n dcb 1,$02\n*=$10\nn: dcb 5\n*=$300\n lda "
     "n\n",
     "0010: 05 0200: A5 10 AD 10 00 01 02 0300: AD 10 00"},

    {ASM_DIALECT_GENERIC, " .CR 6502\n .OR $200\nN .EQ 5\nGO LDA N  LOAD IT\n .HS 01FF\n DFB 3\n",
     "0200: A5 05 01 FF 03"},
};

START_TEST(a_source_is_recognised_and_assembled)
{
    const AsmResult *result = assemble_text(CASES[_i].source, ASM_DIALECT_AUTO);
    ck_assert_msg(result->error_count == 0, "%s", diagnostics_of(result));
    ck_assert_str_eq(ASM_DIALECT_NAMES[result->dialect], ASM_DIALECT_NAMES[CASES[_i].dialect]);
    ck_assert_str_eq(bytes_of(result), CASES[_i].bytes);
}
END_TEST

START_TEST(a_source_that_two_dialects_read_differently_gets_a_warning)
{
    static const char SOURCE[] = " *=$200\ngo lda late\nlate = 3\n";
    assert_contains(diagnostics_of(assemble_text(SOURCE, ASM_DIALECT_AUTO)), "with other bytes");
    const AsmResult *result = assemble_text(SOURCE, ASM_DIALECT_MOS);
    ck_assert_str_eq(diagnostics_of(result), "");
    ck_assert_str_eq(bytes_of(result), "0200: AD 03 00");
    result =
        assemble_text("; built with 64tass\n *=$200\ngo lda late\nlate = 3\n", ASM_DIALECT_AUTO);
    ck_assert_str_eq(diagnostics_of(result), "");
    ck_assert_str_eq(bytes_of(result), "0200: A5 03");
}
END_TEST

START_TEST(a_layout_places_copies_and_names_segments)
{
    write_text("in.s",
               ".import __DATA_LOAD__, __RAM_LAST__, TOP\n.word __DATA_LOAD__, __RAM_LAST__, TOP, "
               "n\n.res 1\n.data\nn: .byte 7\n.segment \"VECTORS\"\n.word n\n");
    write_text("in.cfg", "SYMBOLS { TOP: type = weak, value = $1000 + 2; }\n"
                         "MEMORY { ROM: start $2000 size $100 fillval $FF file \"a.bin\"; # \"odd\n"
                         " RAM: start = %S, size = TOP - %S, file = \"\", define = yes; }\n"
                         "SEGMENTS { CODE: load = ROM; DATA: load = ROM, run = RAM, define = yes;\n"
                         " VECTORS: load = ROM, offset = $FA; }\n");
    const AsmRequest request = {.path = "in.s", .layout_path = "in.cfg"};
    const AsmResult *result = assemble_request(request);
    ck_assert_str_eq(diagnostics_of(result), "");
    ck_assert_str_eq(bytes_of(result), "2000: 09 20 01 02 02 10 00 02 FF 07 20FA: 00 02");
    write_text("in.s", ".res $101\n.segment \"OTHER\"\n nop\n");
    const char *messages = diagnostics_of(assemble_request(request));
    assert_contains(messages, "in.cfg:4:");
    assert_contains(messages, "CODE overflows ROM by 1 bytes");
    assert_contains(messages, "in.s:2:1: error: nothing says where the segment OTHER belongs");
}
END_TEST

START_TEST(definitions_and_folders_come_from_the_request)
{
    shell("mkdir lib sub; printf ABCD > lib/data.bin; echo '.include \"inner.inc\"' > "
          "sub/outer.inc; echo '.byte ON, N' > sub/inner.inc");
    write_text("in.s", ".include \"sub\\outer.inc\"\n.incbin \"data.bin\", 1, 2\n");
    AsmRequest request = {.path = "in.s",
                          .definitions = (const char *[]){"ON", "N=0x1F", NULL},
                          .include_folders = (const char *[]){"nowhere", "lib", NULL}};
    const AsmResult *result = assemble_request(request);
    ck_assert_str_eq(bytes_of(result), "0200: 01 1F 42 43");
    ck_assert_uint_eq(result->file_count, 4);
    ck_assert_str_eq(result->files[2], "sub/inner.inc");
    request.definitions = (const char *[]){"ON", "N=1 2", NULL};
    assert_contains(diagnostics_of(assemble_request(request)), "correct -D N=1 2");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_source_is_recognised_and_assembled, 0, COUNT_OF(CASES));
    tcase_add_test(tests, a_source_that_two_dialects_read_differently_gets_a_warning);
    tcase_add_test(tests, a_layout_places_copies_and_names_segments);
    tcase_add_test(tests, definitions_and_folders_come_from_the_request);
}
