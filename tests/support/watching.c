#include "support/watching.h"

#include "lab/watched_files.h"
#include "script/execute.h"

void follow_watched_files(Lab *lab)
{
    static double now_s;
    for (int i = 0; i < 5; i++) {
        Buffer command = {0};
        Error error;
        if (watched_files_poll(lab, now_s += 1, &command) &&
            !lab_execute(lab, buffer_text(&command), &error)) {
            lab_notify(lab, NOTICE_WARNING, "%s", error.message);
        }
        buffer_free(&command);
    }
}
