/* The command `lamps`. */
#include "instruments/lamps/lamps.h"
#include "script/call.h"
#include "script/wait.h"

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
    if (!lab_wait(call->lab, LED_LOOK_CYCLES, call->error)) {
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

static const Command commands[] = {
    {"lamps", "", 0, 0, COMMAND_BLOCKS, run_lamps,
     .help = "Print the lamps as seen over the next 40 ms, bit 7 first: * lit, + dim, . dark",
     .if_stopped = "there is no result"},
};

const CommandGroup lamps_commands = {SECTION_INSTRUMENTS, commands, COUNT_OF(commands)};
