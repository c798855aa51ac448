; DASM
        processor 6502
        seg.u variables
        org $10
ptr     ds 2
count   ds.b 1
        seg code
        org $0200
SIX     equ 6
        mac store
        lda #{1}
        sta {2}
.again  bne .again
        endm
start   subroutine
        lda late
        lda.w count
        lda (ptr),y
        lda #'a
        lda #<start
        lda #>start
        lda #>[start+$100]
        lda #>start+1
.loop   bne .loop
        STORE 1, count
        store 2, ptr+1
        jmp .loop
second: subroutine
.loop   bne .loop
1$      bne 1$
        dc.b 1, -1, "text", 017, %101
        dc.w start, .
        .byte [1+2]*3, 1+2*3, 1<<2+1, 6&3|8, 7%4
        byte 5
        .word *, *
        dc.l $12345678
        hex 01ff 80
        ds 3, $aa
        ds 2
        align 8
n       set 1
        repeat 3
        dc n
n       set n*2
        repend
        if SIX == 6
        dc 1
        else
        dc 2
        endif
        ifconst SIX
        dc 3
        eif
        ifnconst NOTHING
        dc 4
        endif
        rorg $1780
moved   jmp moved
        rend
        asl
late    = $20
