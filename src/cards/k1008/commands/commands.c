/* The command `picture`. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "cards/k1008/k1008.h"
#include "host/picture.h"
#include "script/call.h"

static bool run_picture(Call *call)
{
    Device *k1008 = NULL;
    char path[PATH_SIZE];
    if (!text_ends_nocase(call_text(call, 0), ".png")) {
        return CALL_FAIL(call, "a picture is written as PNG; end its name with .png");
    }
    if (!call_instrument(call, &k1008_ops, &k1008) || !call_output_path(call, 0, path)) {
        return false;
    }
    uint32_t *pixels = memory_new((size_t)K1008_WIDTH * K1008_HEIGHT, sizeof *pixels);
    for (size_t y = 0; y < K1008_HEIGHT; y++) {
        for (size_t x = 0; x < K1008_WIDTH; x++) {
            bool lit = k1008_dot(k1008_picture(k1008), x, y);
            pixels[y * K1008_WIDTH + x] = lit ? 0xFFFFFFFF : 0xFF000000;
        }
    }
    bool ok = picture_write_png(path, pixels, K1008_WIDTH, K1008_HEIGHT, K1008_WIDTH, call->error);
    free(pixels);
    return ok;
}

static const Command commands[] = {
    {"picture", "FILE.png", 1, 1, COMMAND_LOOKS, run_picture,
     .help = "Write what the K-1008 shows"},
};

const CommandGroup k1008_commands = {SECTION_INSTRUMENTS, commands, COUNT_OF(commands)};
