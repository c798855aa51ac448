#include "assembler/dialects/classic.h"

/* ---- What means the same wherever it is found ---- */

static const Spelling COMMON[] = {
    {"byte byt db dfb defb fcb dc.b ascii asc text", DO_DATA, 1},
    {"word wor dw dfw defw fdb fcw dc.w addr", DO_DATA, 2},
    {"dbyte dbyt dby", DO_DATA, 2 | DATA_BIG_ENDIAN},
    {"asciiz asciz", DO_DATA, 1 | DATA_ZERO_AFTER},
    {"fcc", DO_DELIMITED_TEXT, 0},
    {"ds rmb defs ds.b", DO_RESERVE, 1},
    {"ds.w", DO_RESERVE, 2},
    {"incbin", DO_INCLUDE_BINARY, false},
    {"org", DO_ORIGIN, 0},
    {"end", DO_END, false},
    {"equ", DO_EQUATE, 0},
    {"set", DO_SET, 0},
    {"if", DO_IF, TEST_NOT_ZERO},
    {"ifdef", DO_IF, TEST_DEFINED},
    {"ifndef", DO_IF, TEST_NOT_DEFINED},
    {"else", DO_ELSE, 0},
    {"endif", DO_END_IF, 0},
    {"macro", DO_MACRO, false},
    {"endm", DO_END_MACRO, 0},
    {"exitm", DO_EXIT_MACRO, 0},
    {"include", DO_INCLUDE, false},
    {"error", DO_MESSAGE, true},
    {"list nolist page title opt", DO_NOTHING, 0},
    {0},
};

static const Spelling PREPROCESSOR[] = {
    {"#define", DO_DEFINE, 0},
    {"#undef", DO_UNDEFINE, 0},
    {"#include", DO_INCLUDE, false},
    {"#if", DO_IF, TEST_NOT_ZERO},
    {"#ifdef #ifldef", DO_IF, TEST_DEFINED},
    {"#ifndef #ifnldef", DO_IF, TEST_NOT_DEFINED},
    {"#else", DO_ELSE, 0},
    {"#endif", DO_END_IF, 0},
    {"#error", DO_MESSAGE, true},
    {"#echo #print", DO_NOTHING, 0},
    {0},
};

static const char *const C_OPERATORS[] = {
    "||",
    "&&",
    "| or",
    "^ xor",
    "& and",
    "== = != <> eq ne",
    "< > <= >= lt gt le ge",
    "<< >> shl shr",
    "+ -",
    "* / % mod",
    NULL,
};
enum { C_OR_LEVEL = 3 };

static const char *const LEFT_TO_RIGHT[] = {"+ - * / % << >> & | ^ = == != < > <= >=", NULL};

#define CLASSIC_RULES                                                                              \
    (RULE_PLAIN_LABELS | RULE_MNEMONIC_LABELS | RULE_APOSTROPHE_TEXT | RULE_OPEN_CHARACTERS |      \
     RULE_TEXT_AS_NUMBER | RULE_NEGATIVE_DATA)

/* ---- Kingswood's AS65, and A65 ---- */

static const Spelling AS65[] = {
    {"dd", DO_DATA, 4},
    {"align", DO_ALIGN, FILL_NOTHING},
    {"code data bss zpage", DO_NAMED_SEGMENT, 0},
    {"endi", DO_END_IF, 0},
    {"incl", DO_INCLUDE, false},
    {"noopt titl", DO_NOTHING, 0},
    {"cmap struct", DO_UNSUPPORTED, 0},
    {0},
};

const Dialect ASM_AS65 = {
    .signs = "=as65 =kingswood =a65 equ",
    .directives = {AS65, COMMON},
    .operators = C_OPERATORS,
    .rules = CLASSIC_RULES | RULE_EQUALS_SETS | RULE_STAR_COMMENTS | RULE_LATE_ZERO_PAGE |
             RULE_NAMED_PARAMETERS | RULE_DOLLAR_IS_PC | RULE_NUMBER_SUFFIXES | RULE_ESCAPES |
             RULE_DOT_IN_NAMES | RULE_CUTS_DATA,
    .local_prefix = '.',
    .parameter_mark = '\\',
    .at_base = 8,
};

/* ---- vasm, with its oldstyle syntax ---- */

