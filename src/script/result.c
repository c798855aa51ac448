#include "script/result.h"

#include <math.h>
#include <string.h>

#include "base/parse.h"
#include "base/text.h"

enum { KEY_SIZE = 64 };

bool result_value(const char *result, const char *key, char *value, size_t size)
{
    char start[KEY_SIZE + 1];
    text_format(start, sizeof start, "%s=", key);
    const char *found = strstr(result, start);
    if (found) {
        found += strlen(start);
        text_copy(value, MIN(size, strcspn(found, " \n") + 1), found);
    }
    return found != NULL;
}

static bool result_number(const char *result, const char *key, double *number)
{
    char digits[32];
    return result_value(result, key, digits, sizeof digits) && parse_real(digits, number);
}

bool result_meets(const char *result, const char *wanted)
{
    char key[KEY_SIZE];
    text_copy(key, sizeof key, wanted);
    char *equals = strchr(key, '=');
    char *tilde = equals ? strchr(equals, '~') : NULL;
    double number = 0;
    double tolerance = 0;
    if (tilde) {
        *tilde = '\0';
    }
    if (!tilde || !parse_real(equals + 1, &number) || !parse_real(tilde + 1, &tolerance)) {
        return strstr(result, wanted) != NULL;
    }
    *equals = '\0';
    double actual = 0;
    return result_number(result, key, &actual) && fabs(actual - number) <= tolerance * (1 + 1e-9);
}

bool result_compares(const char *result, const char *wanted)
{
    const size_t length = strcspn(wanted, "<>");
    double limit = 0;
    if (length == 0 || !wanted[length] || !parse_real(wanted + length + 1, &limit)) {
        return result_meets(result, wanted);
    }
    char key[KEY_SIZE];
    text_copy(key, MIN(sizeof key, length + 1), wanted);
    double actual = 0;
    return result_number(result, key, &actual) &&
           (wanted[length] == '<' ? actual < limit : actual > limit);
}
