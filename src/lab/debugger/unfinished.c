#include "lab/debugger/unfinished.h"

#include <string.h>

/* A command that is not listed gets a general warning, so that none can fall silent unnoticed. */
static const struct {
    const char *command;
    const char *left; /* NULL for no warning. */
} leftovers[] = {
    /* A stop is how these are meant to end. */
    {"wait", NULL},
    {"step", NULL},
    {"continue", NULL},
    /* The teletype finishes these when the machine goes on. */
    {"type", NULL},
    {"paste", NULL},
    {"tty", NULL},
    /* These call unfinished_say. */
    {"press", NULL},
    {"punch", NULL},
    {"reader", NULL},

    {"until", "it waits no longer"},
    {"display", "there is no result"},
    {"segments", "there is no result"},
    {"lamps", "there is no result"},
    {"measure", "there is no result"},
    {"tape", "the loader and the tape go on with the machine, but the outcome will not be "
             "checked, nor the deck stopped"},
};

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
    const char *left = "it did not finish";
    for (size_t i = 0; i < COUNT_OF(leftovers); i++) {
        if (strcmp(leftovers[i].command, call->command->name) == 0) {
            left = leftovers[i].left;
        }
    }
    if (left) {
        unfinished_say(call, "%s", left);
    }
}
