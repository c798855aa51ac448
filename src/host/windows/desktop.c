#include "host/desktop.h"

#include "host/windows/unseen.h"
#include "host/windows/win32.h"

bool desktop_may_exist(void)
{
    return true;
}

bool desktop_has_command_key(void)
{
    return false;
}

/* The manifest tells Windows that kimlab follows this by itself. */
double desktop_font_dpi(void)
{
    HDC screen = GetDC(NULL);
    const int dpi = GetDeviceCaps(screen, LOGPIXELSY);
    ReleaseDC(NULL, screen);
    return dpi;
}

/* Windows hands over a dropped file by its path, never as a URI. */
bool desktop_path_of_uri(const char *uri, char path[PATH_SIZE])
{
    (void)uri;
    path[0] = '\0';
    return false;
}

void desktop_show_unseen_errors(void)
{
    unseen_errors_show();
}
