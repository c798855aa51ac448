#include "tape/repair/gap.h"

#include <math.h>

enum { MIN_SURROUNDINGS = 128, SURROUNDING_GAPS = 3 }; /* In digits; in lengths of the gap. */
enum { COASTED_CHARACTERS = 12 };

/* In characters. */
static const double TIMING_ERROR = 0.025;
static const double MAX_UNCERTAINTY = 0.6;
/* While nothing is heard, the speed may do a little more than it was seen to. */
static const double UNSEEN_SPREAD_SHARE = 0.25;
static const double UNSEEN_DRIFT = 0.0005;

/* Of the time that a digit takes, in baseband samples. */
typedef struct {
    double least;
    double most;
} Pace;

static double elapsed(const Reading *reading, size_t from, size_t to)
{
    return (double)reading->digits[to].at - (double)reading->digits[from].at;
}

static void measure_pace(const Reading *reading, const bool *known, DigitRange range, size_t span,
                         Pace *pace)
{
    for (size_t i = range.first; i + span < range.end; i++) {
        if (known[i] && known[i + span]) {
            const double each = elapsed(reading, i, i + span) / (double)span;
            pace->least = MIN(pace->least, each);
            pace->most = MAX(pace->most, each);
        }
    }
}

/* The bit clock coasts through a short fault, so only a splice puts the characters out of step. */
static bool is_splice(const Reading *reading, size_t from, size_t length)
{
    bool slipped = false;
    for (size_t i = from; i < from + length; i++) {
        slipped |= reading->digits[i].flaw == DIGIT_SLIPPED;
    }
    return slipped && length < COASTED_CHARACTERS * reading_character_digits(reading);
}

bool gap_is_counted(const Reading *reading, const bool *known, DigitRange before, DigitRange after)
{
    const size_t step = reading_character_digits(reading);
    const size_t from = before.end - step;
    const size_t length = after.first - from;
    if (is_splice(reading, from, length)) {
        return false;
    }
    const size_t reach = MAX(SURROUNDING_GAPS * length, MIN_SURROUNDINGS);
    before.first = MAX(before.first, before.end - MIN(reach, before.end));
    /* The end mark takes time before the checksum, but is no digit. */
    const size_t data_end = reading->count - (reading->has_end ? CHECKSUM_DIGITS : 0);
    after.end = MAX(MIN(MIN(after.end, data_end), after.first + reach), after.first);

    /* Over a shorter span than the gap's, wow averages out less: that errs on the safe side. */
    const size_t longer = MAX(before.end - before.first, after.end - after.first);
    const size_t span = MAX(MIN(length, longer / 2) / step, 1) * step;
    Pace pace = {INFINITY, 0};
    measure_pace(reading, known, before, span, &pace);
    measure_pace(reading, known, after, span, &pace);
    if (pace.most <= 0 || pace.least <= 0) {
        return false;
    }

    const double character = (pace.least + pace.most) / 2 * (double)step;
    const double shortest = pace.least * (double)length;
    const double longest = pace.most * (double)length;
    const double leeway = TIMING_ERROR * character + UNSEEN_SPREAD_SHARE * (longest - shortest) +
                          UNSEEN_DRIFT * longest;
    const double taken = elapsed(reading, from, after.first);
    return longest - shortest + 2 * leeway <= MAX_UNCERTAINTY * character &&
           taken >= shortest - leeway && taken <= longest + leeway;
}
