/* Binding keys of the host to keys of the board. */
#include "base/text.h"
#include "script/call.h"

static bool call_host_key(const Call *call, size_t index, unsigned *host_key)
{
    return call_choice(call, index, host_key_names, host_key) ||
           CALL_FAIL(call,
                     "'%.40s' cannot be bound; give left, right, up, down, space, enter, "
                     "backspace, a letter or a digit",
                     call_text(call, index));
}

static bool run_bind(Call *call)
{
    Bindings *bindings = &call->lab->guide.bindings;
    if (call->count == 0) {
        Buffer text = {0};
        bindings_write(bindings, &text);
        call_print(call, "%s", buffer_text(&text));
        buffer_free(&text);
        return true;
    }
    if (call->count == 1) {
        return CALL_USAGE(call);
    }
    const char *const *keys = lab_board(call->lab)->ops->keys;
    Binding binding = {0};
    unsigned key = 0;
    if (!call_host_key(call, 0, &binding.host_key) || !call_choice(call, 1, keys, &key)) {
        return false;
    }
    if (call->count > 2 && call->arguments[2].size >= sizeof binding.purpose) {
        return CALL_FAIL(call, "the text is too long; there is room for %zu bytes",
                         sizeof binding.purpose - 1);
    }
    text_copy(binding.key, sizeof binding.key, keys[key]);
    text_copy(binding.purpose, sizeof binding.purpose, call_text(call, 2));
    bindings_add(bindings, &binding);
    return true;
}

static bool run_unbind(Call *call)
{
    Bindings bindings = call->lab->guide.bindings;
    if (call->count == 0) {
        bindings.count = 0;
    }
    for (size_t i = 0; i < call->count; i++) {
        unsigned host_key = 0;
        if (!call_host_key(call, i, &host_key)) {
            return false;
        }
        bindings_remove(&bindings, host_key);
    }
    call->lab->guide.bindings = bindings;
    return true;
}

static const Command commands[] = {
    {"bind", "[HOSTKEY KEY [\"PURPOSE\"]]", 0, 3, COMMAND_LOOKS, run_bind,
     .help = "Let a host key, such as left or space, hold a key of the keypad; alone, list them"},
    {"unbind", "[HOSTKEY...]", 0, ANY_NUMBER, COMMAND_LOOKS, run_unbind,
     .help = "Give these host keys, or all, their usual meaning again"},
};

const CommandGroup binding_commands = {SECTION_SCRIPTS, commands, COUNT_OF(commands)};
