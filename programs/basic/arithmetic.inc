; Adding, subtracting, and what all operations share: acc = arg (operator) acc. Each takes numbers
; of either kind, rounds to the nearest, and changes A, X, Y and arg.
;
; A real number is unpacked while it is worked on: its sign is in `sign`, the leading 1 is back in
; its place, and `guard` has eight more bits.

; Each keeps Y, and changes A and X.
acc_to_arg:
        ldx #VALUE_SIZE - 1
@byte:  lda acc,x
        sta arg,x
        dex
        bpl @byte
        rts
arg_to_acc:
        ldx #VALUE_SIZE - 1
@byte:  lda arg,x
        sta acc,x
        dex
        bpl @byte
        rts
swap_operands:
        .repeat VALUE_SIZE, byte
        lda arg + byte
        ldx acc + byte
        sta acc + byte
        stx arg + byte
        .endrepeat
        rts

; Makes arg and acc real, or just acc; 0 stays as it is. Fails for a string. Changes A, X and Y.
both_real:
        lda arg
        cmp #TAG_REAL
        bcs acc_real
        ldx #arg
        jsr make_real
acc_real:
        lda acc
        cmp #TAG_REAL
        bcs is_real
        ldx #acc
make_real:
        lsr a
        bcs @string
        lda 1,x
        sta bits
        bpl @positive
        sec
        lda #0
        sbc 2,x
        sta 2,x
        lda #0
        sbc 1,x
@positive:
        ldy #BIAS + 16
        ora #0
        bne @test
        lda 2,x
        beq is_real
        ldy #0
        sty 2,x
        ldy #BIAS + 8
        ora #0
@test:  bmi @pack
@shift: dey
        asl 2,x
        rol a
        bpl @shift
@pack:  asl a
        asl bits
        ror a
        sta 1,x
        sty 0,x
        lda #0
        sta 3,x
        sta 4,x
        rts
@string:
        jmp type_mismatch
is_real:
        rts

; Puts the leading 1s back. Out: `sign` = the sign of a product. Changes A.
unpack_both:
        lda arg+1
        eor acc+1
        sta sign
        lda arg+1
        ora #$80
        sta arg+1
        lda acc+1
        ora #$80
        sta acc+1
        rts

; Puts the leading 1 of acc back. Out: `sign`. Changes A.
unpack_acc:
        lda acc+1
        sta sign
        ora #$80
        sta acc+1
        rts

; Shifts the mantissa right by A bits, fewer than 40, into `guard`.
; Out: `lost` or `guard` is not 0 if a 1 went out. Keeps Y. Changes A and X.
shift_right:
        ldx #0
        stx guard
        stx lost
@bytes: cmp #8
        bcc @bits
        sbc #8
        tax
        lda acc+4
        sta guard
        ora lost
        sta lost
        lda acc+3
        sta acc+4
        lda acc+2
        sta acc+3
        lda acc+1
        sta acc+2
        lda #0
        sta acc+1
        txa
        bcs @bytes              ; always
@bits:  tax
        beq @done
        lda guard
@bit:   lsr acc+1
        ror acc+2
        ror acc+3
        ror acc+4
        ror a
        dex
        bne @bit
        sta guard
@done:  rts

subtract:
        lda acc
        ora arg
        bne @real
        sec
        lda arg+2
        sbc acc+2
        tax
        lda arg+1
        sbc acc+1
        bvs @real
        sta acc+1
        stx acc+2
        rts
@real:  jsr both_real
        lda acc
        beq take_arg
        lda acc+1
        eor #$80
        sta acc+1
        jmp add_real

take_arg:
        jmp arg_to_acc

add:    lda acc
        ora arg
        bne @other
        clc
        lda arg+2
        adc acc+2
        tax
        lda arg+1
        adc acc+1
        bvs @real
        sta acc+1
        stx acc+2
        rts
@other: lda acc
        cmp #TAG_STRING
        bne @real
        jmp concatenate
@real:  jsr both_real
add_real:
        lda arg
        cmp acc
        bcs @ordered
        jsr swap_operands
@ordered:
        lda acc
        beq take_arg
        lda arg
        sec
        sbc acc
        cmp #34
        bcs take_arg
        tax
        lda arg
        sta acc
        ldy arg+1
        jsr unpack_both
        txa
        jsr shift_right
        lda sign
        sty sign
        bmi @difference
        clc
        .repeat 4, byte
        lda acc + 4 - byte
        adc arg + 4 - byte
        sta acc + 4 - byte
        .endrepeat
        bcc @round
        ror acc+1
        ror acc+2
        ror acc+3
        ror acc+4
        ror guard
        inc acc
        bne @round
        jmp overflow
@round: jmp round
@difference:
        sec
        lda #0
        sbc guard
        sta guard
        .repeat 4, byte
        lda arg + 4 - byte
        sbc acc + 4 - byte
        sta acc + 4 - byte
        .endrepeat
        bcs normalise
        tya
        eor #$80
        sta sign
        ldx #5
        sec
@negate:
        lda #0
        sbc acc,x
        sta acc,x
        dex
        bne @negate

; Shifts an unpacked acc until its leading 1 is in place, then rounds and packs it.
; Keeps Y. Changes A and X.
normalise:
        lda acc+1
        bmi round
        bne @bit
        ora acc+2
        ora acc+3
        ora acc+4
        ora guard
        beq set_zero
        ldx #0
@byte:  lda acc+2,x
        sta acc+1,x
        inx
        cpx #4
        bne @byte
        lda #0
        sta guard
        lda acc
        sbc #8
        sta acc
        bcc set_zero
        bne normalise
        beq set_zero            ; always
@bit:   dec acc
        beq set_zero
        asl guard
        rol acc+4
        rol acc+3
        rol acc+2
        rol a
        bpl @bit
        sta acc+1
round:  bit guard
        bpl @pack
        inc acc+4
        bne @pack
        inc acc+3
        bne @pack
        inc acc+2
        bne @pack
        inc acc+1
        bne @pack
        inc acc
        beq overflow
@pack:  lda acc
        cmp #TAG_REAL
        bcc set_zero
        lda acc+1
        asl a
        asl sign
        ror a
        sta acc+1
        rts

; acc = 0, or A, or A (high) and X. All keep X and Y, and change A.
set_zero:
        lda #0
set_byte:
        sta acc+2
        lda #0
        sta acc+1
        sta acc
        rts
set_whole:
        sta acc+1
        stx acc+2
        lda #0
        sta acc
        rts

; Fails, unless `power` is about to take the reciprocal.
overflow:
        ldx power_stack
        bne @tiny
        jmp too_large
@tiny:  txs
        lda #0
        sta power_stack
        beq set_byte            ; always
