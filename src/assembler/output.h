/* The program counter, the segments, and the bytes that go into the image. */
#ifndef KIMLAB_ASSEMBLER_OUTPUT_H
#define KIMLAB_ASSEMBLER_OUTPUT_H

#include "assembler/unit.h"

/* Creates it at its first use. */
Segment *asm_segment(Unit *unit, const Name *name);

/* Empties it for a new pass. */
void asm_rewind_segment(Unit *unit, Segment *segment);

Value asm_pc(const Unit *unit);
void asm_set_origin(Unit *unit, int64_t address);

void asm_emit(Unit *unit, uint8_t byte);

/* Low byte first. */
void asm_emit_number(Unit *unit, int64_t number, unsigned size);

/* Moves on without giving the bytes a value. */
void asm_reserve(Unit *unit, int64_t size);

/* Reports a value that does not fit in `size` bytes, by the dialect's rules. */
void asm_check_range(Unit *unit, Value value, unsigned size, const char *at);

/* What lies between these two is only counted, from `address` on. */
void asm_begin_virtual(Unit *unit, int64_t address);
void asm_pop_segment(Unit *unit);

void asm_push_segment(Unit *unit);

#endif
