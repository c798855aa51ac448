; Moves a greeting across the LEDs. F5 runs it; RST stops it.
; Change STEP_SCANS or the text, and press F5 again.

        .include "sym.inc"      ; the names of the SYM-1

STEP_SCANS = 250                ; a scan takes about 1 ms

place   = $00                   ; variables in page zero
scans   = $01

        .org $0200

start:  jsr ACCESS              ; the digits are in protected RAM
again:  lda #0
        sta place
next:   ldx place
        lda text,x
        beq again               ; a zero ends the text
        jsr OUTDSP              ; it comes in from the right
        inc place

; The LEDs are lit only while SCAND runs.
        lda #STEP_SCANS
        sta scans
show:   jsr SCAND
        dec scans
        bne show
        jmp next

text:   .byte "HELLO 6502  ", 0
