/* A dialect is a table: how one assembler spells its directives, and the rules that it follows. */
#ifndef KIMLAB_ASSEMBLER_DIALECT_H
#define KIMLAB_ASSEMBLER_DIALECT_H

#include "assembler/request.h"

/* What a directive does. The comments give the meaning of its Spelling's `argument`. */
typedef enum {
    DO_NOTHING, /* It steers a listing or an output file. */
    DO_UNSUPPORTED,

    DO_DATA, /* The size of an item, and DataStyle flags. */
    DO_DELIMITED_TEXT,
    DO_HEX,
    DO_RESERVE,    /* The size of an item, and a Filling. */
    DO_ALIGN,      /* A Filling. */
    DO_ALIGN_BITS, /* A Filling. The operand is a power of two. */
    DO_ALIGN_MASK,
    DO_INCLUDE_BINARY, /* Whether the size comes before the offset. */
    DO_CHARACTER_MAP,
    DO_ENCODING,
    DO_CHARACTER_RANGE,
    DO_ESCAPE,

    DO_ORIGIN,
    DO_RELOCATABLE,
    DO_PHASE,
    DO_END_PHASE,
    DO_SEGMENT,       /* Whether it only reserves space. */
    DO_NAMED_SEGMENT, /* The directive is the segment's name. */
    DO_PUSH_SEGMENT,
    DO_POP_SEGMENT,
    DO_VIRTUAL,
    DO_SECTION,
    DO_PLACE_SECTION,
    DO_START,
    DO_END, /* Whether it ends only the current file. */

    DO_EQUATE,
    DO_SET,
    DO_ADDRESS,
    DO_DECLARE, /* Whether the names are in zero page. */
    DO_WEAK,    /* On or off. */
    DO_PROCEDURE,
    DO_SCOPE,
    DO_BLOCK, /* Whether it is left out when nothing refers to it. */
    DO_END_SCOPE,
    DO_ZONE,
    DO_RECORD, /* A RecordKind. */
    DO_END_RECORD,
    DO_TAG,
    DO_TEMPLATE,
    DO_END_TEMPLATE,
    DO_INSTANCE,

    DO_IF,      /* A Test. */
    DO_ELSE_IF, /* A Test. */
    DO_ELSE,
    DO_END_IF,
    DO_CLOSE_BRACE,
    DO_MACRO, /* Whether its labels belong to the caller's scope, whatever the dialect's rule. */
    DO_END_MACRO,
    DO_EXIT_MACRO,
    DO_DELETE_MACRO,
    DO_LOCAL,
    DO_MACRO_PACKAGE,
    DO_DEFINE,
    DO_UNDEFINE,
    DO_REPEAT,
    DO_REPEAT_LINE,
    DO_FOR,
    DO_WHILE,
    DO_END_LOOP,
    DO_INCLUDE, /* Whether the label in front becomes its scope. */
    DO_COMMENT,
    DO_END_COMMENT,

    DO_MESSAGE,    /* Whether it is an error. */
    DO_MESSAGE_IF, /* Whether it is an error. */
    DO_ASSERT,
    DO_CPU, /* An AsmCpu, or CPU_BY_NAME. */
    DO_FEATURE,
    DO_CASE,
    DO_LOCAL_PREFIX,
    ACTION_COUNT,
} Action;

enum { ITEM_SIZE_MASK = 7, CPU_BY_NAME = -1 };

typedef enum {
    DATA_BIG_ENDIAN = 1 << 3,
    DATA_ZERO_AFTER = 1 << 4,
    DATA_LENGTH_BEFORE = 1 << 5,
    DATA_MARK_LAST = 1 << 6, /* Bit 7 of the last byte is set. */
    DATA_LOW_BYTES = 1 << 7,
    DATA_HIGH_BYTES = 1 << 8,
    DATA_BANK_BYTES = 1 << 9,
    DATA_LESS_ONE = 1 << 10, /* Addresses for RTS. */
    DATA_UNMAPPED = 1 << 11, /* The character map does not apply. */
} DataStyle;

