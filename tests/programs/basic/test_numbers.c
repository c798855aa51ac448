/* BASIC's arithmetic against the host's, on random values that go in and out through its variables.
 * KIMLAB_BASIC_SAMPLES=20000 makes a study of it, and prints the worst errors. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"
#include "base/text.h"
#include "board/memory.h"
#include "files/basic_text.h"
#include "programs/basic/talk.h"

enum { VALUE_SIZE = 5, BIAS = 128, USUAL_SAMPLES = 150 };

static Random values = {1976};

static double uniform(double low, double high)
{
    return low + (high - low) * random_unit(&values);
}

static const char *study(void)
{
    return getenv("KIMLAB_BASIC_SAMPLES");
}

static long sample_count(void)
{
    return study() ? strtol(study(), NULL, 10) : USUAL_SAMPLES;
}

static uint16_t address_of(char letter)
{
    return (uint16_t)(basic_address("letter_values") + VALUE_SIZE * (letter - 'A'));
}

static double variable(char letter)
{
    const uint8_t *bytes = &rig.lab->board->ram[address_of(letter)];
    if (bytes[0] == 0) {
        return (int16_t)(bytes[1] << 8 | bytes[2]);
    }
    const uint32_t mantissa =
        (uint32_t)(bytes[1] | 0x80) << 24 | (uint32_t)(bytes[2] << 16 | bytes[3] << 8 | bytes[4]);
    return ldexp(mantissa, bytes[0] - BIAS - 32) * (bytes[1] & 0x80 ? -1 : 1);
}

/* Returns the value as it is stored. A whole number gets either of its two forms. */
static double set_variable(char letter, double value)
{
    uint8_t *bytes = &rig.lab->board->ram[address_of(letter)];
    int exponent = -BIAS;
    uint32_t bits = 0;
    if (value == 0 || (value == floor(value) && fabs(value) < 32768 && uniform(0, 1) < 0.8)) {
        bits = (uint32_t)(int32_t)value << 16;
    } else {
        bits = (uint32_t)ldexp(frexp(fabs(value), &exponent), 32) & 0x7FFFFFFF;
        bits |= value < 0 ? 0x80000000 : 0;
    }
    bytes[0] = (uint8_t)(exponent + BIAS);
    for (int i = 1; i < VALUE_SIZE; i++) {
        bytes[i] = (uint8_t)(bits >> (32 - 8 * i));
    }
    return variable(letter);
}

typedef enum { ANY, POSITIVE, ANGLE, EXPONENT, BASE, POWER, WHOLE_POWER } Range;

static double any_number(void)
{
    const double kind = uniform(0, 4);
    const double size = kind < 1   ? floor(exp2(uniform(-1, 15)))
                        : kind < 2 ? floor(uniform(1, 4096)) / 16
                        : kind < 3 ? uniform(0.5, 2)
                                   : exp2(uniform(-60, 60));
    return uniform(0, 1) < 0.5 ? -size : size;
}

static double draw(Range range)
{
    switch (range) {
    case POSITIVE:
        return fmax(fabs(any_number()), 1e-18);
    case ANGLE:
        return uniform(-1, 1) * exp2(uniform(-6, 10));
    case EXPONENT:
        return uniform(-85, 85) * exp2(uniform(-8, 0));
    case BASE:
        return uniform(0.1, 10);
    case POWER:
        return uniform(-10, 10);
    case WHOLE_POWER:
        return floor(uniform(-10, 11));
    case ANY:
        break;
    }
    return any_number();
}

static double host_result(char operation, double a, double b)
{
    switch (operation) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return a / b;
    case '<':
        return -(a < b);
    default:
        return pow(a, b);
    }
}

/* An operator, or a function of A. The limit is in units of the mantissa's last bit. */
static const struct {
    const char *formula;
    double (*function)(double);
    Range a, b;
    double limit;
} cases[] = {
    {"A+B", NULL, ANY, ANY, 0.51},
    {"A-B", NULL, ANY, ANY, 0.51},
    {"A*B", NULL, ANY, ANY, 0.501},
    {"A/B", NULL, ANY, POSITIVE, 0.501},
    {"A<B", NULL, ANY, ANY, 0},
    {"INT(A)", floor, ANY, ANY, 0},
    {"SQR(A)", sqrt, POSITIVE, ANY, 0.501},
    {"LOG(A)", log, POSITIVE, ANY, 3},
    {"EXP(A)", exp, EXPONENT, ANY, 3},
    {"SIN(A)", sin, ANGLE, ANY, 3},
    {"COS(A)", cos, ANGLE, ANY, 3},
    {"TAN(A)", tan, ANGLE, ANY, 5},
    {"ATN(A)", atan, ANY, ANY, 3},
    {"A^B", NULL, BASE, WHOLE_POWER, 10},
    {"A^B", NULL, BASE, POWER, 64},
};

START_TEST(results_are_close_to_the_hosts)
{
    say("1 C=%s", cases[_i].formula);
    double worst = 0;
    double worst_share = 0;
    for (long i = 0; i < sample_count(); i++) {
        const double a = set_variable('A', draw(cases[_i].a));
        const double b = set_variable('B', draw(cases[_i].b));
        ck_assert_str_eq(say("GOTO1"), "");
        const double wanted =
            cases[_i].function ? cases[_i].function(a) : host_result(cases[_i].formula[1], a, b);
        int exponent = 0;
        frexp(wanted, &exponent);
        const double miss = fabs(variable('C') - wanted);
        const double error = ldexp(miss, 32 - exponent);
        ck_assert_msg(error <= cases[_i].limit, "%s of %.12g and %.12g is %.12g, not %.12g",
                      cases[_i].formula, a, b, variable('C'), wanted);
        worst = MAX(worst, error);
        worst_share = wanted == 0 ? worst_share : MAX(worst_share, miss / fabs(wanted));
    }
    if (study()) {
        printf("%-7s %.2f last bits, %.1e\n", cases[_i].formula, worst, worst_share);
    }
}

START_TEST(nine_digits_are_printed_as_they_were_typed)
{
    for (long i = 0; i < sample_count(); i++) {
        char typed[32];
        text_format(typed, sizeof typed, "%.8E", uniform(1, 10) * pow(10, floor(uniform(-37, 38))));
        const char *printed = say("A=%s:?A", typed);
        ck_assert_msg(strtod(printed, NULL) == strtod(typed, NULL), "%s gives %s", typed, printed);
        int exponent = 0;
        frexp(variable('A'), &exponent);
        ck_assert_double_le(ldexp(fabs(variable('A') - strtod(typed, NULL)), 32 - exponent), 0.51);
    }
}

START_TEST(random_numbers_fill_a_square_evenly)
{
    say("10 DIM N(7,7):X=RND(-1):FOR I=1 TO 3200:X=8*RND(1):Y=8*RND(1):N(X,Y)=N(X,Y)+1:NEXT");
    say("20 FOR X=0 TO 7:FOR Y=0 TO 7:C=C+(N(X,Y)-50)^2/50:NEXT Y,X\nRUN");
    /* Chi-squared with 63 degrees of freedom lies here 998 times in 1000. */
    ck_assert_double_gt(variable('C'), 33);
    ck_assert_double_lt(variable('C'), 104);
}

void add_tests(TCase *tests)
{
    talk_add_fixture(tests);
    tcase_add_loop_test(tests, results_are_close_to_the_hosts, 0, COUNT_OF(cases));
    tcase_add_test(tests, nine_digits_are_printed_as_they_were_typed);
    tcase_add_test(tests, random_numbers_fill_a_square_evenly);
}
