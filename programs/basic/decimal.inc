; Numbers from text. This and format.inc work on a wide mantissa of 48 bits, acc+1 to guard+1, so
; that any number of nine digits is printed as it was typed.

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
