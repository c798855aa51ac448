#include "base/parse.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define YEAR_MICROSECONDS (366 * 86400e6)

static bool parse_digits(const char *text, unsigned base, uint64_t highest, uint64_t *value)
{
    uint64_t number = 0;
    for (const char *at = text; *at; at++) {
        int digit = text_hex_value(*at);
        if (digit < 0 || (unsigned)digit >= base || (uint64_t)digit > highest ||
            number > (highest - (uint64_t)digit) / base) {
            return false;
        }
        number = number * base + (uint64_t)digit;
    }
    *value = number;
    return *text != '\0';
}

bool parse_hex(const char *text, uint32_t highest, uint32_t *value)
{
    size_t prefix = text[0] == '$' ? 1 : text_starts_nocase(text, "0x") ? 2 : 0;
    uint64_t number = 0;
    if (!parse_digits(text + prefix, 16, highest, &number)) {
        return false;
    }
    *value = (uint32_t)number;
    return true;
}

bool parse_count(const char *text, uint64_t highest, uint64_t *value)
{
    return parse_digits(text, 10, highest, value);
}

/* Returns what follows the number, or NULL. strtod alone would also take hex, "inf" and blanks. */
static const char *leading_real(const char *text, double *value)
{
    char *end = NULL;
    *value = strtod(text, &end);
    bool decimal = end != text && (size_t)(end - text) <= strspn(text, "+-.0123456789eE");
    return decimal && isfinite(*value) ? end : NULL;
}

bool parse_real(const char *text, double *value)
{
    const char *rest = leading_real(text, value);
    return rest && !*rest;
}

bool parse_microseconds(const char *text, uint64_t *value)
{
    static const char *const units[] = {"s", "ms", "us", "\xC2\xB5s", "cy", NULL};
    static const double scales[] = {1e6, 1e3, 1, 1, 1};
    double number = 0;
    const char *unit = leading_real(text, &number);
    int index = unit ? text_find_nocase(units, unit) : -1;
    if (index < 0 || number < 0 || number * scales[index] > YEAR_MICROSECONDS) {
        return false;
    }
    *value = (uint64_t)llround(number * scales[index]);
    return true;
}

bool parse_choice(const char *text, const char *const *choices, unsigned *choice, Error *error)
{
    int index = text_find_nocase(choices, text);
    if (index < 0) {
        char list[ERROR_MESSAGE_SIZE / 2];
        text_join(list, sizeof list, choices);
        return FAIL(error, "'%.40s' is not one of %s", text, list);
    }
    *choice = (unsigned)index;
    return true;
}

bool parse_switch(const char *text, bool *on, Error *error)
{
    static const char *const words[] = {"on", "off", NULL};
    unsigned choice = 0;
    if (!parse_choice(text, words, &choice, error)) {
        return false;
    }
    *on = choice == 0;
    return true;
}
