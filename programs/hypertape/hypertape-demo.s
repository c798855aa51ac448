; Something to save: a program that shows C0FFEE, filled up to 256 bytes with a count.

        .include "kim.inc"

        .code
demo:   lda #$C0
        sta POINTH
        lda #$FF
        sta POINTL
        lda #$EE
        sta INH
@show:  jsr SCANDS
        jmp @show

        .repeat $100 - (* - demo), count
        .byte count
        .endrepeat
