; Output, and the copying of memory.

        entry PRBYTE
        pha
        jsr print_high_digit
        pla
        jmp PRHEX

        entry PRHEX
        jmp print_low_digit

        entry COUT
        jmp (CSWL)

        falls_into COUT1
        pha
        sty output_y
        jsr show
        ldy output_y
        pla
        rts

print_high_digit:
        lsr a
        lsr a
        lsr a
        lsr a
print_low_digit:
        and #$0F
        cmp #10
        bcc @figure
        adc #'A' - '0' - 10 - 1 ; C adds the 1, and is then clear
@figure:
        adc #'0' | HIGH
        bne COUT                ; always

        entry MOVE
@byte:  lda (A1L),y
        sta (A4L),y
        jsr advance_both
        bcc @byte
        rts
