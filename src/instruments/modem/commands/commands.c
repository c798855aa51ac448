/* The command `transmit`. */
#include "base/text.h"
#include "instruments/modem/modem.h"
#include "script/call.h"

enum { PLAIN_LEAD_CYCLES = 500000, CONVENTION_LEAD_CYCLES = 2000000, CALL_SIGN_LENGTH = 7 };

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

static const Command commands[] = {
    {"transmit", "\"TEXT\" [CALLED CALLER]", 1, 3, COMMAND_INSTANT, run_transmit,
     .help =
         "Have a distant station begin to send to the modem; with call signs, as a whole message"},
};

const CommandGroup modem_commands = {SECTION_INSTRUMENTS, commands, COUNT_OF(commands)};
