#include "assembler/dialects/dialects.h"

#include "assembler/dialects/acme.h"
#include "assembler/dialects/ca65.h"
#include "assembler/dialects/classic.h"
#include "assembler/dialects/tass.h"

const char *const ASM_DIALECT_NAMES[ASM_DIALECT_COUNT + 1] = {
    "auto", "ca65",       "easy6502", "64tass", "acme", "as65",     "vasm",    "kowalski",
    "tasm", "ca65-loose", "dasm",     "xa",     "mos",  "masswerk", "generic", NULL,
};

const Dialect *asm_dialect(AsmDialect dialect)
{
    static const Dialect *const DIALECTS[ASM_DIALECT_COUNT] = {
        [ASM_DIALECT_AUTO] = &ASM_GENERIC,
        [ASM_DIALECT_CA65] = &ASM_CA65,
        [ASM_DIALECT_EASY6502] = &ASM_EASY6502,
        [ASM_DIALECT_64TASS] = &ASM_64TASS,
        [ASM_DIALECT_ACME] = &ASM_ACME,
        [ASM_DIALECT_AS65] = &ASM_AS65,
        [ASM_DIALECT_VASM] = &ASM_VASM,
        [ASM_DIALECT_KOWALSKI] = &ASM_KOWALSKI,
        [ASM_DIALECT_TASM] = &ASM_TASM,
        [ASM_DIALECT_MASSWERK] = &ASM_MASSWERK,
        [ASM_DIALECT_CA65_LOOSE] = &ASM_CA65_LOOSE,
        [ASM_DIALECT_DASM] = &ASM_DASM,
        [ASM_DIALECT_XA] = &ASM_XA,
        [ASM_DIALECT_MOS] = &ASM_MOS,
        [ASM_DIALECT_GENERIC] = &ASM_GENERIC,
    };
    return DIALECTS[dialect];
}
