/* What particular instruments can be asked to do. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "bench/k1008.h"
#include "bench/lamps.h"
#include "bench/modem/modem.h"
#include "host/picture.h"
#include "lab/commands/groups.h"
#include "lab/instruments/setup.h"
#include "lab/wait.h"

enum { PLAIN_LEAD_CYCLES = 500000, CONVENTION_LEAD_CYCLES = 2000000, CALL_SIGN_LENGTH = 7 };

static bool call_instrument(const Call *call, const DeviceOps *ops, Device **device)
{
    *device = bench_device(&call->lab->bench, ops);
    return call_require_attached(call, *device);
}

static bool call_printer(const Call *call, Device **device)
{
    return call_attached_device(call, 0, device) &&
           ((*device)->ops->paper || CALL_FAIL(call, "the %s has no paper", (*device)->ops->name));
}

static bool run_paper(Call *call)
{
    Device *device = NULL;
    char path[PATH_SIZE];
    if (!call_printer(call, &device) || (call->count > 1 && !call_output_path(call, 1, path))) {
        return false;
    }
    const Buffer *paper = device->ops->paper(device);
    Buffer lines = {0};
    buffer_append(&lines, paper->bytes, paper->size);
    if (lines.size > 0 && lines.bytes[lines.size - 1] != '\n') {
        buffer_append_byte(&lines, '\n');
    }
    bool ok = true;
    if (call->count > 1) {
        ok = file_write(path, buffer_text(&lines), lines.size, call->error);
    } else if (lines.size > 0) {
        call_print(call, "%s", buffer_text(&lines));
    }
    buffer_free(&lines);
    return ok;
}

static bool run_tear(Call *call)
{
    Device *device = NULL;
    if (!call_printer(call, &device)) {
        return false;
    }
    if (!device->ops->tear) {
        return CALL_FAIL(call, "the paper of the %s cannot be torn off", device->ops->name);
    }
    device->ops->tear(device);
    return true;
}

static bool append_call_sign(const Call *call, size_t index, Buffer *message)
{
    const Word *sign = &call->arguments[index];
    bool valid = sign->size > 0 && sign->size <= CALL_SIGN_LENGTH;
    for (size_t i = 0; valid && i < sign->size; i++) {
        char letter = text_upper(sign->text[i]);
        valid = letter > ' ' && letter <= 'Z';
        buffer_append_byte(message, (uint8_t)letter);
    }
    return valid || CALL_FAIL(call, "'%.40s' is no call sign; give up to %d letters and digits",
                              sign->text, CALL_SIGN_LENGTH);
}

static bool run_transmit(Call *call)
{
    Device *modem = NULL;
    if (call->count == 2) {
        return CALL_USAGE(call);
    }
    bool formal = call->count == 3;
    Buffer message = {0};
    bool ok = call_instrument(call, &modem_ops, &modem);
    if (ok && formal) {
        ok = append_call_sign(call, 1, &message);
        buffer_append_text(&message, " DE ");
        ok = ok && append_call_sign(call, 2, &message);
        buffer_append_text(&message, "\r\n");
    }
    buffer_append(&message, call->arguments[0].text, call->arguments[0].size);
    buffer_append_text(&message, formal ? "\r\nPSE K\r\n" : "");
    if (ok && !modem_call((Modem *)modem, buffer_text(&message), message.size,
                          formal ? CONVENTION_LEAD_CYCLES : PLAIN_LEAD_CYCLES, call->error)) {
        call_blame(call);
        ok = false;
    }
    buffer_free(&message);
    return ok;
}

static char lamp_text(const LampReading *from, const LampReading *to, unsigned pin)
{
    double brightness = lamps_brightness(from, to, (SignalId)pin);
    return brightness < 0.02 ? '.' : brightness > 0.98 ? '*' : '+';
}

static bool run_lamps(Call *call)
{
    Device *lamps = NULL;
    if (!call_instrument(call, &lamps_ops, &lamps)) {
        return false;
    }
    LampReading from = lamps_read(lamps);
    if (!lab_wait(call->lab, KIM_LOOK_CYCLES, call->error)) {
        return false;
    }
    LampReading to = lamps_read(lamps);
    char seen[LAMP_COUNT];
    for (unsigned pin = 0; pin < LAMP_COUNT; pin++) {
        seen[LAMP_COUNT - 1 - pin] = lamp_text(&from, &to, pin);
    }
    call_print(call, "PA=%.8s PB=%c-%.6s\n", seen + 7, seen[0], seen + 1);
    return true;
}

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

static bool run_setup(Call *call)
{
    if (call->count == 1 && call_is(call, 0, "clear")) {
        bench_strip(&call->lab->bench);
        call->lab->selected = NULL;
        call->lab->fights_reported = 0;
        return true;
    }
    if (call->count > 0 && !(call->count == 2 && call_is(call, 0, "save"))) {
        return CALL_USAGE(call);
    }
    Buffer script = {0};
    char path[PATH_SIZE];
    setup_write(call->lab, &script);
    bool ok = true;
    if (call->count == 0) {
        call_print(call, "%s", buffer_text(&script));
    } else {
        ok = call_output_path(call, 1, path) &&
             file_write(path, script.bytes, script.size, call->error);
    }
    buffer_free(&script);
    return ok;
}

static const Command commands[] = {
    {"setup", "[save FILE.lab|clear]", 0, 2, COMMAND_BLOCKS, run_setup,
     "Print or save the bench as a script, or take all wires and added instruments off"},
    {"paper", "DEVICE [FILE]", 1, 2, COMMAND_LOOKS, run_paper,
     "Print what a printer has printed, or write it to a file"},
    {"tear", "DEVICE", 1, 1, COMMAND_INSTANT, run_tear, "Tear a printer's paper off"},
    {"transmit", "\"TEXT\" [CALLED CALLER]", 1, 3, COMMAND_INSTANT, run_transmit,
     "Have a distant station begin to send to the modem; with call signs, as a whole message"},
    {"lamps", "", 0, 0, COMMAND_BLOCKS, run_lamps,
     "Print the lamps as seen over the next 40 ms, bit 7 first: * lit, + dim, . dark"},
    {"picture", "FILE.png", 1, 1, COMMAND_LOOKS, run_picture, "Write what the K-1008 shows"},
};

const CommandGroup instrument_commands = {"Instruments", commands, COUNT_OF(commands)};
