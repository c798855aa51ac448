#include "support/commanding.h"

#include "script/execute.h"
#include "support/support.h"

const char *commands_succeed(Lab *lab, const char *format, va_list values)
{
    Buffer commands = {0};
    Error error;
    buffer_vprintf(&commands, format, values);
    ck_assert_msg(lab_execute(lab, buffer_text(&commands), &error), "%.200s: %s",
                  buffer_text(&commands), error.message);
    buffer_free(&commands);
    return buffer_text(&lab->result);
}

const char *commands_fail(Lab *lab, const char *commands)
{
    static Error error;
    ck_assert_msg(!lab_execute(lab, commands, &error), "'%.200s' did not fail", commands);
    return error.message;
}
