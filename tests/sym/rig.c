#include "rig.h"

#include "app/catalog.h"
#include "boards/sym/board.h"
#include "instruments/teletype/commands/typing.h"
#include "script/wait.h"
#include "session/session.h"
#include "support/commanding.h"

Lab *lab;
static Buffer told, printed;

static void note(void *context, NoticeKind kind, const char *text)
{
    (void)context;
    (void)kind;
    buffer_printf(&told, "%s\n", text);
}

static void set_up(void)
{
    Error error;
    lab = session_create(&core_catalog, &(Options){.board = &sym_ops, .ram = SYM_RAM_4K},
                         &(Frontend){.notify = note}, &error);
    ck_assert_ptr_nonnull(lab);
}

static void tear_down(void)
{
    session_destroy(lab);
    buffer_free(&told);
    buffer_free(&printed);
}

void rig_add_fixture(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
}

const char *run(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const char *result = commands_succeed(lab, format, values);
    va_end(values);
    return result;
}

const char *run_failing(const char *commands)
{
    return commands_fail(lab, commands);
}

static bool is_awaited(void *teletype)
{
    return sender_is_awaited(teletype);
}

const char *converse(const char *keys)
{
    Teletype *teletype = lab_teletype(lab);
    TeletypeReader reader = teletype_reader_at_end(teletype);
    Error error;
    assert_ok(sender_add_text(teletype, keys, strlen(keys), &error));
    ck_assert_int_eq(lab_wait_until(lab, (WaitCondition){is_awaited, teletype, false},
                                    60 * CYCLES_PER_SECOND, &error),
                     WAIT_DONE);
    buffer_truncate(&printed, 0);
    for (uint8_t byte = 0; teletype_read(teletype, &reader, &byte);) {
        if (byte != '\r') {
            buffer_append_byte(&printed, byte);
        }
    }
    return buffer_text(&printed);
}

const char *notices(void)
{
    return buffer_text(&told);
}
