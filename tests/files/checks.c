#include "files/checks.h"

#include "app/catalog.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "script/execute.h"
#include "session/session.h"

ShellResult kimlab(int status, const char *arguments)
{
    const ShellResult result = shell("kimlab %s </dev/null", arguments);
    ck_assert_msg(result.status == status, "kimlab %s: status %d: %.600s", arguments, result.status,
                  result.err);
    return result;
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    (void)kind;
    Attendant *attendant = context;
    buffer_printf(&attendant->shown, "%s\n", message);
}

static bool confirm(void *context, const char *question, Choice choice)
{
    (void)choice;
    notify(context, NOTICE_INFO, question);
    return ((Attendant *)context)->agrees;
}

static bool ask(void *context, const char *question, Choice choice, char *answer, size_t size)
{
    (void)choice;
    const Attendant *attendant = context;
    notify(context, NOTICE_INFO, question);
    text_copy(answer, size, attendant->answer ? attendant->answer : "");
    return attendant->answer != NULL;
}

Lab *attended_lab(Attendant *attendant, KimRam ram)
{
    const Frontend frontend = {
        .context = attendant, .notify = notify, .confirm = confirm, .ask = ask};
    Error error;
    Lab *lab = session_create(&core_catalog, &(Options){.ram = ram}, &frontend, &error);
    assert_ok(lab);
    return lab;
}

void attended_lab_destroy(Lab *lab)
{
    Attendant *attendant = lab->frontend.context;
    session_destroy(lab);
    buffer_free(&attendant->shown);
}

const char *result_of(Lab *lab, const char *commands)
{
    Error error;
    assert_ok(lab_execute(lab, commands, &error));
    return buffer_text(&lab->result);
}
