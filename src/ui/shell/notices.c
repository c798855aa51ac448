#include "ui/shell/notices.h"

#include <string.h>

#include "base/text.h"

#define LEAST_SECONDS 6.0
#define STALE_SECONDS 2.0
#define TOGETHER_SECONDS 0.5
#define SECONDS_PER_LETTER 0.05

static void remove_notice(Notices *notices, size_t index)
{
    notices->count--;
    memmove(&notices->notices[index], &notices->notices[index + 1],
            (notices->count - index) * sizeof(Notice));
}

void notices_add(Notices *notices, const char *text, NoticeTone tone)
{
    for (size_t i = notices->count; i-- > 0;) {
        const Notice *earlier = &notices->notices[i];
        const bool is_old_news = earlier->tone == TONE_NEWS && earlier->until_seconds != 0;
        if (is_old_news || strcmp(earlier->text, text) == 0) {
            remove_notice(notices, i);
        }
    }
    if (notices->count == NOTICE_LIMIT) {
        /* Good news does not push out bad. */
        remove_notice(notices, notices->notices[0].tone > notices->notices[1].tone);
    }
    Notice *notice = &notices->notices[notices->count++];
    *notice = (Notice){.tone = tone, .commands_before = notices->commands_sent};
    text_copy(notice->text, sizeof notice->text, text);
    text_copy(notice->file, sizeof notice->file, notices->file);
}

void notices_begin_attempt(Notices *notices, const char *file)
{
    for (size_t i = notices->count; i-- > 0;) {
        const char *earlier = notices->notices[i].file;
        if (strcmp(earlier, NOTICE_ANY_FILE) == 0 || strcmp(earlier, file) == 0 ||
            file_is_same(earlier, file)) {
            remove_notice(notices, i);
        }
    }
    text_copy(notices->file, sizeof notices->file, file);
}

void notices_end_attempt(Notices *notices)
{
    notices->file[0] = '\0';
}

void notices_drop_stale(Notices *notices, double now_seconds)
{
    for (size_t i = notices->count; i-- > 0;) {
        const Notice *notice = &notices->notices[i];
        if (notice->until_seconds != 0 && now_seconds > notice->shown_seconds + STALE_SECONDS) {
            remove_notice(notices, i);
        }
    }
}

void notices_expire(Notices *notices, double now_seconds)
{
    for (size_t i = notices->count; i-- > 0;) {
        Notice *notice = &notices->notices[i];
        if (notice->until_seconds == 0) {
            const double reading =
                LEAST_SECONDS + SECONDS_PER_LETTER * (double)strlen(notice->text);
            notice->shown_seconds = now_seconds;
            notice->until_seconds = now_seconds + reading * (notice->tone == TONE_NEWS ? 1 : 2);
        } else if (notice->dismissed || now_seconds > notice->until_seconds) {
            remove_notice(notices, i);
        }
    }
}

Notice *notices_most_urgent(Notices *notices, const Notice *taken)
{
    Notice *best = NULL;
    for (Notice *notice = notices->notices; notice < notices->notices + notices->count; notice++) {
        if (notice != taken && (!best || notice->tone >= best->tone ||
                                notice->commands_before != best->commands_before ||
                                notice->shown_seconds > best->shown_seconds + TOGETHER_SECONDS)) {
            best = notice;
        }
    }
    return best;
}
