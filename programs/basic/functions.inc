; Angles, logarithms and EXP. Each takes and returns acc, and changes A, X, Y and arg.
; tools/basic_constants.py fits the polynomials.

held            := work                 ; three values that last through `polynomial`
reduced         := work + VALUE_SIZE
other           := work + 2 * VALUE_SIZE
variable        := work + 3 * VALUE_SIZE
term            := work + 4 * VALUE_SIZE
quadrant        := term + 1
last_term       := number_end

; Each copies a value between acc or arg and the one at X in page 0. They change A, X and Y.
hold_reduced:
        ldx #reduced
hold_acc:
        ldy #VALUE_SIZE - 1
@byte:  lda acc,y
        sta VALUE_SIZE - 1,x
        dex
        dey
        bpl @byte
        rts
recall_arg:
        ldy #VALUE_SIZE - 1
@byte:  lda VALUE_SIZE - 1,x
        sta arg,y
        dex
        dey
        bpl @byte
        rts
recall_reduced:
        ldx #reduced
recall_acc:
        jsr recall_arg
        jmp arg_to_acc

; arg = the constant at offset X. Changes A, X and Y.
constant_arg:
        ldy #0
@byte:  lda constants,x
        sta arg,y
        inx
        iny
        cpy #VALUE_SIZE
        bne @byte
        rts

; These combine acc with the constant at offset X, or with the value at X in page 0.
add_one:
        ldx #ONE
add_constant:
        jsr constant_arg
        jmp add
times_constant:
        jsr constant_arg
        jmp multiply
add_reduced:
        ldx #reduced
        jsr recall_arg
        jmp add
times_held:
        jsr recall_arg
        jmp multiply

; acc = acc * P(acc). In: X = the offset of P's highest coefficient, and A that of its lowest.
polynomial:
        sta last_term
        stx term
        ldx #variable
        jsr hold_acc
        ldx term
        jsr times_constant
@term:  lda term
        cmp last_term
        beq @done
        adc #VALUE_SIZE         ; C is clear
        sta term
        tax
        jsr add_constant
        ldx #variable
        jsr times_held
        jmp @term
@done:  rts

; The same of the square of `reduced`.
even_polynomial:
        pha
        txa
        pha
        jsr recall_reduced
        jsr multiply
        pla
        tax
        pla
        jmp polynomial

; acc = r + r^3 * P(r^2), where r is `reduced`. In: as for `polynomial`.
odd_series:
        jsr even_polynomial
        ldx #reduced
        jsr times_held
        jmp add_reduced

; Takes the nearest multiple of a period from `reduced`. The period comes in three parts, of which
; the first two are so short that their multiples are exact.
; In: X = the offset of its reciprocal, which its negated parts follow.
; Out: `held` = how many periods; A = the low byte of that.
reduce: stx term
        jsr recall_reduced
        ldx term
        jsr times_constant
        ldx #HALF
        jsr add_constant
        jsr fn_int
        ldx #held
        jsr hold_acc
        lda low_bits
        pha
        jsr compare_with_zero
        cmp #EQUAL
        beq @done
        jsr @part
        jsr @part
        jsr @part
@done:  pla
        rts
@part:  ldx #held
        jsr recall_acc
        lda term
        clc
        adc #VALUE_SIZE
        sta term
        tax
        jsr times_constant
        jsr add_reduced
        jmp hold_reduced

; Out: `reduced` = acc less a number of right angles, and `quadrant` = that number.
reduce_angle:
        jsr acc_real
        jsr hold_reduced
        lda #0
        sta quadrant
@again: ldx #RIGHT_ANGLE_PARTS
        jsr reduce
        clc
        adc quadrant
        sta quadrant
        lda reduced             ; a huge angle needs several turns
        cmp #BIAS + 1
        bcs @again
        rts

fn_cos: jsr reduce_angle
next_quadrant:
        inc quadrant
        jmp sine_in_quadrant

fn_sin: jsr reduce_angle
sine_in_quadrant:
        lda quadrant
        lsr a
        bcs @cosine
        ldx #SINE_FIRST
        lda #SINE_LAST
        jsr odd_series
        jmp @sign
@cosine:
        ldx #COSINE_FIRST
        lda #COSINE_LAST
        jsr even_polynomial
        jsr add_one
@sign:  lda quadrant
        and #2
        beq @done
        jmp negate
@done:  rts

fn_tan: jsr fn_sin
        ldx #other
        jsr hold_acc
        jsr next_quadrant
        ldx #other
        jsr recall_arg
        jmp divide

; `reduced` = (acc - 1) / (acc + 1).
reduce_around_one:
        jsr hold_reduced
        ldx #MINUS_ONE
        jsr add_constant
        jsr push_acc
        jsr recall_reduced
        jsr add_one
        jsr pop_arg
        jsr divide
        jmp hold_reduced

; Out: C set if acc is above the constant at offset X.
exceeds_constant:
        jsr constant_arg
        jsr compare
        cmp #LESS
        rts

fn_atn: jsr acc_real
        lda acc+1
        pha
        jsr fn_abs
        ldx #TAN_THREE_EIGHTHS
        jsr exceeds_constant
        bcs @steep
        ldx #TAN_ONE_EIGHTH
        jsr exceeds_constant
        bcs @middle
        jsr hold_reduced
        jsr @series
        jmp @sign
@steep: ldx #MINUS_ONE
        jsr constant_arg
        jsr divide
        jsr hold_reduced
        jsr @series
        ldx #HALF_PI
        bne @add                ; always
@middle:
        jsr reduce_around_one
        jsr @series
        ldx #QUARTER_PI
@add:   jsr add_constant
@sign:  pla
        bpl @done
        jmp negate
@series:
        ldx #ARCTANGENT_FIRST
        lda #ARCTANGENT_LAST
        jmp odd_series
@done:  rts

no_result:
        jmp illegal_quantity

; log(m * 2^k) = 2 * artanh((m - 1) / (m + 1)) + k * log(2), with m as near to 1 as can be.
fn_log: jsr acc_real
        lda acc
        beq no_result
        ldx acc+1
        bmi no_result
        ldy #BIAS
        cpx #ROOT_HALF_BYTE
        bcs @split
        iny
@split: sty acc
        sec
        sbc acc
        sta held+2
        lda #0
        sta held
        sbc #0
        sta held+1
        jsr reduce_around_one
        ldx #ARTANH_FIRST
        lda #ARTANH_LAST
        jsr odd_series
        jsr acc_to_arg
        jsr add
        ldx #LOG_TWO_REST
        jsr @add_multiple
        ldx #LOG_TWO_START
@add_multiple:
        txa
        pha
        jsr hold_reduced
        ldx #held
        jsr recall_acc
        pla
        tax
        jsr times_constant
        jmp add_reduced

fn_exp: jsr acc_real
        lda acc
        cmp #BIAS + 8
        bcc @in_range
        bit acc+1
        bpl @huge
@tiny:  jmp set_zero
@huge:  jmp too_large
@in_range:
        jsr hold_reduced
        ldx #LOG_TWO_PARTS
        jsr reduce
        jsr recall_reduced
        ldx #EXPONENTIAL_FIRST
        lda #EXPONENTIAL_LAST
        jsr polynomial
        jsr add_one
        jsr acc_real
        clc
        lda acc
        adc held+2
        sta acc
        tax
        lda held+1
        adc #0
        bmi @tiny
        bne @huge
        cpx #TAG_REAL
        bcc @tiny
        rts
