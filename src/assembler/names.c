#include "assembler/names.h"

#include <string.h>

static char lower_case(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? (char)(letter - 'A' + 'a') : letter;
}

Name *asm_name(Unit *unit, const char *text, size_t size)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ (uint8_t)text[i]) * 16777619U;
    }
    Name **bucket = &unit->names[(hash ^ hash >> 16) % BUCKET_COUNT];
    for (Name *name = *bucket; name; name = name->same_hash) {
        if (name->size == size && memcmp(name->text, text, size) == 0) {
            return name;
        }
    }
    Name *name = arena_new(&unit->arena, sizeof *name);
    *name =
        (Name){.text = arena_copy(&unit->arena, text, size), .size = size, .same_hash = *bucket};
    *bucket = name;
    char *lowered = arena_new(&unit->arena, size);
    for (size_t i = 0; i < size; i++) {
        lowered[i] = lower_case(text[i]);
    }
    name->lower_case = memcmp(lowered, text, size) == 0 ? name : asm_name(unit, lowered, size);
    return name;
}

Name *asm_name_of(Unit *unit, const char *text)
{
    return asm_name(unit, text, strlen(text));
}

Name *asm_key(const Unit *unit, Name *name)
{
    return asm_follows(unit, RULE_ANY_CASE) ? name->lower_case : name;
}

static void enter_directive(Name *name, const Spelling *spelling)
{
    if (!name->directive) {
        name->directive = spelling;
    }
}

static void enter_spellings(Unit *unit, const Spelling *spelling)
{
    const Dialect *dialect = unit->dialect;
    const char *word = spelling->names;
    for (size_t size = 0; asm_next_listed(&word, &size);) {
        const bool takes_prefix = dialect->directive_prefix && !strchr(".#}", *word);
        if (takes_prefix) {
            char prefixed[32] = {dialect->directive_prefix};
            memcpy(prefixed + 1, word, size);
            enter_directive(asm_name(unit, prefixed, size + 1), spelling);
        }
        if (!takes_prefix || dialect->rules & RULE_OPTIONAL_PREFIX) {
            enter_directive(asm_name(unit, word, size), spelling);
        }
    }
}

static void enter_encoding(Unit *unit, const Encoding *encoding)
{
    Name *name = asm_name_of(unit, encoding->name)->lower_case;
    if (!name->mnemonic) {
        name->mnemonic = arena_new(&unit->arena, sizeof *name->mnemonic);
        memset(name->mnemonic->opcodes, NO_OPCODE, sizeof name->mnemonic->opcodes);
    }
    name->mnemonic->is_standard |= encoding->is_documented;
    for (size_t cpu = 0; cpu < CPU_COUNT; cpu++) {
        /* Of several opcodes that do the same, assemblers take the documented or the lowest. */
        int16_t *opcode = &name->mnemonic->opcodes[cpu][encoding->mode];
        if (encoding->on_cpu[cpu] && (*opcode == NO_OPCODE || encoding->is_documented)) {
            *opcode = encoding->opcode;
        }
    }
}

static void enter_aliases(Unit *unit, const char *pairs)
{
    for (size_t size = 0; asm_next_listed(&pairs, &size);) {
        Name *alias = asm_name(unit, pairs, size)->lower_case;
        asm_next_listed(&pairs, &size);
        const Mnemonic *meant = asm_name(unit, pairs, size)->lower_case->mnemonic;
        alias->mnemonic = arena_copy(&unit->arena, meant, sizeof *meant);
        alias->mnemonic->is_standard = false;
    }
}

void asm_enter_keywords(Unit *unit)
{
    for (size_t i = 0; i < DIALECT_TABLE_LIMIT && unit->dialect->directives[i]; i++) {
        for (const Spelling *spelling = unit->dialect->directives[i]; spelling->names; spelling++) {
            enter_spellings(unit, spelling);
        }
    }
    Encoding encoding;
    for (size_t i = 0; asm_encoding(i, &encoding); i++) {
        enter_encoding(unit, &encoding);
    }
    enter_aliases(unit, ASM_MNEMONIC_ALIASES);
    if (unit->dialect->rules & RULE_BRANCH_ALIASES) {
        enter_aliases(unit, ASM_BRANCH_ALIASES);
    }
}
