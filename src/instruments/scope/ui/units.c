#include "instruments/scope/ui/units.h"

#include <math.h>

#include "base/text.h"
#include "instruments/scope/clips.h"

Quantity quantity(double value, int digits, const char *unit)
{
    static const char *const prefixes[] = {"µ", "m", "", "k", "M"};
    /* What will be rounded up to 1000 counts as that. */
    const double size = fabs(value) * (1 + 0.5 * pow(10, -(digits ? digits : 4)));
    const int decade = size < 1e-9 ? 0 : (int)floor(log10(size));
    const int prefix = CLAMP((decade + 6) / 3, 0, (int)COUNT_OF(prefixes) - 1);
    const int exponent = 3 * prefix - 6;
    const double scaled = size < 1e-9 ? 0 : value / pow(10, exponent);
    Quantity result;
    if (digits == 0) {
        text_format(result.text, sizeof result.text, "%.4g %s%s", scaled, prefixes[prefix], unit);
    } else {
        text_format(result.text, sizeof result.text, "%.*f %s%s",
                    CLAMP(digits - 1 - (decade - exponent), 0, digits - 1), scaled,
                    prefixes[prefix], unit);
    }
    return result;
}

SignalName signal_name(const Bench *bench, SignalId signal)
{
    SignalName name = {"off"};
    if (signal != NO_SIGNAL) {
        text_copy(name.text, sizeof name.text, clips_name_of(bench, signal));
        for (char *letter = name.text; *letter; letter++) {
            *letter = text_upper(*letter);
        }
    }
    return name;
}
