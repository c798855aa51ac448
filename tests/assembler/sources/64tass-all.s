; 64tass
        .cpu "6502i"
        .weak
SPEED   = 1
MODE    = 2
        .endweak
SPEED   = 9
        * = $10
        .dsection zp
        * = $0200
        .section zp
ptr     .word ?
        .send zp
point   .struct
px      .byte ?
py      .byte ?
        .ends
store   .macro value, place=$30
        lda #\value
        sta \place
again   bne again
        .endm
say     .macro
        .text \1, \2
        .endm
raw     .segment
shared  .byte \@
        .endm
Start   ldx #-1
        LDA later
        lda @w later
        lda #>start+$ff
        lda #<start+1
        lda #"a"
        lda (ptr),y
        lda point.py,x
        #store 1
        .store 2, $40
        store SPEED+MODE
        #say "ab", 3
        #raw 1, 2
        jmp shared
-       dex
-       dey
        bne -
        bne --
        beq +
        beq ++
+       nop
+
_local  bne _local
        blt _local
        bge next
next:   jsr used
_local  jmp inner.deep
  indented lda indented
unused  .proc
        jsr chained
        .pend
chained .proc
        nop
        .pend
used    .proc
loop    bne loop
        .pend
inner   .block
loop    nop
deep    bne loop
        .bend
        .null "it""s"
        .ptext 'ab', 1
        .shift "xyz"
        .byte 1, ?, 2, len("four")
        .char -3, -7/2, -7%3, 7/-2
        .word *, *, start
        .rta start
        .long $123456
        .dword 1
        .fill 3, $aa
        .fill 2
        .byte 1+2*3, 1<<2+1, 6&3|8, 2**3, 7%4, 5>3, SPEED > 3 ? 4 : 5
n       .var 1
        .rept 3
        .byte n
n       .var n*2
        .next
sum     := 0
        .for i = 0, i < 4, i = i + 1
sum     += i
        .byte sum
        .next
        .for j in range(2, 9, 3)
        .byte j
        .endfor
        .if MODE == 1
        .byte 1
        .elsif MODE == 2
        .byte 2
        .else
        .byte 3
        .fi
        .comment
        nothing here
        .endc
        .logical $1780
moved   jmp moved
        .here
        .virtual $40
var     .fill 2
        .endv
        lda var
here    .dstruct point
        lda here.py
        .align 8
        .cerror * > $1000, "too long"
        lax ptr
        isb ptr
        asl a
        asl
        brk #7
later   = $20
