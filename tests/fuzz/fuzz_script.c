/* Any text as a dropped script. Every question is answered with no, so no port is opened, and
 * nothing is written but a lesson's progress; with no slash in the text, only the fuzzer's own
 * folder is read. */
#include <string.h>

#include "app/catalog.h"
#include "boards/kim/board.h"
#include "fuzz.h"
#include "script/command.h"
#include "script/execute.h"
#include "session/session.h"

static bool pump(void *context)
{
    return ++*(unsigned *)context < 300;
}

static bool progress(void *context, const char *what, double fraction_done)
{
    (void)what;
    (void)fraction_done;
    return pump(context);
}

static bool refuse(void *context, const char *question, Choice choice)
{
    (void)context;
    (void)question;
    (void)choice;
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer script = {0};
    buffer_append(&script, data, size);
    const char *text = buffer_text(&script);
    if (!strchr(text, '/') && !strstr(text, "x2f") && !strstr(text, "x2F")) {
        const Frontend frontend = {
            .context = &(unsigned){0}, .pump = pump, .progress = progress, .confirm = refuse};
        Error error;
        Lab *lab =
            session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL}, &frontend, &error);
        lab_execute_from(lab, text, &(Source){.script = "input.lab", .dropped = true}, &error);
        if (lesson_is_open(&lab->lesson)) {
            lab_execute(lab, "check; learn solution; check; learn next", &error);
        }
        session_finish(lab, &error);
        session_destroy(lab);
    }
    buffer_free(&script);
    return 0;
}
