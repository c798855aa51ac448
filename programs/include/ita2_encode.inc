; Translates ASCII for a teleprinter. Needs ita2_table.inc.
; Small letters become capitals, and controls other than CR and LF the code 00, which prints nothing.
; In: A = a character. Out: A = its entry, as in ita2_table. Changes Y.
ita2_encode:
        and #$7F
        cmp #$60
        bcc @capital
        sbc #$20
@capital:
        cmp #' '
        bcc @control
        and #$3F
        tay
        lda ita2_table,y
        rts
@control:
        tay
        lda #ITA2_CR
        cpy #$0D
        beq @done
        lda #ITA2_LF
        cpy #$0A
        beq @done
        lda #0
@done:  rts
