; Binary to decimal: the subroutine at 0000, and a demonstration at 0200.

        .include "kim.inc"

        .code
        .include "bin2dec.inc"

        .segment "DEMO"

; Shows the hex byte that is typed on the right, and its decimal value on the left.
demo:   lda #$FF
@show:  sta INH
        sta binary
        jsr bin2dec
        lda hundreds
        sta POINTH
        lda tens_and_units
        sta POINTL
@key:   jsr await_key
        cmp #$10
        bcs @key
        ldx #4
@shift: asl INH
        dex
        bne @shift
        ora INH
        jmp @show

        .include "keypad.inc"
