; Something to step through: adds 3 + 2 + 1 in A, stops at a breakpoint, and begins again.

sum_term        := $00

        .code
demo:   ldx #3
        lda #0
        clc
@add:   stx sum_term
        adc sum_term
        dex
        bne @add
        brk
        nop                     ; BRK returns to its address plus 2, so this byte is skipped
        jmp demo
