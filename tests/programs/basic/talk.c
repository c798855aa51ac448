#include "programs/basic/talk.h"

#include "script/wait.h"

static uint64_t heard_to;
static Buffer heard;

static void start_basic(void)
{
    run("program basic");
    hear();
}

void talk_add_fixture(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_checked_fixture(tests, start_basic, NULL);
}

static bool is_awaited(void *context)
{
    return sender_is_awaited(context);
}

const char *hear(void)
{
    static const char prompt[] = "\nOK\n";
    Error error;
    const WaitEnd end = lab_wait_until(rig.lab, (WaitCondition){is_awaited, rig.teletype, false},
                                       600 * CYCLES_PER_SECOND, &error);
    buffer_truncate(&heard, 0);
    for (; heard_to < rig.teletype->printed.end; heard_to++) {
        const uint8_t character = ring_at(&rig.teletype->printed, heard_to);
        if (character != '\r' && character != '\0') {
            buffer_append_byte(&heard, character);
        }
    }
    ck_assert_msg(end == WAIT_DONE, "BASIC does not come back, after: %.300s", buffer_text(&heard));
    const size_t size = heard.size - MIN(heard.size, strlen(prompt));
    if (strcmp(buffer_text(&heard) + size, prompt) == 0) {
        buffer_truncate(&heard, size);
    }
    return buffer_text(&heard);
}

const char *say(const char *format, ...)
{
    Buffer text = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&text, format, values);
    va_end(values);
    buffer_append_byte(&text, '\n');
    const char *answer = "";
    for (const char *line = buffer_text(&text); *line; line += strcspn(line, "\n") + 1) {
        Error error;
        assert_ok(sender_add_text(rig.teletype, line, strcspn(line, "\n"), &error));
        assert_ok(sender_add_text(rig.teletype, "\r", 1, &error));
        answer = hear();
    }
    buffer_free(&text);
    const char *echo_end = strchr(answer, '\n');
    return echo_end ? echo_end + 1 : answer;
}
