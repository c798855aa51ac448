#include "teletype/rig.h"

#include "app/catalog.h"
#include "boards/kim/board.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/commanding.h"

enum { NEXT_POINTER = 0x00, STORE = 0x2000 };

Rig rig;
static Error error;
static Buffer received;

static bool pump(void *context)
{
    (void)context;
    if (rig.meddling && lab_now(rig.lab) >= rig.meddle_at) {
        const char *commands = rig.meddling;
        rig.meddling = NULL;
        assert_ok(lab_execute(rig.lab, commands, &error));
    }
    return !rig.cancel_at || lab_now(rig.lab) < rig.cancel_at;
}

static bool progress(void *context, const char *what, double fraction_done)
{
    (void)context;
    (void)what;
    rig.fraction_done = MAX(rig.fraction_done, fraction_done < 1 ? fraction_done : 0);
    return true;
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    (void)context;
    (void)kind;
    buffer_printf(&rig.notices, "%s\n", message);
}

static bool refuse(void *context, const char *question, Choice choice)
{
    (void)context;
    (void)question;
    (void)choice;
    rig.questions++;
    return false;
}

static void set_up(void)
{
    const Frontend frontend = {
        .pump = pump, .progress = progress, .notify = notify, .confirm = refuse};
    rig = (Rig){
        .lab = session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL}, &frontend, &error)};
    rig.teletype = lab_teletype(rig.lab);
}

static void tear_down(void)
{
    session_destroy(rig.lab);
    buffer_free(&rig.notices);
    buffer_free(&received);
}

void rig_add_fixture(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
}

const char *run(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const char *result = commands_succeed(rig.lab, format, values);
    va_end(values);
    return result;
}

const char *run_failing(const char *commands)
{
    return commands_fail(rig.lab, commands);
}

void rig_load_listeners(unsigned baud)
{
    run("load \"%s\"; wire pb7 nmi; tty %u; tty clear; until tty \"KIM\"",
        source_path("tests/teletype/listeners.s"), baud);
}

const char *rig_received(void)
{
    const uint8_t *ram = rig.lab->board->ram;
    size_t end = (size_t)(ram[NEXT_POINTER] | ram[NEXT_POINTER + 1] << 8);
    buffer_truncate(&received, 0);
    buffer_append(&received, ram + STORE, MAX(end, STORE) - STORE);
    return buffer_text(&received);
}
