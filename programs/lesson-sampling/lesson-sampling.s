; Samples the comparator's input exactly 100 times a second, and holds each sample on the DAC.
; Aliases magnify any error in the rate, so the period is trimmed to the cycle.

        .include "kim.inc"

PERIOD          = 155           ; counts of 64 cycles; the loop takes the rest of 10,000
LEAST_MOVE      = 8             ; steps of the DAC

        .zeropage
last:   .res 1                  ; the sample before
change: .res 1
moves:  .res 1                  ; not 0 once a sample has differed from the last by LEAST_MOVE

        .code
start:  cld
        lda #$FF
        sta PADD
sample: lda #PERIOD
        sta TIMER_64
        jsr convert
        sta PAD
        tax
        sec
        sbc last
        stx last
        clc
        adc #LEAST_MOVE - 1
        cmp #2 * LEAST_MOVE - 1
        bcc wait
        sta moves
wait:   bit TIMER_FLAG
        bpl wait
        ldx #12
@trim:  dex
        bne @trim
        jmp sample

        .include "converter.inc"
