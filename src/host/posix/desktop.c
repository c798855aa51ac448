#include "host/desktop.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"

bool desktop_may_exist(void)
{
#ifdef __linux__
    return getenv("DISPLAY") || getenv("WAYLAND_DISPLAY");
#else
    return true;
#endif
}

bool desktop_has_command_key(void)
{
#ifdef __APPLE__
    return true;
#else
    return false;
#endif
}

/* ISO C has no cast from what dlsym returns to a pointer to a function. */
static bool find_function(void *library, const char *name, void *pointer)
{
    void *address = dlsym(library, name);
    memcpy(pointer, (const void *)&address, sizeof address);
    return address != NULL;
}

static double dpi_in_resources(const char *resources)
{
    static const char key[] = "Xft.dpi:";
    for (const char *at = resources; at && (at = strstr(at, key)); at++) {
        if (at == resources || at[-1] == '\n') {
            return strtod(at + strlen(key), NULL);
        }
    }
    return 0;
}

/* Xlib is found at run time, as SDL finds it, so that kimlab also starts where there is none. */
double desktop_font_dpi(void)
{
    void *xlib = dlopen("libX11.so.6", RTLD_LAZY);
    if (!xlib) {
        return 0;
    }
    void *(*open_display)(const char *name) = NULL;
    char *(*resources_of)(void *display) = NULL;
    int (*close_display)(void *display) = NULL;
    const bool found = find_function(xlib, "XOpenDisplay", (void *)&open_display) &&
                       find_function(xlib, "XResourceManagerString", (void *)&resources_of) &&
                       find_function(xlib, "XCloseDisplay", (void *)&close_display);
    void *display = found ? open_display(NULL) : NULL;
    double dpi = 0;
    if (display) {
        dpi = dpi_in_resources(resources_of(display));
        close_display(display);
    }
    dlclose(xlib);
    return dpi;
}

static bool is_this_computer(const char *host, size_t length)
{
    char named[256];
    char own[256] = "";
    text_copy(named, MIN(sizeof named, length + 1), host);
    return length == 0 || text_equal_nocase(named, "localhost") ||
           (gethostname(own, sizeof own - 1) == 0 && text_equal_nocase(named, own));
}

bool desktop_path_of_uri(const char *uri, char path[PATH_SIZE])
{
    if (!text_starts_nocase(uri, "file:/")) {
        return false;
    }
    const char *at = uri + strlen("file:");
    if (at[1] == '/') {
        const size_t host_length = strcspn(at + 2, "/");
        if (!is_this_computer(at + 2, host_length)) {
            return false;
        }
        at += 2 + host_length;
    }
    size_t length = 0;
    for (; *at && length < PATH_SIZE - 1; length++) {
        const bool escaped = *at == '%' && text_hex_value(at[1]) >= 0 && text_hex_value(at[2]) >= 0;
        path[length] = (char)(escaped ? text_hex_value(at[1]) * 16 + text_hex_value(at[2]) : *at);
        at += escaped ? 3 : 1;
    }
    path[length] = '\0';
    return !*at && length > 0 && strlen(path) == length;
}

/* The desktop keeps standard error in its log. */
void desktop_show_unseen_errors(void)
{
}
