; Multiplying and dividing, on the terms of arithmetic.inc.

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
