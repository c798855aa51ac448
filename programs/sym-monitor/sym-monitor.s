; kimlab's monitor for the SYM-1: a ROM for 8000-8FFF with the documented commands, entries and
; cells. docs/sym-1.md says what it does.
;
; Programs know the entry points by address, so the files below come in address order, and a
; routine that outgrows the room before the next entry point has a part in some other gap.
; A routine keeps A, X and Y unless its comment names them as a result or as changed.

        .include "sym.inc"
        .include "layout.inc"

        .include "stops.s"
        .include "execute.s"
        .include "helpers.s"
        .include "prompt.s"
        .include "memory.s"
        .include "running.s"
        .include "transfer.s"
        .include "keypad.s"
        .include "serial.s"
        .include "reset.s"
        .include "tape_load.s"
        .include "characters.s"
        .include "tape_save.s"
        .include "calculate.s"

        entry $8FFA
        .addr SVNMI, RESET, IRQBRK
