/* The state of assembling one source in one dialect. Every pass reads the whole source again, with
 * the values that the pass before found, until nothing changes. */
#ifndef KIMLAB_ASSEMBLER_UNIT_H
#define KIMLAB_ASSEMBLER_UNIT_H

#include "assembler/arena.h"
#include "assembler/dialect.h"
#include "assembler/mnemonics.h"
#include "assembler/result.h"

/* docs/assembler.md states these. Work and memory count over all passes. */
enum {
    ASM_NESTING_LIMIT = 256,
    ASM_PASS_LIMIT = 30,
    ASM_STATEMENT_LIMIT = 4000000,
    ASM_WORK_LIMIT_BYTES = 128 << 20,
    ASM_LINE_LIMIT_BYTES = 16 << 10,
    ASM_FILE_LIMIT = 256,
    ASM_SEGMENT_LIMIT = 250,
    ASM_PARAMETER_LIMIT = 64,
};

enum { DEFAULT_ORIGIN = 0x0200, BUCKET_COUNT = 1 << 14, OPERATOR_LIMIT = 48 };

typedef struct {
    const char *at;
    size_t size;
} Text;

/* A piece of a line, without its comment. */
typedef struct {
    const char *text;
    AsmPlace place;
} Statement;

typedef struct {
    Statement *statements;
    size_t count;
} Body;

/* Each spelling is stored once, with all that it can stand for. */
typedef struct Name {
    const char *text;
    size_t size;
    struct Name *same_hash;
    struct Name *lower_case; /* It holds the directive and the mnemonic. */
    const Spelling *directive;
    Mnemonic *mnemonic;
    struct Macro *macro, *define;
} Name;

typedef struct {
    const Name *name;
    Text text;
} Parameter;

typedef struct Macro {
    const Name *name;
    Body body;
    Text replacement;            /* In place of a body, for a define. */
    const Parameter *parameters; /* With their defaults. */
    size_t parameter_count;
    unsigned pass;
    bool shares_scope, is_expanding;
} Macro;

typedef enum { WIDTH_BY_VALUE, WIDTH_BYTE, WIDTH_WORD } Width;

enum { SEGMENT_NONE = 0, SEGMENT_MIXED = 255 };

typedef struct Value {
    int64_t number;
    const struct Value *items; /* Not NULL for a list. */
    uint32_t item_count;
    Text text;         /* For a string, `at` is not NULL. */
    uint32_t known_at; /* The step from which a one-pass assembler would know it. */
    Width width;
    uint8_t segment; /* What it is relative to, for a value that ca65 leaves to the linker. */
    bool is_unknown;
} Value;

typedef enum { SYMBOL_LABEL, SYMBOL_CONSTANT, SYMBOL_VARIABLE } SymbolKind;

/* Any symbol can be the scope of others. */
typedef struct Symbol {
    const Name *name; /* NULL for one that has only a number. */
    uint32_t number;
    struct Symbol *parent, *same_hash, *next_defined;
    const Name *spelling; /* As it was defined. */
    Value value;
    int64_t foreseen; /* What a use ahead of its definition took it for, in `foreseen_pass`. */
    unsigned foreseen_pass;
    SymbolKind kind;
    AsmPlace place;
    int64_t size_bytes;
    uint32_t count; /* Of its numbered children so far. */
    /* The last pass in which each happened; 0 for never. */
    unsigned defined_pass, strong_pass, used_pass, opened_pass, counted_pass, zero_page_pass;
    bool is_local, is_hidden, is_declared;
} Symbol;

/* Where names are looked for. */
typedef struct {
    Symbol *scope, *last_label, *zone;
} Context;

typedef struct {
    const Name *name;
    uint8_t number;       /* For Value's `segment`. */
    int64_t start;        /* Where it is loaded. */
    int64_t address;      /* Of its next byte. */
    int64_t shift;        /* From where a byte is loaded to where it runs. */
    int64_t size_bytes;   /* So far. */
    int64_t placed_bytes; /* Its size in the pass before. */
    int64_t own_pc;       /* After an .org of its own, under org_per_seg; otherwise -1. */
    uint8_t fill;
    bool is_zero_page, is_loaded, is_placed, has_origin;
    bool is_own;                   /* A section, which the source itself places. */
    bool has_content, had_content; /* Bytes other than 00, in this pass and the one before. */
    AsmPlace place, early_place;   /* Its first use, and its first byte before any origin. */
} Segment;

typedef enum { FRAME_FILE, FRAME_MACRO, FRAME_LOOP, FRAME_LINE } FrameKind;

typedef struct {
    int64_t value, step, rounds_left;
    Name *variable;
    char *counter_text; /* For ca65, whose counter is no symbol but a parameter. */
    AsmPlace place;
    const char *condition, *advance; /* Source text, for loops that are not counted. */
    const Value *items;
    bool is_until, has_begun;
} Loop;

