; Numbers to text.

; Makes acc the text of the number in it, as PRINT has it but for the last space. The text is in
; `number_text`. Changes A, X and Y.
format_number:
        lda #' '
        bit acc+1
        bpl @sign
        lda #'-'
@sign:  sta number_text
        ldy #1
        lda acc
        bne format_real
        bit acc+1
        bpl format_unsigned
        jsr negate_word

; The same for acc+1 (high) and acc+2 as 0 to 65535, after Y characters that are there already.
format_unsigned:
        lda #0
        pha
@digit: ldx #16
        lda #0
@bit:   asl acc+2
        rol acc+1
        rol a
        cmp #10
        bcc @next
        sbc #10
        inc acc+2
@next:  dex
        bne @bit
        ora #'0'
        pha
        lda acc+1
        ora acc+2
        bne @digit
@put:   pla
        beq end_number_text
        jsr put_character
        bne @put                ; always

end_number_text:
        tya

; Makes acc the first A characters of `number_text`. Changes A.
point_at_number_text:
        sta acc+1
        lda #<number_text
        sta acc+2
        lda #>number_text
        sta acc+3
        rts

; Adds A to `number_text`. Out: Z clear.
put_character:
        sta number_text,y
        iny
        rts

format_real:
        jsr make_digits
        ldx #DIGITS_SHOWN
@trim:  dex
        lda digits,x
        beq @trim
        inx
        stx number_end          ; the digits that must be shown
        ldx decimal_power
        inx
        cpx #DIGITS_SHOWN + 2
        bcs @scientific
        dex
        bpl @plain
        lda #'.'                ; from .01 up to .1
        jsr put_character
        lda #'0'
        jsr put_character
@plain: txa
        jsr put_digits
        jmp end_number_text
@scientific:
        lda #1
        jsr put_digits
        lda #'E'
        jsr put_character
        ldx #'+'
        dec decimal_power
        lda decimal_power
        bpl @power
        ldx #'-'
        eor #$FF
        clc
        adc #1
@power: pha
        txa
        jsr put_character
        pla
        ldx #'0' - 1
        sec
@tens:  inx
        sbc #10
        bcs @tens
        adc #'0' + 10
        pha
        txa
        jsr put_character
        pla
        jsr put_character
        jmp end_number_text

; Adds the digits, with the point after A of them; with none if A is negative. Changes A and X.
put_digits:
        sta past_point
        ldx #0
@next:  cpx number_end
        bcc @more
        bit past_point
        bmi @done
        cpx past_point
        bcs @done
@more:  cpx past_point
        bne @digit
        lda #'.'
        jsr put_character
@digit: lda digits,x
        ora #'0'
        jsr put_character
        inx
        bne @next               ; always
@done:  rts

; Rounds the real number in acc to 0.`digits` * 10^`decimal_power`. Keeps Y. Changes A, X and acc.
make_digits:
        jsr unpack_acc
        ldx #0
        stx decimal_power
        stx guard+1
        inx
        stx guard               ; more than scaling loses, so that an exact half is rounded up
@down:  lda acc
        cmp #BIAS + 1
        bcc @up
        jsr scale_down
        inc decimal_power
        bne @down               ; always
@up:    lda acc
        cmp #BIAS - 3
        bcs @align
        jsr scale_up
        dec decimal_power
        bne @up                 ; always
@align: lda acc
        bmi @generate           ; BIAS: the point is before the mantissa
        clc
        jsr wide_shift_right
        inc acc
        bne @align              ; always
@generate:
        tya
        pha
        ldy #0
@digit: lda #0
        jsr wide_times_ten
        sta digits,y
        ora digits
        bne @counts
        dec decimal_power       ; a leading 0
        jmp @digit
@counts:
        iny
        cpy #DIGITS_SHOWN
        bne @digit
        pla
        tay
        bit acc+1
        bpl @done
        ldx #DIGITS_SHOWN - 1
@carry: inc digits,x
        lda digits,x
        cmp #10
        bcc @done
        lda #0
        sta digits,x
        dex
        bpl @carry
        inc digits
        inc decimal_power
@done:  rts