static const Spelling VASM[] = {
    {"dc data defm", DO_DATA, 1},
    {"da wrd", DO_DATA, 2},
    {"string", DO_DATA, 1 | DATA_ZERO_AFTER},
    {"str fcs", DO_DATA, 1 | DATA_MARK_LAST},
    {"ds dsb blk fill reserve spc bsz zmb", DO_RESERVE, 1 | FILL_00},
    {"dsw blkw", DO_RESERVE, 2 | FILL_00},
    {"align", DO_ALIGN_BITS, FILL_00},
    {"binary", DO_INCLUDE_BINARY, false},
    {"rorg phase", DO_PHASE, 0},
    {"rend dephase", DO_END_PHASE, 0},
    {"dsect", DO_VIRTUAL, 0},
    {"dend", DO_POP_SEGMENT, 0},
    {"eq", DO_EQUATE, 0},
    {"global extern xdef xref", DO_DECLARE, false},
    {"zpage", DO_DECLARE, true},
    {"ifne", DO_IF, TEST_NOT_ZERO},
    {"ifeq", DO_IF, TEST_ZERO},
    {"ifgt", DO_IF, TEST_POSITIVE},
    {"ifge", DO_IF, TEST_NOT_NEGATIVE},
    {"iflt", DO_IF, TEST_NEGATIVE},
    {"ifle", DO_IF, TEST_NOT_POSITIVE},
    {"ifd", DO_IF, TEST_DEFINED},
    {"ifnd", DO_IF, TEST_NOT_DEFINED},
    {"el", DO_ELSE, 0},
    {"ei fi", DO_END_IF, 0},
    {"mac", DO_MACRO, false},
    {"endmac endmacro", DO_END_MACRO, 0},
    {"exitmacro", DO_EXIT_MACRO, 0},
    {"rept repeat", DO_REPEAT, 0},
    {"endr endrep endrepeat", DO_END_LOOP, 0},
    {"fail", DO_MESSAGE, true},
    {"assert", DO_ASSERT, 0},
    {"cpu", DO_CPU, CPU_BY_NAME},
    {"nam ttl subttl echo", DO_NOTHING, 0},
    {0},
};

static const char *const VASM_OPERATORS[] = {
    "||", "&&", "== = != <>", "< > <= >=", "+ -", "* / %", "|", "^", "&", "<< >>", NULL,
};

const Dialect ASM_VASM = {
    .signs = "=vasm =vasm6502_oldstyle =dotdir .dsect .blk",
    .directives = {VASM, COMMON},
    .operators = VASM_OPERATORS,
    .rules = CLASSIC_RULES | RULE_OPTIONAL_PREFIX | RULE_STAR_COMMENTS | RULE_LATE_ZERO_PAGE |
             RULE_ESCAPES | RULE_DOUBLED_QUOTES | RULE_DOLLAR_IS_PC | RULE_NUMBER_SUFFIXES |
             RULE_DOLLAR_LABELS | RULE_COLON_LABELS | RULE_TRUE_IS_ALL_ONES | RULE_PC_PER_ITEM,
    .directive_prefix = '.',
    .local_prefix = '.',
    .parameter_mark = '\\',
    .at_base = 8,
    .ampersand_base = 16,
};

/* ---- Michal Kowalski's simulator ---- */

static const Spelling KOWALSKI[] = {
    {"dd", DO_DATA, 2 | DATA_BIG_ENDIAN},
    {"str string", DO_DATA, 1 | DATA_LENGTH_BEFORE},
    {"rs", DO_RESERVE, 1},
    {"dcb", DO_RESERVE, 1 | FILL_00},
    {"start", DO_START, 0},
    {".=", DO_SET, 0},
    {"repeat rept", DO_REPEAT, 0},
    {"endr", DO_END_LOOP, 0},
    {"io_area io_wnd rom_area", DO_NOTHING, 0},
    {0},
};

const Dialect ASM_KOWALSKI = {
    .signs = "=kowalski .start .rs .io_area .db .dw",
    .directives = {KOWALSKI, COMMON},
    .operators = C_OPERATORS,
    .rules = CLASSIC_RULES | RULE_ANY_CASE | RULE_NAMED_PARAMETERS | RULE_MACRO_LOCALS,
    .selector_level = C_OR_LEVEL,
    .directive_prefix = '.',
    .local_prefix = '.',
    .parameter_mark = '%',
    .at_base = 2,
};

/* ---- The Telemark assembler ---- */

static const Spelling TASM[] = {
    {"block", DO_RESERVE, 1},
    {"fill", DO_RESERVE, 1 | FILL_FF},
    {"module", DO_ZONE, 0},
    {"locallabelchar", DO_LOCAL_PREFIX, 0},
    {"eject nopage codes nocodes sym avsym echo export lsfirst", DO_NOTHING, 0},
    {"msfirst addinstr chk #defcont", DO_UNSUPPORTED, 0},
    {0},
};

