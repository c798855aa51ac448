; Something to list, with many addressing modes: shows the sum of the bytes in page 3.

        .include "kim.inc"

page_pointer    := INL

        .code
sample: lda #$03
        sta page_pointer+1
        lda #0
        sta page_pointer
        tay
@add:   clc
        adc (page_pointer),y
        iny
        bne @add
        sta INH
@show:  jsr SCANDS
        beq @show
        jmp (NMIV)
