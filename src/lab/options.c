#include "lab/options.h"

#include "base/parse.h"
#include "base/text.h"

bool options_parse_speed(const char *text, double *speed)
{
    double mhz = SPEED_MAX;
    if (!text_equal_nocase(text, "max") &&
        !(parse_real(text, &mhz) && mhz >= 0.001 && mhz <= 1000)) {
        return false;
    }
    *speed = mhz;
    return true;
}