const Dialect ASM_TASM = {
    .signs = "=tasm =telemark .equ .end .db .dw .module #define #include",
    .directives = {TASM, PREPROCESSOR, COMMON},
    .operators = LEFT_TO_RIGHT,
    .rules = (CLASSIC_RULES & ~RULE_APOSTROPHE_TEXT) | RULE_ESCAPES | RULE_DOLLAR_IS_PC |
             RULE_NUMBER_SUFFIXES | RULE_CUTS_DATA | RULE_DOT_IN_NAMES | RULE_OPTIONAL_PREFIX,
    .selector_level = 1,
    .directive_prefix = '.',
    .separator = '\\',
    .zone_prefix = '_',
    .at_base = 8,
};

/* ---- mass:werk's, in the browser ---- */

static const Spelling MASSWERK[] = {
    {"byte byt db ascii text", DO_DATA, 1},
    {"word dw", DO_DATA, 2},
    {"dbyte dbyt", DO_DATA, 2 | DATA_BIG_ENDIAN},
    {"fill", DO_RESERVE, 1 | FILL_00},
    {"align", DO_ALIGN, FILL_NOTHING},
    {"org", DO_ORIGIN, 0},
    {"equ", DO_EQUATE, 0},
    {"end", DO_END, false},
    {"repeat", DO_REPEAT_LINE, 0},
    {"opt page skip data", DO_NOTHING, 0},
    {"petscii petscr c64scr petstart", DO_UNSUPPORTED, 0},
    {0},
};

const Dialect ASM_MASSWERK = {
    .signs = "=masswerk =werk",
    .directives = {MASSWERK},
    .operators = LEFT_TO_RIGHT,
    .rules = CLASSIC_RULES | RULE_INDENTED_LABELS | RULE_ANY_CASE | RULE_DIGITS_GIVE_WIDTH |
             RULE_STAR_IS_ZERO_PAGE | RULE_ORIGIN_EQUALS | RULE_BLANK_LISTS | RULE_HASH_IN_DATA |
             RULE_COLON_LABELS | RULE_CUTS_DATA,
    .directive_prefix = '.',
    .at_base = 8,
    .ampersand_base = 16,
};

/* ---- MOS Technology's cross-assembler, and the resident ones after it ---- */

static const Spelling MOS[] = {
    {"lib file fil", DO_INCLUDE, false},
    {"pag skip ski option", DO_NOTHING, 0},
    {0},
};

const Dialect ASM_MOS = {
    .signs = ".opt .skip .ski .pag .dbyte .wor .end",
    .directives = {MOS, COMMON},
    .operators = LEFT_TO_RIGHT,
    .rules = CLASSIC_RULES | RULE_INDENTED_LABELS | RULE_ANY_CASE | RULE_BARE_COMMENTS |
             RULE_STAR_COMMENTS | RULE_DOUBLED_QUOTES | RULE_CUTS_DATA,
    .selector_level = 1,
    .directive_prefix = '.',
    .at_base = 8,
};

/* ---- 6502asm and Easy 6502, in the browser ---- */

static const Spelling EASY6502[] = {
    {"dcb", DO_DATA, 1},
    {"define", DO_DEFINE, 0},
    {0},
};

const Dialect ASM_EASY6502 = {
    .signs = "=easy6502 =6502asm =6502js dcb",
    .directives = {EASY6502},
    .operators = LEFT_TO_RIGHT,
    .rules =
        RULE_MNEMONIC_LABELS | RULE_DIGITS_GIVE_WIDTH | RULE_LABELS_ARE_WIDE | RULE_FIXED_START,
    .selector_level = 1,
};

/* ---- DASM ---- */

