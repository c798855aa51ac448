#include "script/consent.h"

bool consent_for_folder(const Call *call, const char *folder, bool is_from_file)
{
    const bool is_by_user = source_is_user(call->source);
    if (is_by_user && !is_from_file) {
        return true;
    }
    if (!is_by_user && !call->lab->frontend.confirm) {
        return FAIL(call->error,
                    "a script cannot attach a folder unasked; give the command with -e");
    }
    return lab_confirm(call->lab, (Choice){"Attach the folder?", .yes_label = "Attach"},
                       "The %s wants to let the machine read and overwrite the files in %s.",
                       is_from_file ? "snapshot" : "script", folder) ||
           FAIL(call->error, "%s was not attached, as you chose", folder);
}
