#include "assembler/directives/including.h"

#include <string.h>

#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "assembler/sources.h"

static const struct {
    const char *name, *text;
} PACKAGES[] = {
#define WITH_CARRY(name, first, second)                                                            \
    ".macro " name " p, q\n" first "\n.ifblank q\n" second " p\n.else\n" second                    \
    " p, q\n.endif\n.endmacro\n"
    {"generic", WITH_CARRY("add", "clc", "adc")
                    WITH_CARRY("sub", "sec", "sbc") ".macro bge t\nbcs t\n.endmacro\n"
                                                    ".macro blt t\nbcc t\n.endmacro\n"
                                                    ".macro bgt t\nbeq *+4\nbcs t\n.endmacro\n"
                                                    ".macro ble t\nbeq t\nbcc t\n.endmacro\n"
                                                    ".macro bnz t\nbne t\n.endmacro\n"
                                                    ".macro bze t\nbeq t\n.endmacro\n"},
/* Only a target that lies behind is known to be near. */
#define LONG(name, opposite)                                                                       \
    ".macro j" name " t\n.if .const(*-(t))\n.if *+2-(t) <= 127 && *+2-(t) >= -127\nb" name         \
    " t\n.exitmacro\n.endif\n.endif\nb" opposite " *+5\njmp t\n.endmacro\n"
    {"longbranch", LONG("eq", "ne") LONG("ne", "eq") LONG("mi", "pl") LONG("pl", "mi")
                       LONG("cs", "cc") LONG("cc", "cs") LONG("vs", "vc") LONG("vc", "vs")},
    {"cpu", "CPU_ISET_6502 = 1\nCPU_ISET_6502X = 2\nCPU_ISET_65SC02 = 4\nCPU_ISET_65C02 = 8\n"
            "CPU_ISET_65816 = 16\nCPU_6502 = 1\nCPU_6502X = 3\nCPU_65SC02 = 5\nCPU_65C02 = "
            "13\nCPU_65816 = 21\n"},
};

/* Between quotes or angle brackets, or bare. Backslashes in it are no escapes. */
static bool read_file(Unit *unit, bool is_text, uint32_t *file)
{
    const char first = asm_peek(unit);
    const bool is_quoted = first == '"' || first == '\'' || first == '<';
    Text name = {unit->at + is_quoted, 0};
    name.size = strcspn(name.at, !is_quoted ? " \t," : first == '<' ? ">" : (char[]){first, '\0'});
    if (name.size == 0 || (is_quoted ? !name.at[name.size] : asm_follows(unit, RULE_LINKED))) {
        asm_expected(unit, "a file's name in double quotes");
        return false;
    }
    unit->at = name.at + name.size + is_quoted;
    return asm_find_source(unit, name, is_text, file);
}

void asm_do_include(Unit *unit, int argument)
{
    uint32_t file = 0;
    Frame *frame = read_file(unit, true, &file) ? asm_push_file(unit, file) : NULL;
    if (frame && argument) {
        frame->restores_context = true;
        unit->pass.context.scope = unit->label ? unit->label : asm_unnamed_scope(unit);
    }
}

static int64_t read_optional(Unit *unit, int64_t usual, int64_t highest, const char *what)
{
    return asm_accept(unit, ',') && asm_peek(unit) != ',' && !asm_at_end(unit)
               ? asm_bounded(unit, highest, what)
               : usual;
}

void asm_do_include_binary(Unit *unit, int argument)
{
    uint32_t file = 0;
    if (!read_file(unit, false, &file)) {
        return;
    }
    const Buffer *content = &unit->sources->files[file].content;
    const int64_t whole = (int64_t)content->size;
    int64_t size = argument ? read_optional(unit, -1, IMAGE_SIZE, "the size") : -1;
    const int64_t offset = read_optional(unit, 0, whole, "the offset");
    size = argument ? size : read_optional(unit, -1, whole - offset, "the size");
    size = size < 0 ? whole - offset : size;
    for (int64_t i = 0; i < MIN(size, IMAGE_SIZE + 1); i++) {
        asm_emit(unit, offset + i < whole ? content->bytes[offset + i] : 0);
    }
}

void asm_do_macro_package(Unit *unit, int argument)
{
    (void)argument;
    for (size_t i = 0; i < COUNT_OF(PACKAGES); i++) {
        if (asm_accept_text(unit, PACKAGES[i].name)) {
            asm_push_text(unit, PACKAGES[i].text);
            return;
        }
    }
    unit->result->lacks_feature = true;
    asm_expected(unit, "generic, longbranch or cpu");
}
