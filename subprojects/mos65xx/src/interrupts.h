/* The 6502's interrupt logic, as the rest of the processor sees it.
 *
 * Nothing is sampled while an instruction runs. The pins keep their recent past, an instruction
 * leaves a note of when it would have looked, and the two meet just before the next step. That is
 * why a change reported late counts the same as one reported in time.
 */
#ifndef MOS65XX_INTERRUPTS_H
#define MOS65XX_INTERRUPTS_H

#include "mos65xx/mos6502.h"

/* The values of Mos6502.poll. They are part of saved states. */
typedef enum {
    POLL_NEVER,           /* BRK, the interrupt sequence, and the 65C02's NOPs of one cycle */
    POLL_USUAL,           /* in the last cycle but one */
    POLL_WHILE_MASKED,    /* the same, before CLI, SEI or PLP changed an I that was set */
    POLL_WHILE_UNMASKED,  /* the same, with an I that was clear */
    POLL_TAKEN_BRANCH,    /* in the first of three cycles */
    POLL_CROSSING_BRANCH, /* in the first and third of four cycles */
    POLL_WAITING,         /* in every cycle after WAI */
} Poll;

enum { VECTOR_NMI = 0xFFFA, VECTOR_RESET = 0xFFFC, VECTOR_IRQ = 0xFFFE };

/* Whether the changes reported so far could interrupt an instruction that starts at `cycle` or
 * later, if I allows. */
bool mos6502_irq_is_active(const Mos6502 *cpu);
bool mos6502_nmi_is_active(const Mos6502 *cpu);

/* For both, `cycle` is cycle 5 of the sequence, the first that reads the vector. */
uint16_t mos6502_take_interrupt_vector(Mos6502 *cpu, uint64_t cycle);
uint16_t mos6502_take_reset_vector(Mos6502 *cpu, uint64_t cycle);

#endif
