#include "assembler/directives/loops.h"

#include <inttypes.h>
#include <string.h>

#include "assembler/assignment.h"
#include "assembler/blocks.h"
#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/lists.h"
#include "assembler/literals.h"
#include "assembler/names.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "base/text.h"

enum { COUNTER_TEXT_SIZE = 24 };

static const char *keep_argument(Unit *unit, const char *stops)
{
    const Text text = asm_take_argument(unit, stops);
    return arena_copy(&unit->arena, text.at, text.size);
}

/* The frame starts at its end, so that the first round is decided like all the others. */
static Frame *enter_loop(Unit *unit, Loop loop)
{
    asm_expect_opening(unit);
    const bool has_failed = unit->has_failed;
    const AsmPlace place = unit->place;
    Body body;
    if (!asm_pass_span(unit, SPAN_LOOP, &body) || has_failed) {
        return NULL;
    }
    Frame *frame = asm_push_frame(unit, FRAME_LOOP, body);
    if (frame) {
        frame->loop = loop;
        frame->loop.place = place;
        frame->next = body.count;
    }
    return frame;
}

void asm_do_repeat(Unit *unit, int argument)
{
    (void)argument;
    const int64_t count = asm_bounded(unit, ASM_STATEMENT_LIMIT, "the count");
    Name *counter = asm_accept(unit, ',') ? asm_expect_name(unit) : NULL;
    Frame *frame = enter_loop(unit, (Loop){.rounds_left = count, .step = 1});
    if (frame && counter) {
        frame->parameters = arena_new(&unit->arena, sizeof(Parameter));
        frame->parameters->name = asm_key(unit, counter);
        frame->loop.counter_text = arena_new(&unit->arena, COUNTER_TEXT_SIZE);
        frame->parameter_count = 1;
    }
}

/* mass:werk's repeats the rest of its own line. */
void asm_do_repeat_line(Unit *unit, int argument)
{
    (void)argument;
    const int64_t count = asm_bounded(unit, IMAGE_SIZE, "the count");
    Frame *frame = asm_push_text(unit, unit->at);
    asm_skip_rest(unit);
    if (frame) {
        frame->loop = (Loop){.rounds_left = count, .place = unit->place};
        frame->next = frame->body.count;
    }
}

static int64_t read_limit(Unit *unit)
{
    return (int32_t)asm_expression(unit).number;
}

/* ACME's `!for i, first, last` and its older `!for i, count`, which counts from 1. */
static void read_first_and_last(Unit *unit, Loop *loop)
{
    const int64_t first = read_limit(unit);
    if (asm_accept(unit, ',')) {
        const int64_t last = read_limit(unit);
        loop->value = first;
        loop->step = last >= first ? 1 : -1;
        loop->rounds_left = (last - first) * loop->step + 1;
    } else {
        loop->value = loop->step = 1;
        loop->rounds_left = first;
    }
}

static void read_items(Unit *unit, Loop *loop)
{
    const Value value = asm_value_or_list(unit);
    List list = {0};
    for (size_t i = 0; i < value.text.size; i++) {
        asm_list_add(unit, &list, asm_string(unit, value.text.at + i, 1));
    }
    if (!value.text.at) {
        asm_list_add(unit, &list, value);
    }
    loop->rounds_left = (int64_t)list.count;
    loop->items = asm_list_finish(unit, &list).items;
}

void asm_do_for(Unit *unit, int argument)
{
    (void)argument;
    Loop loop = {.variable = asm_peek(unit) == ',' ? NULL : asm_expect_name(unit)};
    if (asm_follows(unit, RULE_BRACES)) {
        asm_expect(unit, ',');
        read_first_and_last(unit, &loop);
    } else if (!asm_accept_text(unit, "in")) {
        if (loop.variable) {
            asm_assign(unit, loop.variable, SYMBOL_VARIABLE);
        }
        asm_expect(unit, ',');
        loop = (Loop){.condition = keep_argument(unit, ",")};
        asm_expect(unit, ',');
        loop.advance = keep_argument(unit, "");
    } else {
        read_items(unit, &loop);
    }
    enter_loop(unit, loop);
}

void asm_do_while(Unit *unit, int argument)
{
    (void)argument;
    Loop loop = {.is_until = asm_accept_text(unit, "until")};
    asm_accept_text(unit, "while");
    loop.condition = keep_argument(unit, "{");
    Frame *frame = enter_loop(unit, loop);
    /* ACME's !do may have its condition at the end. */
    if (frame && !*loop.condition) {
        frame->loop.is_until = asm_accept_text(unit, "until");
        asm_accept_text(unit, "while");
        frame->loop.condition = keep_argument(unit, "");
        frame->next = 0;
    }
}

static bool goes_on(Unit *unit, Loop *loop)
{
    if (loop->advance && *loop->advance && loop->has_begun) {
        asm_take_in_hand(unit, loop->advance, loop->place);
        Name *variable = asm_expect_name(unit);
        if (variable) {
            asm_assign(unit, variable, SYMBOL_VARIABLE);
        }
        if (unit->has_complained) {
            return false;
        }
    }
    loop->has_begun = true;
    asm_take_in_hand(unit, loop->condition, loop->place);
    const Value value = asm_expression(unit);
    if (!asm_at_end(unit)) {
        asm_expected(unit, "the end of the condition");
    }
    return !value.is_unknown && !unit->has_complained && (value.number == 0) == loop->is_until;
}

static void count_round(Unit *unit, Frame *frame)
{
    Loop *loop = &frame->loop;
    if (loop->counter_text) {
        text_format(loop->counter_text, COUNTER_TEXT_SIZE, "%" PRId64, loop->value);
        frame->parameters[0].text = (Text){loop->counter_text, strlen(loop->counter_text)};
        frame->parameter_count = 1;
    } else if (loop->variable) {
        const Value value = loop->items ? *loop->items++ : asm_number(loop->value);
        asm_define(unit, asm_own_symbol(unit, loop->variable), loop->variable, value,
                   SYMBOL_VARIABLE);
    }
    loop->value += loop->step;
    loop->rounds_left--;
}

bool asm_loop_again(Unit *unit)
{
    Frame *frame = asm_top_frame(unit);
    Loop *loop = &frame->loop;
    if (!loop->condition && loop->rounds_left <= 0) {
        return false;
    }
    asm_take_in_hand(unit, "", loop->place);
    unit->statement_count++;
    if (!asm_can_work(unit, loop->condition ? strlen(loop->condition) +
                                                  (loop->advance ? strlen(loop->advance) : 0)
                                            : 0) ||
        (loop->condition && !goes_on(unit, loop))) {
        return false;
    }
    if (!loop->condition) {
        count_round(unit, frame);
    }
    frame->next = 0;
    return true;
}
