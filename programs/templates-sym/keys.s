; Reads the keypad. F5 runs it; then click some keys.
; Each key beeps, and its code moves in from the right.
;
; Needs: keypad

        .include "sym.inc"      ; the names of the SYM-1

DIGITS  = 6

        .org $0200

start:  jsr ACCESS              ; the digits are in protected RAM
        ldx #DIGITS
        lda #'-'
dashes: jsr OUTDSP
        dex
        bne dashes

next:   jsr GETKEY              ; lights the LEDs while it waits
        jsr SPACE               ; A is kept
        jsr OUTBYT              ; show A in hex
        jmp next
