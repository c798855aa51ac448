; Comparing, signs, and the ways between real and whole numbers.

; The relation in `operator`: -1 if it holds, otherwise 0.
relate: jsr compare
        and operator
        beq result_byte
set_minus_one:
        lda #$FF
result_byte:
        tax
        jmp set_whole

; Out: A = GREATER, EQUAL or LESS, as arg is to acc. Changes X, Y, and the form of both.
compare:
        lda acc
        ora arg
        beq compare_whole
        cmp #TAG_STRING
        bne @real
        and acc
        and arg
        beq @real
        jmp compare_strings
@real:  jsr both_real
        lda arg+1
        eor acc+1
        bmi @signs_differ
        lda arg
        cmp acc
        bne @magnitudes
        jsr compare_mantissas
        beq is_equal
@magnitudes:
        ror a
        eor acc+1
        bmi is_greater
        bpl is_less             ; always
@signs_differ:
        lda arg+1
        bmi is_less
        bpl is_greater          ; always

; The same for two whole numbers. Keeps X and Y.
compare_whole:
        lda arg+1
        cmp acc+1
        beq @low
        sec
        sbc acc+1
        bvc @sign
        eor #$80
@sign:  bmi is_less
        bpl is_greater          ; always
@low:   lda arg+2
        cmp acc+2
outcome:
        beq is_equal
        bcc is_less
is_greater:
        lda #GREATER
        rts
is_equal:
        lda #EQUAL
        rts
is_less:
        lda #LESS
        rts

; The same for acc and 0. Keeps X and Y.
compare_with_zero:
        jsr need_number
        bit acc+1
        bmi is_less
        ora acc+1
        ora acc+2
        bne is_greater
        beq is_equal            ; always

fn_sgn: jsr compare_with_zero
        cmp #EQUAL
        bcc @byte               ; GREATER is 1
        bne set_minus_one
        lda #0
@byte:  jmp set_byte

fn_abs: jsr need_number
        bit acc+1
        bmi negate
        rts

; acc = -acc. Keeps Y. Changes A and X.
negate: jsr need_number
        beq @whole
        lda acc+1
        eor #$80
        sta acc+1
        rts
@whole: jsr negate_word
        bvs from_unsigned       ; 32768
        rts

; Negates acc+1 (high) and acc+2. Out: V set if that was -32768. Changes A.
negate_word:
        sec
        lda #0
        sbc acc+2
        sta acc+2
        lda #0
        sbc acc+1
        sta acc+1
        rts

; Takes the whole number in acc as 0 to 65535. Keeps Y. Changes A and X.
from_unsigned:
        bit acc+1
        bpl @done
        lda #BIAS + 16
        sta acc
        lda #0
        sta acc+3
        sta acc+4
        asl acc+1
        lsr acc+1
@done:  rts

; Rounds a real acc below 2^32 down. Out: its magnitude in acc+1 to acc+4; `sign`; `lost`.
; Keeps Y. Changes A and X.
whole_part:
        jsr unpack_acc
        lda #BIAS + 32
        sec
        sbc acc
        cmp #40
        bcc @shift
        lda #39
@shift: jsr shift_right
        lda guard
        ora lost
        sta lost
        beq @done
        bit sign
        bpl @done
        ldx #4
@carry: inc acc,x
        bne @done
        dex
        bne @carry
@done:  rts

; acc = INT(acc). Out: `lost` is not 0 if that changed it; `low_bits` = its low byte, in two's
; complement. Keeps Y. Changes A and X.
low_bits        := scratch + 1
fn_int: ldx #0
        stx lost
        jsr need_number
        beq @whole
        cmp #BIAS + 33
        bcc @split
        stx low_bits            ; too large to be known
        rts
@whole: lda acc+2
        sta low_bits
        rts
@split: jsr whole_part
        lda acc+4
        bit sign
        bpl @low
        eor #$FF
        clc
        adc #1
@low:   sta low_bits
        lda acc+3
        and #$80
        ora acc+2
        ora acc+1
        beq signed_low_half
        lda #BIAS + 32
        sta acc
        lda #0
        sta guard
        jmp normalise

; acc = the whole number with the magnitude in acc+3 and acc+4, and `sign`. Changes A and X.
signed_low_half:
        lda acc+3
        ldx acc+4
signed_whole:
        jsr set_whole
        bit sign
        bpl @done
        jmp negate_word
@done:  rts

; Gives the number in acc the form of a whole number if it is one. Keeps Y. Changes A and X.
simplify:
        lda acc+3
        ora acc+4
        bne @done
        lda #BIAS + 15
        sec
        sbc acc
        cmp #15
        bcs @done
        tax
        lda acc+2
        sta bits
        lda acc+1
        sta sign
        ora #$80
@shift: lsr a
        ror bits
        bcs @done
        dex
        bpl @shift
        ldx bits
        jmp signed_whole
@done:  rts

; Rounds acc down to an address, which may be written from -65535 to 65535.
; Out: acc+1 (high) and acc+2; `sign`. Keeps Y. Changes A and X.
to_word:
        jsr need_number
        bne @real
        lda acc+1
        sta sign
        rts
@real:  cmp #BIAS + 17
        bcs not_in_range
        jsr whole_part
        lda acc+2
        beq signed_low_half
not_in_range:
        jmp illegal_quantity

; The same for -32768 to 32767.
to_integer:
        lda acc
        beq @done
        jsr to_word
        lda acc+1
        eor sign
        bmi not_in_range
@done:  rts

; The same for 0 to 255. Out: also A and X, with Z.
to_byte:
        jsr to_integer
        lda acc+1
        bne not_in_range
        ldx acc+2
        txa
        rts

bitwise_and:
        jsr both_integer
        lda acc+2
        and arg+2
        tax
        lda acc+1
        and arg+1
        jmp set_whole

bitwise_or:
        jsr both_integer
        lda acc+2
        ora arg+2
        tax
        lda acc+1
        ora arg+1
        jmp set_whole

; As `to_integer` for both operands, which may change places.
both_integer:
        lda arg
        beq to_integer
        jsr to_integer
        jsr swap_operands
        jmp to_integer
