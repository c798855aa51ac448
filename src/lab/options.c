#include "lab/options.h"

#include <string.h>

#include "base/parse.h"
#include "base/text.h"

static bool parse_rate(const char *text, double *mhz)
{
    static const struct {
        const char *name;
        double in_a_megahertz;
    } units[] = {{"MHz", 1}, {"kHz", 1e3}, {"Hz", 1e6}, {"", 1}};
    size_t unit = 0;
    while (!text_ends_nocase(text, units[unit].name)) {
        unit++;
    }
    char number[32];
    const size_t length = strlen(text) - strlen(units[unit].name);
    text_copy(number, MIN(sizeof number, length + 1), text);
    if (length >= sizeof number || !parse_real(number, mhz)) {
        return false;
    }
    *mhz /= units[unit].in_a_megahertz;
    return *mhz >= 1e-6 && *mhz <= 1000;
}

bool options_parse_speed(const char *text, double *speed)
{
    double mhz = SPEED_MAX;
    if (!text_equal_nocase(text, "max") && !parse_rate(text, &mhz)) {
        return false;
    }
    *speed = mhz;
    return true;
}
