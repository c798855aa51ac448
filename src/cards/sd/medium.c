#include "cards/sd/medium.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/page.h"

/* The port carries about 25 KB a second, so half of this is far more than history holds. */
enum { MOST_KEPT_BYTES = 32 << 20 };

#define NEVER_UP_TO_DATE UINT64_MAX

static void forget(SdMedium *medium, size_t from, size_t count)
{
    for (size_t i = from; i < from + count; i++) {
        medium->answer_bytes -= sizeof(SdAnswer) + medium->answers[i].bytes.size;
        buffer_free(&medium->answers[i].bytes);
    }
    medium->answer_count -= count;
    if (from < medium->answer_count) {
        memmove(medium->answers + from, medium->answers + from + count,
                (medium->answer_count - from) * sizeof(SdAnswer));
    }
}

static const SdAnswer *keep_answer(SdMedium *medium, SdAnswer answer)
{
    const uint64_t place = medium->asked_count - medium->first_answer;
    const size_t kept = place <= medium->answer_count ? (size_t)place : 0;
    forget(medium, kept, medium->answer_count - kept);
    if (medium->answer_bytes > MOST_KEPT_BYTES) {
        forget(medium, 0, medium->answer_count / 2);
    }
    medium->first_answer = medium->asked_count++ - medium->answer_count;
    medium->answers = memory_grow(medium->answers, &medium->answer_capacity,
                                  medium->answer_count + 1, sizeof(SdAnswer));
    medium->answers[medium->answer_count] = answer;
    medium->answer_bytes += sizeof(SdAnswer) + answer.bytes.size;
    return &medium->answers[medium->answer_count++];
}

bool sd_medium_is_protected(const SdMedium *medium)
{
    return !medium->was_reset && medium->writes_seen != medium->writes_done;
}

void sd_medium_keep(SdMedium *medium)
{
    if (medium->written_path[0]) {
        page_keep_file(medium->written_path);
        medium->written_path[0] = '\0';
    }
}

static bool change(SdMedium *medium, SdQuestion question)
{
    if (sd_medium_is_protected(medium)) {
        error_format(&medium->problem,
                     "the SD card is write-protected until you press RS, because it has been "
                     "written since the moment that the machine has gone back to");
        return false;
    }
    char path[PATH_SIZE];
    if (question.access == SD_REPLACE
            ? !sd_folder_replace(medium->folder, question.name, path)
            : !sd_folder_write(medium->folder, question.name, question.offset, question.bytes,
                               question.count, path)) {
        return false;
    }
    if (strcmp(path, medium->written_path) != 0) {
        sd_medium_keep(medium);
        text_copy(medium->written_path, sizeof medium->written_path, path);
    }
    medium->writes_seen = ++medium->writes_done;
    return true;
}

const SdAnswer *sd_medium_ask_now(SdMedium *medium, SdQuestion question)
{
    medium->writes_seen = medium->was_reset ? medium->writes_done : medium->writes_seen;
    medium->was_reset = false;
    SdAnswer answer = {.ok = true};
    switch (question.access) {
    case SD_LIST:
        sd_folder_list(medium->folder, &answer.bytes);
        break;
    case SD_SIZE:
        answer.size = sd_folder_size(medium->folder, question.name);
        answer.ok = answer.size >= 0;
        break;
    case SD_READ:
        answer.ok = sd_folder_read(medium->folder, question.name, question.offset, question.count,
                                   &answer.bytes);
        break;
    case SD_REPLACE:
    case SD_WRITE:
        answer.ok = change(medium, question);
        break;
    }
    answer.writes_seen = medium->writes_seen;
    return keep_answer(medium, answer);
}

const SdAnswer *sd_medium_ask(SdMedium *medium, SdQuestion question)
{
    static const SdAnswer forgotten = {.ok = false};
    if (!*medium->replaying) {
        return sd_medium_ask_now(medium, question);
    }
    const uint64_t place = medium->asked_count++ - medium->first_answer;
    const SdAnswer *answer = place < medium->answer_count ? &medium->answers[place] : &forgotten;
    medium->writes_seen = answer == &forgotten ? NEVER_UP_TO_DATE : answer->writes_seen;
    medium->was_reset = false;
    return answer;
}

void sd_medium_state(SdMedium *medium, uint64_t fingerprint, State *state)
{
    if (state->for_history) {
        state_value(state, "asked_count", &medium->asked_count);
        state_value(state, "writes_seen", &medium->writes_seen);
        state_value(state, "was_reset", &medium->was_reset);
        return;
    }
    bool is_protected = sd_medium_is_protected(medium);
    uint64_t saved_fingerprint = fingerprint;
    state_value(state, "protected", &is_protected);
    state_value(state, "fingerprint", &saved_fingerprint);
    if (state->loading) {
        medium->was_reset = false;
        medium->writes_seen = is_protected || saved_fingerprint != fingerprint
                                  ? NEVER_UP_TO_DATE
                                  : medium->writes_done;
    }
}

void sd_medium_free(SdMedium *medium)
{
    forget(medium, 0, medium->answer_count);
    free(medium->answers);
}
