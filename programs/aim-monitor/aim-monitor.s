; kimlab's monitor for the AIM-65: a ROM for E000-FFFF with the documented commands, entries and
; cells. docs/aim-65.md says what it does.
;
; Programs know the entry points by address, so the files below come in address order, and a
; routine that outgrows the room before the next entry point has a part in some other gap.
; A routine changes A and keeps X and Y, unless its comment says otherwise; a command keeps nothing.

        .include "aim.inc"
        .include "ascii.inc"
        .include "rom_layout.inc"
        .include "opcode_tables.inc"
        .include "layout.inc"

        .org $E000
        .include "stops.s"
        .include "commands.s"
        .include "transfer.s"
        .include "devices.s"
        .include "numbers.s"
        .include "teletype.s"
        .include "keyboard.s"
        .include "display.s"
        .include "printer.s"
        .include "tape_out.s"
        .include "listing.s"
        .include "tape_in.s"
        .include "editor.s"

        .segment "TOP"
        .org CUREAD
        .include "messages.s"

        entry $FFFA
        .addr NMIV1, RSET, IRQV1
