#include "host/clock.h"

#include <math.h>

#include "host/system.h"
#include "host/windows/win32.h"

#include <timeapi.h>

double host_seconds(void)
{
    LARGE_INTEGER count;
    LARGE_INTEGER per_second;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&per_second);
    return (double)count.QuadPart / (double)per_second.QuadPart;
}

void host_sleep(double seconds)
{
    /* Unasked, Windows wakes a program only every 16 ms. */
    static bool has_asked;
    has_asked = has_asked || timeBeginPeriod(1) == TIMERR_NOERROR;
    if (seconds > 0) {
        Sleep((DWORD)ceil(seconds * 1000));
    }
}

struct tm system_split_time(int64_t utc_seconds, bool as_utc)
{
    const struct tm *date = (as_utc ? _gmtime64 : _localtime64)(&utc_seconds);
    return date ? *date : (struct tm){.tm_mday = 1};
}
