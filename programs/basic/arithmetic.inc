; The four operations and comparison: acc = arg (operator) acc. Each takes numbers of either kind,
; rounds to the nearest, and changes A, X, Y and arg.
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

multiply:
        lda acc
        ora arg
        bne multiply_real
        lda acc+1
        beq @by_byte
        lda arg+1
        bne @large
        jsr swap_operands
@by_byte:
        lda arg+1
        bmi @large
        lda acc+2
        lsr a
        sta product
        lda #0
        sta product+1
        ldx #8
@bit:   bcc @shift
        tay
        clc
        lda product+1
        adc arg+2
        sta product+1
        tya
        adc arg+1
@shift: ror a
        ror product+1
        ror product
        dex
        bne @bit
        tay
        bne multiply_real
        ldx product
        lda product+1
        bpl set_whole
@large: jsr multiply_real
        jmp simplify

multiply_real:
        jsr both_real
        lda acc
        beq @zero
        lda arg
        bne @unpack
@zero:  jmp set_zero
@unpack:
        jsr unpack_both
        lda #0
        sta product
        sta product+1
        sta product+2
        sta product+3
        ldx #4
@byte:  lda acc,x
        bne @bits
        ldy product+3
        sty guard
        ldy product+2
        sty product+3
        ldy product+1
        sty product+2
        ldy product
        sty product+1
        jmp @next
@bits:  sec
        ror a
        sta bits
        lda product
@bit:   bcc @shift
        tay
        clc
        .repeat 3, byte
        lda product + 3 - byte
        adc arg + 4 - byte
        sta product + 3 - byte
        .endrepeat
        tya
        adc arg+1
@shift: ror a
        ror product+1
        ror product+2
        ror product+3
        ror guard
        lsr bits
        bne @bit
@next:  sta product
        dex
        bne @byte
        ldy #BIAS
        ora #0
        bmi @exponent
        asl guard
        rol product+3
        rol product+2
        rol product+1
        rol product
        iny
@exponent:
        lda acc

; Rounds and packs `product` and `guard`, with the exponent A + arg - Y.
finish_product:
        sty bits
        ldx #0
        clc
        adc arg
        bcc @unbias
        inx
@unbias:
        sec
        sbc bits
        sta acc
        txa
        sbc #0
        bmi @tiny
        bne @huge
        ldx #3
@copy:  lda product,x
        sta acc+1,x
        dex
        bpl @copy
        jmp round
@tiny:  jmp set_zero
@huge:  jmp overflow

; The remainder is in arg, with its 33rd bit in C.
divide: jsr both_real
        lda acc
        bne @dividend
        jmp division_by_zero
@dividend:
        lda arg
        bne @unpack
        jmp set_zero
@unpack:
        jsr unpack_both
        lda #BIAS - 2
        sta scratch
        ldx #0
        stx guard
        stx product+1
        stx product+2
        stx product+3
        jsr compare_mantissas
        bcs @aligned
        inc scratch
        asl arg+4
        rol arg+3
        rol arg+2
        rol arg+1
@aligned:                       ; C is set: the first bit is a 1
        lda acc+3
        ora acc+4
        ora arg+3
        ora arg+4
        beq divide_short
@byte:  lda #1
        sta bits
@bit:   bcs @subtract
        lda arg+1
        cmp acc+1
        bcc @shift
        bne @subtract
        jsr compare_mantissas
        bcc @shift
@subtract:
        .repeat 4, byte
        lda arg + 4 - byte
        sbc acc + 4 - byte
        sta arg + 4 - byte
        .endrepeat
        sec
@shift: rol bits
        bcs @full
        asl arg+4
        rol arg+3
        rol arg+2
        rol arg+1
        jmp @bit
@full:  lda bits
        sta product,x
        asl arg+4
        rol arg+3
        rol arg+2
        rol arg+1
        inx
        txa
        eor #4                  ; CPX would change C
        bne @byte
round_quotient:
        bcs @guard
        jsr compare_mantissas
@guard: ror guard
finish_quotient:
        ldy scratch
        lda acc
        eor #$FF
        jmp finish_product

; The same in 16 bits, which is enough for whole numbers. Stops early if nothing remains.
divide_short:
        lda #1
        sta bits
        lda arg+1
@bit:   bcs @subtract
        cmp acc+1
        bcc @shift
        bne @subtract
        ldy arg+2
        cpy acc+2
        bcc @shift
@subtract:
        tay
        lda arg+2
        sbc acc+2
        sta arg+2
        tya
        sbc acc+1
        sec
@shift: rol bits
        bcs @full
        asl arg+2
        rol a
        jmp @bit
@full:  ldy bits
        sty product,x
        sta arg+1
        ora arg+2
        beq finish_quotient
        asl arg+2
        rol arg+1
        inx
        txa
        eor #4
        bne divide_short
        beq round_quotient      ; always

; Out: C and Z as after comparing the bytes of arg with those of acc. Changes A.
compare_mantissas:
        .repeat 3, byte
        lda arg + 1 + byte
        cmp acc + 1 + byte
        bne @done
        .endrepeat
        lda arg+4
        cmp acc+4
@done:  rts
