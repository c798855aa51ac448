; Writes a line on the display and the printer. F5 runs it.
; Change the text, and press F5 again.
;
; Needs: keypad

        .include "aim.inc"      ; the names of the AIM-65

        .org $0200

start:  jsr CRLOW               ; a new line
        ldx #0
next:   lda text,x
        beq done                ; a zero ends the text
        jsr OUTPUT              ; X is kept
        inx
        bne next

done:   jsr CRCK                ; print it, and leave it in view
        jsr READ                ; wait for a key
        jmp COMIN               ; back to the monitor's prompt

text:   .byte "HELLO FROM THE AIM", 0
