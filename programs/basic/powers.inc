; SQR and ^, on the terms of functions.inc.

; Bit by bit, as by hand, so that the result is the nearest there is. The remainder is in arg, and
; `product` is four times the root so far, plus 1.
fn_sqr: jsr acc_real
        lda acc
        bne @not_zero
        rts
@not_zero:
        bit acc+1
        bpl @positive
        jmp illegal_quantity
@positive:
        jsr unpack_acc
        lda acc
        and #1
        jsr shift_right
        lda acc
        lsr a
        adc #BIAS / 2 + 5       ; the 35 bits of `product` end 5 short of its top
        sta acc
        lda #0
        ldx #4
@clear: sta arg,x
        sta product,x
        dex
        bpl @clear
        inc product+4
        ldy #33
@bit:   ldx #2
@bring: asl guard
        .repeat 4, byte
        rol acc + 4 - byte
        .endrepeat
        .repeat 5, byte
        rol arg + 4 - byte
        .endrepeat
        dex
        bne @bring
@compare:
        lda arg,x
        cmp product,x
        bne @decided
        inx
        cpx #5
        bne @compare
@decided:
        lda product+4
        bcc @double
        ldx #4
@subtract:
        lda arg,x
        sbc product,x
        sta arg,x
        dex
        bpl @subtract
        lda product+4
        ora #2
@double:
        and #$FE
        asl a
        ora #1
        sta product+4
        .repeat 4, byte
        rol product + 3 - byte
        .endrepeat
        dey
        bne @bit
        ldx #4
@copy:  lda product,x
        sta acc+1,x
        dex
        bpl @copy
        jmp normalise

; acc = arg ^ acc. A small whole power is multiplied out, and so is exact if the result can be.
power:  jsr need_number
        jsr simplify
        ldx #other
        jsr hold_acc
        jsr arg_to_acc
        jsr need_number
        lda other
        beq whole_power
        ldx #VALUE_SIZE - 1
@is_half:
        lda other,x
        cmp constants + HALF,x
        bne real_power
        dex
        bpl @is_half
        jmp fn_sqr

real_power:
        jsr compare_with_zero
        cmp #EQUAL
        bcc @positive
        bne @negative
        bit other+1
        bpl @done
        jmp division_by_zero
@negative:
        jsr negate
        jsr push_acc
        ldx #other
        jsr recall_acc
        jsr fn_int
        lda lost
        beq @whole
        jmp illegal_quantity
@whole: jsr pop_arg
        jsr arg_to_acc
        lsr low_bits
        bcc @positive
        jsr @positive
        jmp negate
@positive:
        jsr fn_log
        ldx #other
        jsr times_held
        jmp fn_exp
@done:  rts

whole_power:
        ldx other+2
        lda other+1
        beq @multiply_out
        cmp #$FF
        bne real_power
        txa
        beq real_power
        eor #$FF
        tax
        inx
        stx term
        tsx
        stx power_stack
        ldx term
        jsr @multiply_out
        lda #0
        sta power_stack
        ldx #ONE
        jsr constant_arg
        jmp divide

@multiply_out:
        txa
        bne @align
        lda #1
        jmp set_byte
@align: sec                     ; a 1 follows the power's bits, and marks their end
        rol a
        bcs @aligned
@leading:
        asl a
        bcc @leading
@aligned:
        sta term
        ldx #held
        jsr hold_acc
@bit:   lda term
        cmp #$80
        beq @done
        jsr acc_to_arg
        jsr multiply
        asl term
        bcc @bit
        ldx #held
        jsr times_held
        jmp @bit
@done:  rts
