#include "lesson/pupil.h"

#include "app/catalog.h"
#include "lesson/starter.h"
#include "script/execute.h"
#include "session/session.h"

static Lab *lab;
static Error error;

Lab *pupil_lab(void)
{
    if (!lab) {
        lab = session_create(&core_catalog, &(Options){0}, &(Frontend){0}, &error);
    }
    return lab;
}

void pupil_leave(void)
{
    session_destroy(lab);
    lab = NULL;
}

const char *pupil_does(const char *format, ...)
{
    Buffer commands = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&commands, format, values);
    va_end(values);
    ck_assert_msg(lab_execute(pupil_lab(), buffer_text(&commands), &error), "%.200s: %s",
                  buffer_text(&commands), error.message);
    buffer_free(&commands);
    return buffer_text(&lab->result);
}

const char *pupil_fails(const char *commands)
{
    ck_assert_msg(!lab_execute(pupil_lab(), commands, &error), "%s did not fail", commands);
    return error.message;
}

void pupil_writes(const char *lines)
{
    Buffer answer = {0};
    Buffer source = {0};
    for (; *lines; lines++) {
        buffer_append_byte(&answer, *lines == '|' ? '\n' : (uint8_t)*lines);
    }
    starter_complete(pupil_does("learn source"), buffer_text(&answer), &source);
    write_text("mine.s", buffer_text(&source));
    pupil_does("launch mine.s; wait 20ms");
    buffer_free(&answer);
    buffer_free(&source);
}
