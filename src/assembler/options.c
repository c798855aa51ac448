#include "assembler/options.h"

#include <string.h>

#include "assembler/characters.h"
#include "base/parse.h"
#include "base/text.h"

static bool check(AsmOption option, const char *value, Error *error)
{
    if (option == ASM_OPTION_FOLDER) {
        return *value || FAIL(error, "a folder's name is missing");
    }
    const char *end = asm_after_word(0, value);
    return (asm_is_letter(*value) && (!*end || (*end == '=' && end[1]))) ||
           FAIL(error, "'%.40s' is neither NAME nor NAME=VALUE", value);
}

bool asm_options_add(AsmOptions *options, AsmOption option, const char *value, Error *error)
{
    if (option == ASM_OPTION_DIALECT) {
        unsigned dialect = options->dialect;
        const bool is_known = parse_choice(value, ASM_DIALECT_NAMES, &dialect, error);
        options->dialect = (AsmDialect)dialect;
        return is_known;
    }
    if (!check(option, value, error)) {
        return false;
    }
    const char *key_ends = option == ASM_OPTION_DEFINE ? "=" : "";
    const size_t key_size = strcspn(value, key_ends);
    size_t index = 0;
    for (; index < options->count; index++) {
        const char *known = options->text + options->items[index].offset;
        if (options->items[index].option == option && strcspn(known, key_ends) == key_size &&
            strncmp(known, value, key_size) == 0) {
            break;
        }
    }
    /* The value is spelled out, as ca65 would make it 0. */
    const char *usual = option == ASM_OPTION_DEFINE && !value[key_size] ? "=1" : "";
    const size_t size = strlen(value) + strlen(usual) + 1;
    if (index == ASM_OPTION_LIMIT || size > ASM_OPTIONS_BYTES - options->used_bytes) {
        return FAIL(error, "there is room for %d definitions and folders, of %d bytes in all",
                    ASM_OPTION_LIMIT, ASM_OPTIONS_BYTES);
    }
    options->items[index].option = option;
    options->items[index].offset = (uint16_t)options->used_bytes;
    text_format(options->text + options->used_bytes, size, "%s%s", value, usual);
    options->used_bytes += size;
    options->count = MAX(options->count, index + 1);
    return true;
}

size_t asm_options_list(const AsmOptions *options, AsmOption option,
                        const char *values[ASM_OPTION_LIMIT + 1])
{
    size_t count = 0;
    for (size_t i = 0; i < options->count; i++) {
        if (options->items[i].option == option) {
            values[count++] = options->text + options->items[i].offset;
        }
    }
    values[count] = NULL;
    return count;
}
