#include "script/unfinished.h"

bool unfinished_say(const Call *call, const char *format, ...)
{
    if (call->lab->cut_short) {
        Buffer left = {0};
        va_list values;
        va_start(values, format);
        buffer_vprintf(&left, format, values);
        va_end(values);
        lab_notify(call->lab, NOTICE_WARNING, "%s: the debugger stopped it; %s",
                   call->command->name, buffer_text(&left));
        buffer_free(&left);
    }
    return false;
}

void unfinished_say_usual(const Call *call)
{
    const char *left = call->command->if_stopped ? call->command->if_stopped : "it did not finish";
    if (left[0]) {
        unfinished_say(call, "%s", left);
    }
}
