; kimlab's monitor: a ROM for 1800-1FFF that KIM-1 software can call as it would the original.
; docs/monitor.md says what it does.
;
; Programs know the entry points by address, so the files below come in address order, and a
; routine that outgrows the room before the next entry point has a part in some other gap.
; Where a comment counts cycles, programs depend on the count.

        .include "kim.inc"
        .include "layout.inc"

; 1800-1BFF: the cassette.
        .include "tape_save.s"
        .include "tape_load.s"
        .include "tape_pointer.s"
        .include "tape_out.s"
        .include "tape_in.s"
        .include "tape_calibrate.s"

; 1C00-1FFF: the only addresses that the single-step circuit leaves alone. Nothing in here may
; call the cassette half.
        .include "entry.s"
        .include "keypad.s"
        .include "paper_tape.s"
        .include "teletype.s"
        .include "print.s"
        .include "serial.s"
        .include "display.s"
        .include "hex.s"
        .include "tables.s"
