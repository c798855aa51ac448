#include "ui/xserver.h"

#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/text.h"
#include "ui/app.h"

enum { XDND_VERSION = 5 };

static pid_t server;
static Display *display;
static Window window;
static XImage *picture;

pid_t xserver_spawn(const char *command)
{
    const pid_t child = fork();
    if (child == 0) {
#ifdef __linux__
        prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    ck_assert_int_gt(child, 0);
    return child;
}

void xserver_start(void)
{
    if (display) {
        return;
    }
    int ends[2];
    ck_assert(pipe(ends) == 0);
    char text[256];
    text_format(text, sizeof text,
                "exec Xvfb -displayfd %d -screen 0 2560x1600x24 -dpi 96 -nolisten tcp -noreset "
                "-extension GLX >xvfb.log 2>&1",
                ends[1]);
    server = xserver_spawn(text);
    close(ends[1]);
    char name[16] = ":";
    for (size_t at = 1; at < sizeof name - 1 && read(ends[0], &name[at], 1) == 1; at++) {
        if (name[at] == '\n') {
            name[at] = '\0';
            break;
        }
    }
    close(ends[0]);
    ck_assert_msg(name[1], "Xvfb did not start: %s", buffer_text(read_whole("xvfb.log")));
    setenv("DISPLAY", name, 1);
    display = XOpenDisplay(name);
    ck_assert_ptr_nonnull(display);
}

static void forget_picture(void)
{
    if (picture) {
        XDestroyImage(picture);
        picture = NULL;
    }
}

void xserver_stop(void)
{
    if (!display) {
        return;
    }
    forget_picture();
    XCloseDisplay(display);
    display = NULL;
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
}

void xserver_adopt_window(void)
{
    Window root;
    Window parent;
    Window *children;
    unsigned count;
    window = None;
    ck_assert(XQueryTree(display, DefaultRootWindow(display), &root, &parent, &children, &count));
    for (unsigned i = 0; i < count; i++) {
        XWindowAttributes attributes;
        if (XGetWindowAttributes(display, children[i], &attributes) &&
            attributes.map_state == IsViewable) {
            window = children[i];
        }
    }
    XFree(children);
    ck_assert_msg(window != None, "kimlab has no window");
    XMoveWindow(display, window, 0, 0);
    XSetInputFocus(display, window, RevertToPointerRoot, CurrentTime);
    XSync(display, False);
    char number[32];
    text_format(number, sizeof number, "%lu", window);
    setenv("W", number, 1);
}

static long atom(const char *name)
{
    return (long)XInternAtom(display, name, False);
}

static void send_message(const char *type, const long data[5])
{
    XEvent event = {.xclient = {.type = ClientMessage,
                                .window = window,
                                .message_type = (Atom)atom(type),
                                .format = 32}};
    memcpy(event.xclient.data.l, data, sizeof event.xclient.data.l);
    XSendEvent(display, window, False, NoEventMask, &event);
    XSync(display, False);
}

static int ignore_error(Display *from, XErrorEvent *error)
{
    (void)from;
    (void)error;
    return 0;
}

void xserver_ask_to_close(void)
{
    /* The window may be gone already. */
    const XErrorHandler usual = XSetErrorHandler(ignore_error);
    send_message("WM_PROTOCOLS", (long[5]){atom("WM_DELETE_WINDOW")});
    XSetErrorHandler(usual);
}

static XEvent await_event(Window source, int type)
{
    XEvent event;
    while (!XCheckTypedWindowEvent(display, source, type, &event)) {
        app_keep_waiting("an answer to the drop");
    }
    return event;
}

static void hand_over(const XSelectionRequestEvent *request, const char *data)
{
    XChangeProperty(display, request->requestor, request->property, request->target, 8,
                    PropModeReplace, (const unsigned char *)data, (int)strlen(data));
    XEvent reply = {.xselection = {.type = SelectionNotify,
                                   .requestor = request->requestor,
                                   .selection = request->selection,
                                   .target = request->target,
                                   .property = request->property,
                                   .time = request->time}};
    XSendEvent(display, request->requestor, False, NoEventMask, &reply);
}

void xserver_drop(const char *type, const char *data)
{
    const Window source =
        XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XSetSelectionOwner(display, (Atom)atom("XdndSelection"), source, CurrentTime);
    send_message("XdndEnter", (long[5]){(long)source, XDND_VERSION << 24, atom(type)});
    send_message("XdndPosition",
                 (long[5]){(long)source, 0, 500 << 16 | 300, CurrentTime, atom("XdndActionCopy")});
    const XEvent status = await_event(source, ClientMessage);
    ck_assert_msg(status.xclient.data.l[1] & 1, "the window refuses the drop");
    send_message("XdndDrop", (long[5]){(long)source, 0, CurrentTime});
    const XEvent request = await_event(source, SelectionRequest);
    hand_over(&request.xselectionrequest, data);
    const XEvent finished = await_event(source, ClientMessage);
    ck_assert_int_eq(finished.xclient.message_type, atom("XdndFinished"));
    XDestroyWindow(display, source);
}

void xserver_take_picture(void)
{
    XWindowAttributes size;
    ck_assert(XGetWindowAttributes(display, window, &size));
    forget_picture();
    picture = XGetImage(display, window, 0, 0, (unsigned)size.width, (unsigned)size.height,
                        AllPlanes, ZPixmap);
    ck_assert_ptr_nonnull(picture);
}

uint32_t xserver_pixel(int x, int y)
{
    /* Check logs every assertion that passes, which is too slow for each pixel. */
    if (!picture || x < 0 || y < 0 || x >= picture->width || y >= picture->height) {
        ck_abort_msg("pixel %d, %d is not in the picture", x, y);
        return 0;
    }
    return (uint32_t)XGetPixel(picture, x, y) & 0xFFFFFFU;
}
