/* Seeing each instruction of the partner. These run inside the KIM's instructions, at times several
 * in one, so the partner has to be held if it is to stop at one of them. */
#ifndef KIMLAB_DEBUGGER_PARTNER_WATCH_H
#define KIMLAB_DEBUGGER_PARTNER_WATCH_H

#include "debugger/debugger.h"

/* Called after each instruction, with what that has hit. True stops the machine. */
typedef bool InstructionVisitor(void *context, const Instruction *done, Hit hit);

typedef struct {
    Lab *lab;
    InstructionVisitor *visit;
    void *context;
    DeviceHold outer; /* That of `until pc`. */
    Instruction running;
    bool is_running;
    bool has_stopped;
} PartnerWatch;

/* The watch must not move until it is ended. */
void partner_watch_begin(PartnerWatch *watch, Lab *lab, InstructionVisitor *visit, void *context);

/* Call after each instruction of the KIM. */
bool partner_watch_has_stopped(PartnerWatch *watch);

void partner_watch_end(PartnerWatch *watch);

#endif
