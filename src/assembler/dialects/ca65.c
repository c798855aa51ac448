#include "assembler/dialects/ca65.h"

static const Spelling DIRECTIVES[] = {
    {"byte byt", DO_DATA, 1},
    {"word addr", DO_DATA, 2},
    {"dbyt", DO_DATA, 2 | DATA_BIG_ENDIAN},
    {"faraddr", DO_DATA, 3},
    {"dword", DO_DATA, 4},
    {"literal", DO_DATA, 1 | DATA_UNMAPPED},
    {"asciiz", DO_DATA, 1 | DATA_ZERO_AFTER},
    {"lobytes", DO_DATA, 1 | DATA_LOW_BYTES},
    {"hibytes", DO_DATA, 1 | DATA_HIGH_BYTES},
    {"bankbytes", DO_DATA, 1 | DATA_BANK_BYTES},
    {"res", DO_RESERVE, 1},
    {"align", DO_ALIGN, FILL_NOTHING},
    {"incbin", DO_INCLUDE_BINARY, false},
    {"charmap", DO_CHARACTER_MAP, 0},
    {"org", DO_ORIGIN, 0},
    {"reloc", DO_RELOCATABLE, 0},
    {"segment", DO_SEGMENT, false},
    {"code data rodata bss zeropage", DO_NAMED_SEGMENT, 0},
    {"pushseg", DO_PUSH_SEGMENT, 0},
    {"popseg", DO_POP_SEGMENT, 0},
    {"end", DO_END, false},
    {"set", DO_SET, 0},
    {"import export global forceimport", DO_DECLARE, false},
    {"importzp exportzp globalzp", DO_DECLARE, true},
    {"proc", DO_PROCEDURE, 0},
    {"scope", DO_SCOPE, 0},
    {"endproc endscope", DO_END_SCOPE, 0},
    {"struct", DO_RECORD, RECORD_STRUCT},
    {"union", DO_RECORD, RECORD_UNION},
    {"enum", DO_RECORD, RECORD_ENUM},
    {"endstruct endunion endenum", DO_END_RECORD, 0},
    {"tag", DO_TAG, 0},
    {"if", DO_IF, TEST_NOT_ZERO},
    {"ifdef", DO_IF, TEST_DEFINED},
    {"ifndef", DO_IF, TEST_NOT_DEFINED},
    {"ifblank", DO_IF, TEST_BLANK},
    {"ifnblank", DO_IF, TEST_NOT_BLANK},
    {"ifconst", DO_IF, TEST_CONSTANT},
    {"ifnconst", DO_IF, TEST_NOT_CONSTANT},
    {"ifref", DO_IF, TEST_USED},
    {"ifnref", DO_IF, TEST_NOT_USED},
    {"ifp02", DO_IF, TEST_6502},
    {"ifpc02 ifpsc02", DO_IF, TEST_65C02},
    {"ifp816 ifp4510", DO_IF, TEST_NEVER},
    {"elseif", DO_ELSE_IF, TEST_NOT_ZERO},
    {"else", DO_ELSE, 0},
    {"endif", DO_END_IF, 0},
    {"macro mac", DO_MACRO, false},
    {"endmacro endmac", DO_END_MACRO, 0},
    {"exitmacro exitmac", DO_EXIT_MACRO, 0},
    {"delmacro delmac", DO_DELETE_MACRO, 0},
    {"local", DO_LOCAL, 0},
    {"macpack", DO_MACRO_PACKAGE, 0},
    {"define", DO_DEFINE, 0},
    {"undefine undef", DO_UNDEFINE, 0},
    {"repeat", DO_REPEAT, 0},
    {"endrepeat endrep", DO_END_LOOP, 0},
    {"include", DO_INCLUDE, false},
    {"error fatal", DO_MESSAGE, true},
    {"warning", DO_MESSAGE, false},
    {"assert", DO_ASSERT, 0},
    {"setcpu", DO_CPU, CPU_BY_NAME},
    {"p02", DO_CPU, ASM_CPU_6502},
    {"pc02 psc02", DO_CPU, ASM_CPU_65C02},
    {"feature", DO_FEATURE, 0},
    {"case", DO_CASE, 0},
    {"localchar", DO_LOCAL_PREFIX, 0},
    {"out list listbytes pagelen pagelength debuginfo dbg fileopt fopt autoimport smart linecont "
     "a8 i8",
     DO_NOTHING, 0},
    {"p816 p4510 a16 i16 condes constructor destructor interruptor", DO_UNSUPPORTED, 0},
    {0},
};

static const char *const OPERATORS[] = {
    "|| .or",
    "&& .and .xor",
    "= <> < > <= >=",
    "+ - | .bitor",
    "* / .mod & .bitand ^ .bitxor << .shl >> .shr",
    NULL,
};

#define CA65_RULES                                                                                 \
    (RULE_LINKED | RULE_COLON_LABELS | RULE_NAMED_PARAMETERS | RULE_SIZE_PREFIXES |                \
     RULE_C_COMMENTS | RULE_CONTINUED_LINES | RULE_PC_PER_ITEM)

#define CA65_SIGNS                                                                                 \
    "=ca65 =cc65 =cl65 =ld65 .segment .res .endproc .endmacro .setcpu .export .import .zeropage"

const Dialect ASM_CA65 = {
    .signs = CA65_SIGNS,
    .directives = {DIRECTIVES},
    .operators = OPERATORS,
    .rules = CA65_RULES,
    .directive_prefix = '.',
    .local_prefix = '@',
};

const Dialect ASM_CA65_LOOSE = {
    .signs = CA65_SIGNS,
    .directives = {DIRECTIVES},
    .operators = OPERATORS,
    .rules = CA65_RULES | RULE_PLAIN_LABELS | RULE_MNEMONIC_LABELS | RULE_APOSTROPHE_TEXT |
             RULE_OPEN_CHARACTERS | RULE_TEXT_AS_NUMBER | RULE_DOLLAR_IS_PC | RULE_NEGATIVE_DATA |
             RULE_AT_IN_NAMES | RULE_DOLLAR_IN_NAMES,
    .directive_prefix = '.',
    .local_prefix = '@',
};
