/* What a lesson is written with. */
#include <stdlib.h>
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "board/memory.h"
#include "debugger/condition.h"
#include "debugger/registers.h"
#include "lab/names.h"
#include "lesson/program_try.h"
#include "script/call.h"
#include "script/result.h"

/* The outline reads these, so they run only where they do not belong. */
static bool run_misplaced(Call *call)
{
    return CALL_FAIL(call, "this belongs in a lesson; put 'lesson \"TITLE\"' before it");
}

static bool is_in_trial(Call *call)
{
    return call->lab->trial || run_misplaced(call);
}

static bool find_wrong(const Call *call, const char *message)
{
    Trial *trial = call->lab->trial;
    trial->is_wrong = true;
    return FAIL(call->error, "%s", trial->suspicion[0] ? trial->suspicion : message);
}

static bool run_given(Call *call)
{
    if (!is_in_trial(call)) {
        return false;
    }
    Trial *trial = call->lab->trial;
    text_copy(trial->given, sizeof trial->given, call_text(call, 0));
    return true;
}

static bool take_register(const Call *call, size_t index, Mos6502 *registers)
{
    const char *word = call_text(call, index);
    const size_t length = strcspn(word, "=");
    char name[8];
    text_copy(name, MIN(sizeof name, length + 1), word);
    Register which = REGISTER_PC;
    uint32_t value = 0;
    if (!word[length] || !register_find(name, &which) || which == REGISTER_PC ||
        which == REGISTER_S || !parse_hex(word + length + 1, register_highest(which), &value)) {
        return CALL_FAIL(call, "'%.40s' sets no register or flag; write it like a=05 or c=1", word);
    }
    register_set(registers, which, (uint16_t)value);
    return true;
}

static bool take_plan(const Call *call, TryPlan *plan)
{
    bool ok = true;
    for (size_t i = 1; ok && i < call->count; i++) {
        if (call_is(call, i, "returns")) {
            plan->kind = TRY_RETURNS;
        } else if (call_is(call, i, "within") || call_is(call, i, "for")) {
            plan->kind = call_is(call, i, "for") ? TRY_GOES_ON : plan->kind;
            ok = call_time(call, ++i, &plan->limit_cycles);
        } else {
            ok = take_register(call, i, &plan->registers);
        }
    }
    return ok;
}

static bool run_try(Call *call)
{
    TryPlan plan = {.kind = TRY_ENDS, .limit_cycles = CYCLES_PER_SECOND / 10};
    if (!is_in_trial(call) || !take_plan(call, &plan)) {
        return false;
    }
    Trial *trial = call->lab->trial;
    /* Without a label of the learner's, `start` would be the monitor's. */
    if (!names_parse(call->lab, call_text(call, 0), &plan.address) ||
        board_decode(lab_board(call->lab), plan.address).region == REGION_ROM) {
        Error lack;
        error_format(&lack,
                     "No program with the label '%.40s' has been run. Keep that label in "
                     "your source, and press F5.",
                     call_text(call, 0));
        trial->given[0] = '\0';
        return find_wrong(call, lack.message);
    }
    TryOutcome outcome;
    if (!program_try(call->lab, &plan, &outcome, call->error)) {
        return false;
    }
    text_copy(trial->suspicion, sizeof trial->suspicion, outcome.suspicion);
    if (outcome.fault[0]) {
        if (outcome.cycles == 0) {
            trial->given[0] = '\0'; /* The input has played no part. */
        }
        return find_wrong(call, outcome.fault);
    }
    trial->keeps_running = plan.kind == TRY_GOES_ON;
    call_print(call, "cycles=%.0f ms=%.1f calls=%u interrupts=%u\n", (double)outcome.cycles,
               (double)outcome.cycles * 1000 / CYCLES_PER_SECOND, outcome.call_count,
               outcome.interrupt_count);
    return true;
}

static bool test(const Call *call, bool *holds)
{
    if (call->count == 3) {
        *holds = result_compares(buffer_text(&call->lab->result), call_text(call, 1));
        return call_is(call, 0, "result") || CALL_USAGE(call);
    }
    Condition *condition = condition_parse(call->lab, call_text(call, 0), false, call->error);
    if (!condition) {
        return call_blame_unless(call, false);
    }
    *holds = condition_holds(condition, lab_board(call->lab), 0);
    free(condition);
    return true;
}

static bool demand(Call *call, bool wanted)
{
    bool holds = false;
    if (!is_in_trial(call) || !test(call, &holds)) {
        return false;
    }
    const char *message = call_text(call, call->count - 1);
    if (!message[0]) {
        return CALL_FAIL(call, "the message is empty; say what is wrong");
    }
    TryOutcome outcome;
    if (call->lab->trial->keeps_running && program_try_has_died(call->lab, &outcome)) {
        return find_wrong(call, outcome.fault);
    }
    return holds == wanted || find_wrong(call, message);
}

static bool run_require(Call *call)
{
    return demand(call, true);
}

static bool run_reject(Call *call)
{
    return demand(call, false);
}

#define TEST_USAGE "\"CONDITION\"|result \"TEXT\" \"MESSAGE\""

static const Command commands[] = {
    {"task", "\"TITLE\"", 1, 1, COMMAND_LOOKS, run_misplaced,
     .help = "Begin a step of a lesson; the commands that follow set it up"},
    {"starter", "NAME.s \"SOURCE\"", 2, 2, COMMAND_LOOKS, run_misplaced,
     .help = "Give the step a source for the learner to complete in the editor"},
    {"hint", "\"TEXT\"", 1, 1, COMMAND_LOOKS, run_misplaced, .help = "Add a hint to the step"},
    {"praise", "\"TEXT\"", 1, 1, COMMAND_LOOKS, run_misplaced,
     .help = "Say this when the step's answer is right"},
    {"solution", "[\"SOURCE\"]", 0, 1, COMMAND_LOOKS, run_misplaced,
     .help = "Solve the step with this source, and with the commands that follow"},
    {"trial", "[NAME=VALUE...]", 0, ANY_NUMBER, COMMAND_LOOKS, run_misplaced,
     .help = "The commands that follow test the answer on a copy of the lab; {NAME} is the value"},
    {"given", "\"TEXT\"", 1, 1, COMMAND_LOOKS, run_given,
     .help = "In a trial: begin its verdict with these words", .traits = COMMAND_READS_RESULT},
    {"try", "ADDR [REGISTER=HH...] [returns] [within TIME|for TIME]", 1, ANY_NUMBER, COMMAND_BLOCKS,
     run_try, .help = "In a trial: run the learner's program, and explain if it goes astray"},
    {"require", TEST_USAGE, 2, 3, COMMAND_LOOKS, run_require,
     .help = "In a trial: the answer is wrong unless this holds", .traits = COMMAND_READS_RESULT},
    {"reject", TEST_USAGE, 2, 3, COMMAND_LOOKS, run_reject,
     .help = "In a trial: the answer is wrong if this holds", .traits = COMMAND_READS_RESULT},
};

const CommandGroup lesson_part_commands = {SECTION_LESSONS, commands, COUNT_OF(commands)};
