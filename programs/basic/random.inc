; RND, from a xorshift generator of 32 bits. Its period is 2^32 - 1.

; Until the program chooses its own sequence, the moment at which each line was typed is mixed in.
; Changes A and X.
stir_random:
        bit seeded
        bmi @done
        lda CLKRDT
        eor seed
        ora #1
        sta seed
        jmp step_random
@done:  rts

; x ^= x << 8; x ^= x >> 9; x ^= x << 23, with the high byte first. Changes A and X.
step_random:
        ldx #<-3
@left:  lda seed+3,x
        eor seed+4,x
        sta seed+3,x
        inx
        bne @left
        lda seed
        lsr a
        pha
        lda seed+1
        ror a
        tax
        lda seed+2
        ror a
        eor seed+3
        sta seed+3
        txa
        eor seed+2
        sta seed+2
        pla
        eor seed+1
        sta seed+1
        lda seed+2
        lsr a
        lda seed+3
        ror a
        eor seed
        sta seed
        lda #0
        ror a
        eor seed+1
        sta seed+1
        rts

; A negative argument chooses a sequence, and 0 repeats the last number.
fn_rnd: jsr compare_with_zero
        ldy #3                  ; after one step, the next number would resemble the last
        cmp #EQUAL
        bcc @step
        beq @value
        jsr acc_real
        ldx #3
@seed:  lda acc+1,x             ; the sign keeps it from being 0
        sta seed,x
        dex
        bpl @seed
        lda acc
        eor seed+3
        sta seed+3
        lda #$80
        sta seeded
        ldy #16
@step:  jsr step_random
        dey
        bne @step
@value: ldx #3
@copy:  lda seed,x
        sta acc+1,x
        dex
        bpl @copy
        lda #BIAS
        sta acc
        lda #0
        sta guard
        sta sign
        jmp normalise
