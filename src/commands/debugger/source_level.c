/* where, calls and variables. */
#include "base/text.h"
#include "commands/debugger/arguments.h"
#include "debugger/call_stack.h"
#include "debugger/debugger.h"

static bool run_where(Call *call)
{
    Buffer text = {0};
    debugger_describe_line(call->lab, &text);
    debugger_print(call, &text);
    return true;
}

static bool run_calls(Call *call)
{
    CallFrame frames[CALL_STACK_MOST_FRAMES];
    const size_t count = call_stack_read(call->lab, lab_board(call->lab), frames);
    Buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        call_stack_describe(call->lab, &frames[i], true, &text);
        buffer_append_byte(&text, '\n');
    }
    debugger_print(call, &text);
    return true;
}

static void print_variable(const Call *call, const Variable *variable)
{
    Buffer text = {0};
    uint16_t address = 0;
    if (variable_address(call->lab, variable, &address)) {
        buffer_printf(&text, "%04X  %s = ", address, variable->name);
        variable_value(variable, lab_board(call->lab), address, &text);
    } else {
        buffer_printf(&text, "????  %s is no symbol at present", variable->name);
    }
    buffer_append_byte(&text, '\n');
    debugger_print(call, &text);
}

static bool take_format(const Call *call, size_t index, Variable *variable)
{
    static const char *const spellings[VARIABLE_FORMAT_COUNT] = {
        [VARIABLE_BYTE] = "byte|bytes", [VARIABLE_WORD] = "word|words", [VARIABLE_TEXT] = "text"};
    for (VariableFormat format = 0; format < VARIABLE_FORMAT_COUNT; format++) {
        if (debugger_argument_is(call, index, spellings[format])) {
            variable->format = format;
            return true;
        }
    }
    const char first = call_text(call, index)[0];
    uint64_t count = 0;
    const bool ok = first >= '0' && first <= '9'
                        ? call_count(call, index, 1, VARIABLE_MOST_ITEMS, &count)
                        : CALL_FAIL(call, "'%.40s' is no format; choose byte, word or text",
                                    call_text(call, index));
    variable->count = (uint16_t)count;
    return ok;
}

static bool add_variable(const Call *call, Variables *variables)
{
    Variable variable = {.format = VARIABLE_BYTE};
    text_copy(variable.name, sizeof variable.name, call_text(call, 1));
    uint16_t address = 0;
    bool ok = variable_address(call->lab, &variable, &address) || call_address(call, 1, &address);
    for (size_t i = 2; ok && i < call->count; i++) {
        ok = take_format(call, i, &variable);
    }
    ok = ok && (variables_add(variables, &variable) ||
                CALL_FAIL(call, "the list holds %d; remove one first", VARIABLES_MOST));
    if (ok) {
        print_variable(call, &variable);
    }
    return ok;
}

static bool run_variables(Call *call)
{
    Variables *variables = &debugger_selected(call->lab)->variables;
    if (call->count >= 2 && call_is(call, 0, "add")) {
        return add_variable(call, variables);
    }
    if (call->count == 2 && debugger_argument_is(call, 0, "remove|clear")) {
        return variables_remove(variables, call_text(call, 1)) ||
               CALL_FAIL(call, "'%.40s' is not in the list", call_text(call, 1));
    }
    if (call->count == 1 && call_is(call, 0, "clear")) {
        variables->count = 0;
        return true;
    }
    if (call->count > 0) {
        return CALL_USAGE(call);
    }
    for (size_t i = 0; i < variables->count; i++) {
        print_variable(call, &variables->items[i]);
    }
    if (variables->count == 0) {
        call_print(call, "no variables; add one with 'variables add NAME'\n");
    }
    return true;
}

static const Command commands[] = {
    {"where", "", 0, 0, COMMAND_LOOKS, run_where,
     .help = "Print the source line that the PC is in, as FILE:LINE and its text"},
    {"calls", "", 0, 0, COMMAND_LOOKS, run_calls,
     .help = "Print the call stack: each routine with its source line, the innermost first"},
    {"variables", "[add ADDR [byte|word|text] [COUNT]|remove ADDR|clear]", 0, 4, COMMAND_LOOKS,
     run_variables, .help = "Print the watch list with its values, or change it"},
};

const CommandGroup source_level_commands = {SECTION_INSPECTING, commands, COUNT_OF(commands)};
