; Draws a triangle wave. F5 runs it, and shows the scope.
; The DAC turns the byte on port A into a voltage.
;
; A sample takes 13 cycles, as the margin shows, and a wave
; has 2 x 255 / STEP of them. Try a STEP of 1, 3 or 15.
;
; Needs: dac

        .include "kim.inc"      ; the names of the KIM-1

STEP    = 5                     ; must divide 255

        .org $0200

start:  cld
        lda #$FF                ; all of port A is output
        sta PADD
        lda #0

rise:   sta PAD
        clc
        adc #STEP
        cmp #255
        bne rise

fall:   sta PAD
        sec
        sbc #STEP
        cmp #0
        bne fall
        beq rise
