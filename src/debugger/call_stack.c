#include "debugger/call_stack.h"

#include "lab/names.h"

/* `call` led into the routine; NULL for the outermost. */
static CallFrame frame_at(const Lab *lab, uint16_t address, const StackEntry *call)
{
    const SourceLine *line = source_map_at(lab_sources(lab), address);
    /* Code without lines may only have passed the call on, as the C start-up does to main. */
    const bool was_entered = call && (!line || source_map_at(lab_sources(lab), call->callee));
    const char *routine = was_entered ? names_at(lab, call->callee) : NULL;
    uint16_t start = 0;
    return (CallFrame){address, routine ? routine : names_near(lab, address, &start), line};
}

size_t call_stack_read(const Lab *lab, const Board *board, CallFrame frames[CALL_STACK_MOST_FRAMES])
{
    StackEntry entries[STACK_BYTES];
    const size_t entry_count = instruction_read_stack(board, entries);
    uint16_t address = board->cpu.pc;
    size_t count = 0;
    for (const StackEntry *entry = entries; entry < entries + entry_count; entry++) {
        if (entry->size == 2) {
            frames[count++] = frame_at(lab, address, entry);
            address = entry->caller;
        }
    }
    frames[count++] = frame_at(lab, address, NULL);
    return count;
}

const SourceLine *call_stack_innermost_line(Lab *lab)
{
    CallFrame frames[CALL_STACK_MOST_FRAMES];
    const size_t count = call_stack_read(lab, lab_board(lab), frames);
    const SourceLine *line = NULL;
    for (size_t i = 0; i < count && !line; i++) {
        line = frames[i].line;
    }
    return line;
}

void call_stack_describe(const Lab *lab, const CallFrame *frame, bool with_text, Buffer *text)
{
    buffer_printf(text, "%04X%s%s", frame->address, frame->routine ? "  " : "",
                  frame->routine ? frame->routine : "");
    if (frame->line) {
        buffer_append_text(text, "  ");
        source_map_describe(lab_sources(lab), frame->line, with_text, text);
    }
}
