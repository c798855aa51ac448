; The benchmark's mixed work, for 0200: a prime sieve, 8 x 8 multiplication, a CRC and a decimal
; sum, for ever. Each round leaves the number of primes below 256 (hex 36) in 0000.

primes  = $00
count   = $01
stride  = $02
factor  = $03
product = $04
crc     = $06
total   = $08
sieve   = $0300

round:  ldx #0
        stx count
        txa
clear:  sta sieve,x
        inx
        bne clear

        ldx #2
next:   lda sieve,x
        bne composite
        inc count
        jsr strike
composite:
        jsr square
        jsr add_to_crc
        sed
        clc
        lda total
        adc #$37
        sta total
        cld
        inx
        bne next
        lda count
        sta primes
        jmp round

; Marks the multiples of X. Changes A, Y.
strike: stx stride
        txa
@more:  clc
        adc stride
        bcs @done
        tay
        sta sieve,y
        bcc @more
@done:  rts

; product = X * X. Changes A, Y.
square: stx factor
        stx product
        lda #0
        ldy #8
        lsr product
@bit:   bcc @shift
        clc
        adc factor
@shift: ror a
        ror product
        dey
        bne @bit
        sta product+1
        rts

; Adds A to a CRC-16 with the polynomial 1021. Changes A, Y.
add_to_crc:
        eor crc+1
        ldy #8
@bit:   asl crc
        rol a
        bcc @next
        eor #$10
        pha
        lda crc
        eor #$21
        sta crc
        pla
@next:  dey
        bne @bit
        sta crc+1
        rts
