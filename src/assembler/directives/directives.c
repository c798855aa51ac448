#include "assembler/directives/directives.h"

#include "assembler/assignment.h"
#include "assembler/characters.h"
#include "assembler/directives/charsets.h"
#include "assembler/directives/conditions.h"
#include "assembler/directives/control.h"
#include "assembler/directives/data.h"
#include "assembler/directives/including.h"
#include "assembler/directives/loops.h"
#include "assembler/directives/macros.h"
#include "assembler/directives/naming.h"
#include "assembler/directives/placing.h"
#include "assembler/directives/records.h"

/* What becomes of a label in front of the directive. */
typedef enum { LABEL_BEFORE, LABEL_TAKEN, LABEL_AFTER } LabelUse;

static const struct {
    void (*run)(Unit *unit, int argument);
    LabelUse label;
} ACTIONS[ACTION_COUNT] = {
    [DO_NOTHING] = {asm_do_nothing, LABEL_BEFORE},
    [DO_UNSUPPORTED] = {asm_do_unsupported, LABEL_BEFORE},
    [DO_DATA] = {asm_do_data, LABEL_BEFORE},
    [DO_DELIMITED_TEXT] = {asm_do_delimited_text, LABEL_BEFORE},
    [DO_HEX] = {asm_do_hex, LABEL_BEFORE},
    [DO_RESERVE] = {asm_do_reserve, LABEL_BEFORE},
    [DO_ALIGN] = {asm_do_align, LABEL_BEFORE},
    [DO_ALIGN_BITS] = {asm_do_align_bits, LABEL_BEFORE},
    [DO_ALIGN_MASK] = {asm_do_align_mask, LABEL_BEFORE},
    [DO_INCLUDE_BINARY] = {asm_do_include_binary, LABEL_BEFORE},
    [DO_CHARACTER_MAP] = {asm_do_character_map, LABEL_BEFORE},
    [DO_ENCODING] = {asm_do_encoding, LABEL_BEFORE},
    [DO_CHARACTER_RANGE] = {asm_do_character_range, LABEL_BEFORE},
    [DO_ESCAPE] = {asm_do_escape, LABEL_BEFORE},
    [DO_ORIGIN] = {asm_do_origin, LABEL_AFTER},
    [DO_RELOCATABLE] = {asm_do_relocatable, LABEL_BEFORE},
    [DO_PHASE] = {asm_do_phase, LABEL_BEFORE},
    [DO_END_PHASE] = {asm_do_end_phase, LABEL_BEFORE},
    [DO_SEGMENT] = {asm_do_segment, LABEL_BEFORE},
    [DO_NAMED_SEGMENT] = {asm_do_named_segment, LABEL_BEFORE},
    [DO_PUSH_SEGMENT] = {asm_do_push_segment, LABEL_BEFORE},
    [DO_POP_SEGMENT] = {asm_do_pop_segment, LABEL_BEFORE},
    [DO_VIRTUAL] = {asm_do_virtual, LABEL_BEFORE},
    [DO_SECTION] = {asm_do_section, LABEL_BEFORE},
    [DO_PLACE_SECTION] = {asm_do_place_section, LABEL_BEFORE},
    [DO_START] = {asm_do_start, LABEL_BEFORE},
    [DO_END] = {asm_do_end, LABEL_BEFORE},
    [DO_EQUATE] = {asm_do_equate, LABEL_TAKEN},
    [DO_SET] = {asm_do_set, LABEL_TAKEN},
    [DO_ADDRESS] = {asm_do_address, LABEL_BEFORE},
    [DO_DECLARE] = {asm_do_declare, LABEL_BEFORE},
    [DO_WEAK] = {asm_do_weak, LABEL_BEFORE},
    [DO_PROCEDURE] = {asm_do_procedure, LABEL_BEFORE},
    [DO_SCOPE] = {asm_do_scope, LABEL_BEFORE},
    [DO_BLOCK] = {asm_do_block, LABEL_TAKEN},
    [DO_END_SCOPE] = {asm_do_end_scope, LABEL_BEFORE},
    [DO_ZONE] = {asm_do_zone, LABEL_BEFORE},
    [DO_RECORD] = {asm_do_record, LABEL_BEFORE},
    [DO_END_RECORD] = {asm_do_end_record, LABEL_BEFORE},
    [DO_TAG] = {asm_do_tag, LABEL_BEFORE},
    [DO_TEMPLATE] = {asm_do_template, LABEL_TAKEN},
    [DO_END_TEMPLATE] = {asm_do_unopened, LABEL_BEFORE},
    [DO_INSTANCE] = {asm_do_instance, LABEL_BEFORE},
    [DO_IF] = {asm_do_if, LABEL_BEFORE},
    [DO_ELSE_IF] = {asm_do_else, LABEL_BEFORE},
    [DO_ELSE] = {asm_do_else, LABEL_BEFORE},
    [DO_END_IF] = {asm_do_end_if, LABEL_BEFORE},
    [DO_CLOSE_BRACE] = {asm_do_close_brace, LABEL_BEFORE},
    [DO_MACRO] = {asm_do_macro, LABEL_TAKEN},
    [DO_END_MACRO] = {asm_do_unopened, LABEL_BEFORE},
    [DO_EXIT_MACRO] = {asm_do_exit_macro, LABEL_BEFORE},
    [DO_DELETE_MACRO] = {asm_do_delete_macro, LABEL_BEFORE},
    [DO_LOCAL] = {asm_do_local, LABEL_BEFORE},
    [DO_MACRO_PACKAGE] = {asm_do_macro_package, LABEL_BEFORE},
    [DO_DEFINE] = {asm_do_define, LABEL_BEFORE},
    [DO_UNDEFINE] = {asm_do_undefine, LABEL_BEFORE},
    [DO_REPEAT] = {asm_do_repeat, LABEL_BEFORE},
    [DO_REPEAT_LINE] = {asm_do_repeat_line, LABEL_BEFORE},
    [DO_FOR] = {asm_do_for, LABEL_BEFORE},
    [DO_WHILE] = {asm_do_while, LABEL_BEFORE},
    [DO_END_LOOP] = {asm_do_unopened, LABEL_BEFORE},
    [DO_INCLUDE] = {asm_do_include, LABEL_BEFORE},
    [DO_COMMENT] = {asm_do_comment, LABEL_BEFORE},
    [DO_END_COMMENT] = {asm_do_unopened, LABEL_BEFORE},
    [DO_MESSAGE] = {asm_do_message, LABEL_BEFORE},
    [DO_MESSAGE_IF] = {asm_do_message_if, LABEL_BEFORE},
    [DO_ASSERT] = {asm_do_assert, LABEL_BEFORE},
    [DO_CPU] = {asm_do_cpu, LABEL_BEFORE},
    [DO_FEATURE] = {asm_do_feature, LABEL_BEFORE},
    [DO_CASE] = {asm_do_case, LABEL_BEFORE},
    [DO_LOCAL_PREFIX] = {asm_do_local_prefix, LABEL_BEFORE},
};

static bool is_relative_to_pc(const char *operand)
{
    operand = asm_after_blanks(operand);
    return *operand == '*' || (*operand == '$' && *asm_after_blanks(operand + 1) == '+');
}

void asm_directive(Unit *unit, const Name *name)
{
    const Spelling *spelling = name->lower_case->directive;
    LabelUse use = ACTIONS[spelling->action].label;
    /* LABEL ORG $200 names the new address, but LABEL *=*+1 and ca65's labels the old one. */
    if ((use == LABEL_AFTER && (asm_follows(unit, RULE_LINKED) || is_relative_to_pc(unit->at))) ||
        (spelling->action == DO_MACRO && asm_follows(unit, RULE_LINKED))) {
        use = LABEL_BEFORE;
    }
    if (use == LABEL_BEFORE) {
        asm_define_label(unit);
    }
    unit->directive_name = name;
    ACTIONS[spelling->action].run(unit, spelling->argument);
    if (use == LABEL_AFTER) {
        asm_define_label(unit);
    }
}