/* A file, macro or loop that is being read. */
typedef struct {
    FrameKind kind;
    Body body;
    size_t next;
    const Macro *macro;
    Parameter *parameters; /* The arguments first, then names from .local. */
    size_t parameter_count, argument_count;
    uint32_t serial;
    AsmPlace call;
    Context outer;
    bool restores_context, ends_virtual;
    size_t condition_depth;
    Loop loop;
} Frame;

typedef enum {
    BLOCK_SCOPE,
    BLOCK_RECORD,
    BLOCK_PHASE,
    BLOCK_ZONE,
    BLOCK_IF,
    BLOCK_PLAIN
} BlockKind;

/* Something that a later directive or brace closes. */
typedef struct {
    BlockKind kind;
    RecordKind record;
    AsmPlace place;
    Context outer;
    Symbol *symbol;
    int64_t start;        /* The PC, the shift or the offset at its beginning. */
    int64_t offset, size; /* In a record. */
} Block;

typedef struct {
    char *path;
    Buffer content;
    bool is_text;
} SourceFile;

/* The files that have been read. All dialects that are tried share them. */
typedef struct {
    SourceFile files[ASM_FILE_LIMIT];
    size_t count;
} Sources;

typedef struct {
    Text spelling;
    uint8_t operation, level;
} Operator;

typedef struct {
    Symbol *symbol;
    AsmPlace place;
    bool is_indented;
} LoneLabel;

enum { CHARSET_LIMIT = 4, ESCAPE_LIMIT = 32 };

typedef struct {
    Text text;
    uint8_t codes[8];
    size_t code_count;
} Escape;

typedef struct {
    const Name *name; /* NULL for the one in force at the start. */
    uint8_t codes[256];
    Escape escapes[ESCAPE_LIMIT];
    size_t escape_count;
} Charset;

/* What starts afresh with each pass. */
typedef struct {
    Rules rules;
    AsmCpu cpu;
    char local_prefix, zone_prefix;
    Charset charsets[CHARSET_LIMIT], *charset;
    uint32_t step, serial;
    bool has_changed, has_defines, is_weak;
    size_t syntax_error_count;
    AsmPlace unknown_place; /* The first use of a symbol that is defined but has no value. */

    Context context;
    Symbol *first_defined, *last_defined;
    size_t defined_count;

    Segment *segment;
    int64_t absolute_pc; /* ca65's, after .org; otherwise -1. */
    bool has_origin, has_instruction, has_absolute_bytes;
    bool is_misplaced;  /* Bytes could not go where the source puts them. */
    bool has_own_error; /* The source itself has said that something is wrong. */

    size_t frame_count, block_count, condition_count, pushed_count;

    /* What tells whether the dialect was a good guess. */
    size_t colon_label_count, plain_label_count, bare_comment_count, lone_label_count;
    AsmPlace bare_comment_place;
    bool has_indented_lines;
    bool wants_layout;
    bool is_contested; /* Another dialect might make other bytes of it. */
} Pass;

typedef struct {
    const AsmRequest *request;
    const Dialect *dialect;
    bool is_likely;            /* The source shows some sign of the dialect. */
    bool is_trusted;           /* The dialect was asked for, or the signs leave little doubt. */
    Rules flipped_rules;       /* Where a command line may have changed the dialect. */
    size_t syntax_error_limit; /* A trial is given up beyond it. */
    AsmResult *result;
    size_t line_capacity;
    Sources *sources;
    Body bodies[ASM_FILE_LIMIT];
    Arena arena;
    size_t statement_count, work_bytes;
    bool has_met_limit;

    Name *names[BUCKET_COUNT];
    Symbol *symbols[BUCKET_COUNT];
    Symbol root;
    Operator operators[OPERATOR_LIMIT];
    size_t operator_count;
    Segment segments[ASM_SEGMENT_LIMIT];
    size_t segment_count;
    bool has_layout, had_origin;
    size_t had_defined_count;

    unsigned pass_number; /* The first is FIRST_PASS, so that "the one before" is never 0. */
    Pass pass;
    Frame frames[ASM_NESTING_LIMIT];
    Block blocks[ASM_NESTING_LIMIT];
    AsmPlace conditions[ASM_NESTING_LIMIT];
    Segment *pushed[ASM_NESTING_LIMIT];
    Segment virtuals[ASM_NESTING_LIMIT];
    LoneLabel *lone_labels;
    size_t lone_label_capacity;

    /* The statement in hand. */
    const char *line, *at;
    const char *operation; /* Where its mnemonic or directive starts. */
    AsmPlace place;
    Symbol *label;
    Name *label_name;
    const Name *directive_name;
    bool has_failed, has_complained, is_instruction;
    bool is_probing; /* An undefined name is no error. */
    unsigned expression_depth, operator_uses;
    int64_t pc_lead; /* How far the PC has moved on from what * stands for. */
    Buffer substituted, expanded, rewritten, scratch;
} Unit;

enum { FIRST_PASS = 2 };

/* In the names that .local makes up. */
#define ASM_MACRO_LOCAL_MARK "__local"

static inline bool asm_follows(const Unit *unit, Rules rule)
{
    return (unit->pass.rules & rule) != 0;
}

static inline Value asm_number(int64_t number)
{
    return (Value){.number = number};
}

#endif