/* What reserved space holds when the source gives no value. */
typedef enum { FILL_NOTHING = 0, FILL_00 = 1 << 3, FILL_FF = 1 << 4 } Filling;

typedef enum { RECORD_STRUCT, RECORD_UNION, RECORD_ENUM } RecordKind;

typedef enum {
    TEST_NOT_ZERO,
    TEST_ZERO,
    TEST_POSITIVE,
    TEST_NOT_POSITIVE,
    TEST_NEGATIVE,
    TEST_NOT_NEGATIVE,
    TEST_DEFINED,
    TEST_NOT_DEFINED,
    TEST_BLANK,
    TEST_NOT_BLANK,
    TEST_CONSTANT,
    TEST_NOT_CONSTANT,
    TEST_USED,
    TEST_NOT_USED,
    TEST_6502,
    TEST_65C02,
    TEST_NEVER,
} Test;

typedef struct {
    /* In lower case, with blanks between them. One that starts with a letter or a digit takes the
     * dialect's prefix. NULL ends a table. */
    const char *names;
    Action action;
    int argument;
} Spelling;

/* The rules that a dialect follows, as bits. ca65's .feature changes some of them. */
typedef uint64_t Rules;
#define RULE(number) ((Rules)1 << (number))

#define RULE_PLAIN_LABELS RULE(0)       /* A label in the first column needs no colon. */
#define RULE_INDENTED_LABELS RULE(1)    /* Nor does one further in. */
#define RULE_ANY_CASE RULE(2)           /* Names are the same in either letter case. */
#define RULE_MNEMONIC_LABELS RULE(3)    /* A mnemonic may be a label or a macro. */
#define RULE_OPTIONAL_PREFIX RULE(4)    /* Directives work without their dot too. */
#define RULE_BARE_COMMENTS RULE(5)      /* What follows the operand is a comment. */
#define RULE_STAR_COMMENTS RULE(6)      /* So is a line with * in its first column. */
#define RULE_C_COMMENTS RULE(7)         /* Between slash-star and star-slash. */
#define RULE_SLASH_COMMENTS RULE(8)     /* After two slashes. */
#define RULE_BRACES RULE(9)             /* Blocks stand between { and }. */
#define RULE_ESCAPES RULE(10)           /* \n and its like. */
#define RULE_DOUBLED_QUOTES RULE(11)    /* 'IT''S' */
#define RULE_APOSTROPHE_TEXT RULE(12)   /* 'TEXT' */
#define RULE_OPEN_CHARACTERS RULE(13)   /* 'A */
#define RULE_TEXT_AS_NUMBER RULE(14)    /* LDA #"A" */
#define RULE_DOLLAR_IS_PC RULE(15)      /* JMP $+3 */
#define RULE_DOT_IS_PC RULE(16)         /* JMP .+3 */
#define RULE_NUMBER_SUFFIXES RULE(17)   /* 101b, 17q; 0FFh is read everywhere. */
#define RULE_ZERO_IS_OCTAL RULE(18)     /* 017 */
#define RULE_DIGITS_GIVE_WIDTH RULE(19) /* LDA $0010 is absolute. */
#define RULE_LATE_ZERO_PAGE RULE(20)    /* A name that is defined further on can be zero page. */
#define RULE_LABELS_ARE_WIDE RULE(21)   /* No label is zero page. */
#define RULE_NEGATIVE_DATA RULE(22)     /* LDA #-1 */
#define RULE_CUTS_DATA RULE(23)         /* LDA #$1234 takes the low byte, with a warning. */
#define RULE_FORCE_RANGE RULE(24)       /* The same without one. */
#define RULE_LINKED RULE(25)            /* Segments are placed as ld65 does it. */
#define RULE_ORIGIN_PER_SEGMENT RULE(26)
#define RULE_COLON_LABELS RULE(27)     /* Unnamed labels are : and are reached by :+ and :-- */
#define RULE_SIGN_LABELS RULE(28)      /* They are + and -, and ++ is the next but one. */
#define RULE_SIGN_RUN_LABELS RULE(29)  /* They are runs of + or -, and ++ is the next ++. */
#define RULE_DOLLAR_LABELS RULE(30)    /* 1$ is a local label. */
#define RULE_DOTTED_SCOPES RULE(31)    /* outer.inner, where others have outer::inner. */
#define RULE_MACRO_SCOPES RULE(32)     /* Each call of a macro has its own labels. */
#define RULE_MACRO_LOCALS RULE(33)     /* Each has its own local labels. */
#define RULE_NAMED_PARAMETERS RULE(34) /* A parameter is used by its bare name. */
#define RULE_VALUE_PARAMETERS                                                                      \
    RULE(35) /* A parameter is a symbol that gets the argument's value.                            \
              */
