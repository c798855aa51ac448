#include "debugger/desk.h"

#include "app/catalog.h"
#include "boards/kim/board.h"
#include "script/execute.h"
#include "session/session.h"

Lab *lab;
static Error error;

static Buffer notices;

static void keep_notice(void *context, NoticeKind kind, const char *message)
{
    (void)context;
    (void)kind;
    buffer_printf(&notices, "%s\n", message);
}

static void create(void)
{
    lab = session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL},
                         &(Frontend){.notify = keep_notice}, &error);
}

static void destroy(void)
{
    session_destroy(lab);
    buffer_free(&notices);
}

void desk_provide(TCase *tests)
{
    tcase_add_checked_fixture(tests, create, destroy);
}

const char *desk_run(const char *format, ...)
{
    Buffer commands = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&commands, format, values);
    va_end(values);
    buffer_truncate(&notices, 0);
    assert_ok(lab_execute(lab, buffer_text(&commands), &error));
    buffer_free(&commands);
    return buffer_text(&lab->result);
}

const char *desk_notices(void)
{
    return buffer_text(&notices);
}

const char *desk_refuse(const char *commands)
{
    ck_assert_msg(!lab_execute(lab, commands, &error), "'%s' was accepted", commands);
    return error.message;
}
