#include "tape/frame/reading.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

enum { NEGLIGIBLE_COST = 25 * NAT };

void digit_set_costs(Digit *digit, const unsigned costs[DIGIT_VALUES])
{
    unsigned least = costs[0];
    for (unsigned value = 1; value < DIGIT_VALUES; value++) {
        least = MIN(least, costs[value]);
    }
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        digit->cost[value] = (uint8_t)MIN(costs[value] - least, UINT8_MAX);
    }
}

void digit_void(Digit *digit)
{
    memset(digit->cost, 0, sizeof digit->cost);
    digit->flaw = DIGIT_SLIPPED;
}

unsigned digit_value(const Digit *digit)
{
    unsigned value = 0;
    while (value < DIGIT_VALUES - 1 && digit->cost[value] != 0) {
        value++;
    }
    return value;
}

unsigned digit_margin(const Digit *digit)
{
    const unsigned best = digit_value(digit);
    unsigned margin = UINT8_MAX;
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        margin = value == best ? margin : MIN(margin, digit->cost[value]);
    }
    return margin;
}

double digit_probabilities(const Digit *digit, double probabilities[DIGIT_VALUES])
{
    double total = 0;
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        const double cost = digit->cost[value];
        probabilities[value] = cost == 0 ? 1 : cost < NEGLIGIBLE_COST ? exp(-cost / NAT) : 0;
        total += probabilities[value];
    }
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        probabilities[value] /= total;
    }
    return 1 - 1 / total;
}

size_t reading_header_digits(const Reading *reading)
{
    return tape_formats[reading->format].header_digits;
}

void reading_add(Reading *reading, Digit digit)
{
    reading->digits =
        memory_grow(reading->digits, &reading->capacity, reading->count + 1, sizeof digit);
    reading->digits[reading->count++] = digit;
}

void readings_add(Readings *readings, const Reading *reading)
{
    readings->items =
        memory_grow(readings->items, &readings->capacity, readings->count + 1, sizeof *reading);
    readings->items[readings->count++] = *reading;
}

void readings_free(Readings *readings)
{
    for (size_t i = 0; i < readings->count; i++) {
        free(readings->items[i].digits);
    }
    free(readings->items);
    *readings = (Readings){0};
}
