; Numbers from text and to text. Both work on a wide mantissa of 48 bits, acc+1 to guard+1, so that
; any number of nine digits is printed as it was typed.

WIDE_SIZE       = 6
DIGITS_SHOWN    = 9

; Wide mantissa = itself * 10 + A. Out: A = what overflows. Keeps Y. Changes X.
wide_times_ten:
        ldx #WIDE_SIZE
@byte:  sta bits
        lda acc,x
        beq @zero
        lda #0
        sta scratch
        lda acc,x
        asl a
        rol scratch
        asl a
        rol scratch
        adc acc,x
        bcc @double
        inc scratch
@double:
        asl a
        rol scratch
        adc bits
        sta acc,x
        lda scratch
        adc #0
        dex
        bne @byte
        rts
@zero:  lda bits
        sta acc,x
        lda #0
        dex
        bne @byte
        rts

; Shifts the wide mantissa right, with C coming in. Keeps A, X and Y.
wide_shift_right:
        .repeat WIDE_SIZE, byte
        ror acc + 1 + byte
        .endrepeat
        rts

; Multiplies the wide number by 10. Keeps Y. Changes A and X.
scale_up:
        lda #0
        jsr wide_times_ten
@shift: inc acc
        beq @huge
        lsr a
        jsr wide_shift_right
        tax
        bne @shift
        rts
@huge:  jmp too_large

; Divides it by 10; its exponent stops at 0. Keeps Y. Changes A and X.
scale_down:
        sty saved_y
        lda #0
        ldx #<-WIDE_SIZE
@byte:  ldy #8
        asl acc + 1 + WIDE_SIZE,x
@bit:   rol a
        cmp #10
        bcc @shift
        sbc #10
@shift: rol acc + 1 + WIDE_SIZE,x
        dey
        bne @bit
        inx
        bne @byte
        ldy saved_y

; Shifts a wide number that is not 0 until its leading 1 is in place.
wide_normalise:
        lda acc+1
        bmi @done
        ldx acc
        beq @done
        dec acc
        asl acc + WIDE_SIZE
        .repeat WIDE_SIZE - 1, byte
        rol acc + WIDE_SIZE - 1 - byte
        .endrepeat
        jmp wide_normalise
@done:  rts

; Moves Y past the spaces in `text`. Out: A = the character there, or 0 at `text_end`, with Z.
next_text:
        iny
peek_text:
        cpy text_end
        bcs @end
        lda (text),y
        and #$7F
        cmp #' '
        beq next_text
        ora #0
        rts
@end:   lda #0
        rts

; Passes a sign in `text`. Out: C set for a minus; A = the character after it.
scan_sign:
        jsr peek_text
        cmp #'-'
        beq @minus
        cmp #'+'
        bne @plus
        jsr next_text
@plus:  clc
        rts
@minus: jsr next_text
        sec
        rts

; Reads as much of `text` from Y on as is a number; spaces do not count, and nothing at all is 0.
; Out: acc; Y and `number_end` after its last character. Changes A and X.
scan_number:
        lda #0
        ldx #WIDE_SIZE
@clear: sta acc,x
        dex
        bne @clear
        sta decimal_power
        sta past_point
        jsr scan_sign
        ror sign
@next:  sty number_end
        jsr peek_text
        jsr is_digit
        bcs @digit
        cmp #'.'
        bne @exponent
        bit past_point
        bmi @scale
        dec past_point
        iny
        bne @next               ; always
@digit: iny
        ldx acc+1
        cpx #256 / 10
        bcs @dropped
        and #$0F
        jsr wide_times_ten
        lda past_point
        jsr add_to_power
        jmp @next
@dropped:
        ldx past_point
        inx
        txa
        jsr add_to_power
        jmp @next
@exponent:
        and #$DF
        cmp #'E'
        bne @scale
        jsr scan_exponent

@scale: ldy number_end
        lda acc+1
        ora acc+2
        ora acc+3
        ora acc+4
        bne @wide
        lda guard
        ora guard+1
        beq @zero
        lda decimal_power
        bne @wide
        ldx guard+1
        lda guard
        bmi @wide
        jmp signed_whole
@zero:  jmp set_zero
@wide:  lda #BIAS + 8 * WIDE_SIZE
        sta acc
        jsr wide_normalise
@step:  lda decimal_power
        beq @round
        bmi @down
        jsr scale_up
        dec decimal_power
        jmp @step
@down:  jsr scale_down
        inc decimal_power
        jmp @step
@round: jsr round
        jmp simplify

; Reads the exponent whose E is at Y, if it has a digit. Changes A, X, Y and `scratch`.
scan_exponent:
        iny
        jsr scan_sign
        php
        ldx #0
@digit: jsr peek_text
        jsr is_digit
        bcc @sign
        iny
        sty number_end
        and #$0F
        sta scratch
        txa
        ldx #$7F                ; far out of range
        cmp #12
        bcs @digit
        sta scratch+1
        asl a
        asl a
        adc scratch+1
        asl a
        adc scratch
        tax
        bcc @digit              ; always
@sign:  txa
        plp
        bcc add_to_power
        eor #$FF
        adc #0

; Adds A to `decimal_power`, which stops at -128 and 127. Changes A.
add_to_power:
        clc
        adc decimal_power
        bvc @store
        lda #$7F
        adc #0
@store: sta decimal_power
        rts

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
