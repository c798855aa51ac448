#include "host/clock.h"

#include "host/web/browser.h"

double host_seconds(void)
{
    return browser_seconds();
}

/* Even with no time to spare, the browser must get its turn to draw and to deliver input. */
void host_sleep(double seconds)
{
    browser_wait(seconds);
}
