#include "ui/circuit/strokes.h"

#include <string.h>

static Cycle least_cycles(const Strokes *strokes)
{
    return strokes->down ? strokes->down_cycles : strokes->up_cycles;
}

void strokes_press(Strokes *strokes, unsigned key)
{
    if (strokes->waiting_count < STROKES_WAITING_LIMIT) {
        strokes->waiting[strokes->waiting_count++] = key;
        strokes->held = true;
    }
}

void strokes_release(Strokes *strokes)
{
    strokes->held = false;
}

Cycle strokes_cycles_left(const Strokes *strokes, Cycle now)
{
    const Cycle passed = now - strokes->changed_at;
    const bool waits = strokes->waiting_count > 0 || (!strokes->held && strokes->changed_at > 0);
    return waits && passed < least_cycles(strokes) ? least_cycles(strokes) - passed : 0;
}

bool strokes_advance(Strokes *strokes, Cycle now)
{
    /* If time has gone backwards the difference is huge, and the wait is over. */
    if (now - strokes->changed_at < least_cycles(strokes)) {
        return false;
    }
    if (strokes->down ? strokes->held && strokes->waiting_count == 0
                      : strokes->waiting_count == 0) {
        return false;
    }
    strokes->down = !strokes->down;
    strokes->changed_at = now;
    if (strokes->down) {
        strokes->key = strokes->waiting[0];
        memmove(strokes->waiting, strokes->waiting + 1,
                --strokes->waiting_count * sizeof(unsigned));
    }
    return true;
}
