#include "assembler/dialects/acme.h"

static const Spelling DIRECTIVES[] = {
    {"byte by 8 08 text tx raw", DO_DATA, 1},
    {"word wo 16 le16", DO_DATA, 2},
    {"be16", DO_DATA, 2 | DATA_BIG_ENDIAN},
    {"24 le24", DO_DATA, 3},
    {"32 le32", DO_DATA, 4},
    {"hex h", DO_HEX, 0},
    {"fill fi", DO_RESERVE, 1 | FILL_00},
    {"skip", DO_RESERVE, 1},
    {"align", DO_ALIGN_MASK, 0},
    {"binary bin", DO_INCLUDE_BINARY, true},
    {"convtab ct", DO_ENCODING, 0},
    {"pseudopc", DO_PHASE, 0},
    {"endoffile eof", DO_END, true},
    {"set", DO_SET, 0},
    {"address addr", DO_ADDRESS, 0},
    {"zone zn", DO_ZONE, 0},
    {"if", DO_IF, TEST_NOT_ZERO},
    {"ifdef", DO_IF, TEST_DEFINED},
    {"ifndef", DO_IF, TEST_NOT_DEFINED},
    {"}", DO_CLOSE_BRACE, 0},
    {"macro", DO_MACRO, false},
    {"for", DO_FOR, 0},
    {"while do", DO_WHILE, 0},
    {"source src", DO_INCLUDE, false},
    {"error serious", DO_MESSAGE, true},
    {"warn", DO_MESSAGE, false},
    {"cpu", DO_CPU, CPU_BY_NAME},
    {"to symbollist sl initmem", DO_NOTHING, 0},
    {"pet scr scrxor xor", DO_UNSUPPORTED, 0},
    {0},
};

static const char *const OPERATORS[] = {
    "| or", "xor eor",       "& and", "= ==", "!= <> ><", "< > <= >=", "<< asl lsl >> asr >>> lsr",
    "+ -",  "* / div % mod", "^",     NULL,
};

const Dialect ASM_ACME = {
    .signs = "=acme !byte !word !text !to !zone !macro !source !fill !cpu",
    .directives = {DIRECTIVES},
    .operators = OPERATORS,
    .rules = RULE_PLAIN_LABELS | RULE_INDENTED_LABELS | RULE_BRACES | RULE_SLASH_COMMENTS |
             RULE_ESCAPES | RULE_TEXT_AS_NUMBER | RULE_DIGITS_GIVE_WIDTH | RULE_NEGATIVE_DATA |
             RULE_SIGN_RUN_LABELS | RULE_MACRO_LOCALS | RULE_VALUE_PARAMETERS |
             RULE_CARET_IS_POWER | RULE_BANG_INVERTS,
    .selector_level = 7,
    .directive_prefix = '!',
    .separator = ':',
    .local_prefix = '@',
    .zone_prefix = '.',
    .ampersand_base = 8,
};
