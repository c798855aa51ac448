/* The command `sd`. */
#include <string.h>

#include "cards/sd/sd.h"
#include "script/call.h"

static void list_files(const Call *call, const char *folder)
{
    Buffer names = {0};
    sd_folder_list(folder, &names);
    for (size_t at = 0; at < names.size; at += strlen(buffer_text(&names) + at) + 1) {
        call_print(call, "%s\n", buffer_text(&names) + at);
    }
    buffer_free(&names);
}

static bool run_sd(Call *call)
{
    Device *device = NULL;
    if (!call_instrument(call, &sd_ops, &device)) {
        return false;
    }
    if (call_is(call, 0, "files")) {
        list_files(call, device->settings.file);
        return true;
    }
    if (call->count > 0) {
        return CALL_USAGE(call);
    }
    Buffer text = {0};
    sd_describe((const SdCard *)device, &text);
    call_print(call, "%s", buffer_text(&text));
    buffer_free(&text);
    return true;
}

static const Command commands[] = {
    {"sd", "[files]", 0, 1, COMMAND_LOOKS, run_sd,
     .help = "Print the SD card's folder, drives and open file, or the files that the board sees"},
};

const CommandGroup sd_commands = {SECTION_INSTRUMENTS, commands, COUNT_OF(commands)};