#define RULE_CARET_IS_POWER RULE(36)
#define RULE_BRACKET_INDIRECT RULE(37)  /* LDA [ptr],Y */
#define RULE_SIZE_PREFIXES RULE(38)     /* LDA a:$10 */
#define RULE_BANG_IS_WIDE RULE(39)      /* LDA !$10 */
#define RULE_STAR_IS_ZERO_PAGE RULE(40) /* LDA *$10 */
#define RULE_BANG_INVERTS RULE(41)      /* ! works on bits. */
#define RULE_TRUE_IS_ALL_ONES RULE(42)
#define RULE_BRANCH_ALIASES RULE(43) /* BLT and BGE. */
#define RULE_AT_IN_NAMES RULE(44)
#define RULE_DOLLAR_IN_NAMES RULE(45)
#define RULE_DOT_IN_NAMES RULE(46)
#define RULE_QUERY_IN_NAMES RULE(47)
#define RULE_FIXED_START RULE(48)     /* Bytes before the first origin go to 0200, not 0000. */
#define RULE_CONTINUED_LINES RULE(49) /* A backslash at the end joins the next line on. */
#define RULE_PC_PER_ITEM RULE(50)     /* In a list of data, * is the address of each item. */
#define RULE_ORIGIN_EQUALS RULE(51)   /* .ORG = $0200 */
#define RULE_LISTS RULE(52)           /* (1, 2, 3) is a value. */
#define RULE_HASH_IN_DATA RULE(53)    /* .BYTE #1 */
#define RULE_BLANK_LISTS RULE(54)     /* .BYTE 1 2 3 */
#define RULE_ROUNDS_DOWN RULE(55)     /* -7/2 is -4. */
#define RULE_CARET_ESCAPES RULE(56)   /* "^m" is RETURN. */
#define RULE_EQUALS_SETS RULE(57)     /* N = N + 1 */

enum { DIALECT_TABLE_LIMIT = 4 };

typedef struct {
    const char *signs; /* Words that speak for it. One with a leading = is the assembler's name. */
    const Spelling *directives[DIALECT_TABLE_LIMIT]; /* The earlier table wins. */
    const char *const *operators; /* Binary ones, a string a level, the loosest first; NULL ends. */
    Rules rules;
    unsigned selector_level; /* < and > take in operators from this level up; 0 for none. */
    char directive_prefix;
    char separator;      /* Between statements on one line. */
    char local_prefix;   /* Of labels that are known as far as the next ordinary label. */
    char zone_prefix;    /* Of labels that are known as far as the next zone directive. */
    char parameter_mark; /* The \ of \1, the % of %1, or the { of {1}. */
    uint8_t at_base, ampersand_base; /* Of numbers that start with @ and &; 0 for none. */
} Dialect;

/* Steps through a list with blanks between its words:
 *     for (size_t size = 0; asm_next_listed(&list, &size);) */
bool asm_next_listed(const char **list, size_t *size);

/* In any letter case; the list is in lower case. */
bool asm_is_listed(const char *list, const char *word, size_t size);

#endif
