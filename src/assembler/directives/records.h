/* ca65's structures, unions and enumerations. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_RECORDS_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_RECORDS_H

#include "assembler/unit.h"

void asm_do_record(Unit *unit, int argument);
void asm_do_end_record(Unit *unit, int argument);
void asm_do_tag(Unit *unit, int argument);

/* Reads the statement as a member, if a structure or an enumeration is open and it is one. */
bool asm_accept_member(Unit *unit);

#endif