static const Spelling DASM[] = {
    {"dc", DO_DATA, 1},
    {"long dc.l", DO_DATA, 4},
    {"hex", DO_HEX, 0},
    {"ds ds.b", DO_RESERVE, 1 | FILL_00},
    {"ds.w", DO_RESERVE, 2 | FILL_00},
    {"align", DO_ALIGN, FILL_00},
    {"rorg", DO_PHASE, 0},
    {"rend", DO_END_PHASE, 0},
    {"seg", DO_SEGMENT, false},
    {"seg.u", DO_SEGMENT, true},
    {"end", DO_END, true},
    {"subroutine", DO_ZONE, 0},
    {"ifconst", DO_IF, TEST_DEFINED},
    {"ifnconst", DO_IF, TEST_NOT_DEFINED},
    {"eif", DO_END_IF, 0},
    {"mac", DO_MACRO, false},
    {"mexit", DO_EXIT_MACRO, 0},
    {"repeat", DO_REPEAT, 0},
    {"repend", DO_END_LOOP, 0},
    {"#include", DO_INCLUDE, false},
    {"err", DO_MESSAGE, true},
    {"processor", DO_CPU, CPU_BY_NAME},
    {"echo", DO_NOTHING, 0},
    {"dv eqm incdir", DO_UNSUPPORTED, 0},
    {0},
};

const Dialect ASM_DASM = {
    .signs = "=dasm seg.u repend ifconst ifnconst",
    .directives = {DASM, COMMON},
    .operators = C_OPERATORS,
    .rules = (CLASSIC_RULES & ~RULE_APOSTROPHE_TEXT) | RULE_OPTIONAL_PREFIX | RULE_LATE_ZERO_PAGE |
             RULE_DOT_IS_PC | RULE_HASH_IN_DATA | RULE_ZERO_IS_OCTAL | RULE_DOLLAR_LABELS |
             RULE_C_COMMENTS,
    .directive_prefix = '.',
    .zone_prefix = '.',
    .parameter_mark = '{',
};

/* ---- xa ---- */

static const Spelling XA[] = {
    {"byt byte asc aasc", DO_DATA, 1},
    {"word", DO_DATA, 2},
    {"dsb", DO_RESERVE, 1 | FILL_00},
    {"align", DO_ALIGN, FILL_00},
    {".( block", DO_BLOCK, false},
    {".) bend", DO_END_SCOPE, 0},
    {"end", DO_NOTHING, 0},
    {"bin text data bss zero", DO_UNSUPPORTED, 0},
    {0},
};

const Dialect ASM_XA = {
    .signs = "=xa =xa65 .dsb .asc",
    .directives = {XA, PREPROCESSOR},
    .operators = C_OPERATORS,
    .rules = RULE_PLAIN_LABELS | RULE_INDENTED_LABELS | RULE_APOSTROPHE_TEXT | RULE_TEXT_AS_NUMBER |
             RULE_NEGATIVE_DATA | RULE_C_COMMENTS | RULE_SLASH_COMMENTS | RULE_BANG_IS_WIDE |
             RULE_CARET_ESCAPES | RULE_CONTINUED_LINES,
    .selector_level = 1,
    .directive_prefix = '.',
    .separator = ':',
    .ampersand_base = 8,
};

/* ---- For all the other assemblers of this kind ---- */

static const Spelling GENERIC[] = {
    {"by tx dcb", DO_DATA, 1},
    {"define", DO_DEFINE, 0},
    {"wo", DO_DATA, 2},
    {"hex hs", DO_HEX, 0},
    {"res rs bs blk block dsb", DO_RESERVE, 1},
    {"or", DO_ORIGIN, 0},
    {"eq epz", DO_EQUATE, 0},
    {"en", DO_END, false},
    {"cpu processor setcpu cr", DO_CPU, CPU_BY_NAME},
    {"skip eject nam ttl titl subttl tf lf", DO_NOTHING, 0},
    {0},
};

const Dialect ASM_GENERIC = {
    .signs = "",
    .directives = {GENERIC, AS65, PREPROCESSOR, COMMON},
    .operators = C_OPERATORS,
    .rules = CLASSIC_RULES | RULE_INDENTED_LABELS | RULE_ANY_CASE | RULE_OPTIONAL_PREFIX |
             RULE_BARE_COMMENTS | RULE_STAR_COMMENTS | RULE_SLASH_COMMENTS | RULE_DOUBLED_QUOTES |
             RULE_DOLLAR_IS_PC | RULE_NUMBER_SUFFIXES | RULE_LATE_ZERO_PAGE | RULE_DOLLAR_LABELS |
             RULE_NAMED_PARAMETERS | RULE_BRANCH_ALIASES | RULE_DOT_IN_NAMES | RULE_QUERY_IN_NAMES |
             RULE_ORIGIN_EQUALS | RULE_DOLLAR_IN_NAMES | RULE_CUTS_DATA,
    .selector_level = C_OR_LEVEL,
    .directive_prefix = '.',
    .local_prefix = '.',
    .parameter_mark = '\\',
    .at_base = 8,
};
