#include "lab/names.h"

#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "board/memory.h"
#include "board/monitor.h"

/* Further than this from a label, an address is unlikely to belong to it. */
enum { NEAR_BYTES = 0x100 };

static const Board *board_of(const Lab *lab)
{
    return lab_board((Lab *)lab);
}

static bool has_our_monitor(const Lab *lab)
{
    return monitor_is_ours(board_of(lab));
}

bool names_find(const Lab *lab, const char *name, uint16_t *address)
{
    const BuiltInNames *names = lab_names(lab);
    return symbols_find(lab_symbols(lab), name, address) ||
           symbols_find(&lab->symbols, name, address) ||
           symbols_find(&names->standard, name, address) ||
           (has_our_monitor(lab) && symbols_find(&names->monitor, name, address));
}

bool names_find_in_source(const Lab *lab, const char *name, uint16_t *address)
{
    char compiled[SYMBOL_NAME_SIZE];
    text_format(compiled, sizeof compiled, "_%s", name);
    return symbols_find(lab_constants(lab), name, address) ||
           (name[0] && symbols_find(lab_symbols(lab), compiled, address));
}

bool names_parse(const Lab *lab, const char *text, uint16_t *value)
{
    uint32_t number = 0;
    if (parse_hex(text, 0xFFFF, &number)) {
        *value = (uint16_t)number;
        return true;
    }
    text += text[0] == '.';
    char name[SYMBOL_NAME_SIZE];
    const size_t length = strcspn(text, "+");
    text_copy(name, MIN(sizeof name, length + 1), text);
    uint16_t base = 0;
    if (!(names_find(lab, name, &base) || names_find_in_source(lab, name, &base)) ||
        (text[length] && !parse_hex(text + length + 1, 0xFFFFU - base, &number))) {
        return false;
    }
    *value = (uint16_t)(base + (text[length] ? number : 0));
    return true;
}

bool names_is_ambiguous(const Lab *lab, const char *text, uint16_t highest,
                        char advice[NAMES_ADVICE_SIZE])
{
    uint32_t number = 0;
    uint16_t symbol = 0;
    if (!parse_hex(text, 0xFFFF, &number) || !names_find(lab, text, &symbol) || symbol == number ||
        symbol > highest) {
        return false;
    }
    text_format(advice, NAMES_ADVICE_SIZE,
                "'%s' is read as hex, not as the symbol at %04X; write $%X for the number or .%s "
                "for the symbol",
                text, symbol, (unsigned)number, text);
    return true;
}

const char *names_at(const Lab *lab, uint16_t address)
{
    const BuiltInNames *names = lab_names(lab);
    const char *name = symbols_name(lab_symbols(lab), address);
    name = name ? name : symbols_name(&names->standard, address);
    if (name) {
        return name;
    }
    name = symbols_name(&names->monitor, address);
    return name && has_our_monitor(lab) ? name : NULL;
}

const char *names_near(const Lab *lab, uint16_t address, uint16_t *start)
{
    const bool in_rom = board_decode(board_of(lab), address).region == REGION_ROM;
    for (unsigned offset = 0; offset < NEAR_BYTES && offset <= address; offset++) {
        *start = (uint16_t)(address - offset);
        /* The monitor's names are for its cells and routines, not for what a user puts nearby. */
        const bool any_name = offset == 0 || (in_rom && has_our_monitor(lab));
        const char *name = names_at(lab, *start);
        if (name) {
            return any_name || name == symbols_name(lab_symbols(lab), *start) ? name : NULL;
        }
    }
    return NULL;
}

void names_place(const Lab *lab, uint16_t address, char text[NAMES_PLACE_SIZE])
{
    uint16_t start = 0;
    const char *name = names_near(lab, address, &start);
    if (!name) {
        text_format(text, NAMES_PLACE_SIZE, "%04X", address);
    } else if (start == address) {
        text_format(text, NAMES_PLACE_SIZE, "%04X (%s)", address, name);
    } else {
        text_format(text, NAMES_PLACE_SIZE, "%04X (%s+%X)", address, name,
                    (unsigned)(address - start));
    }
}
