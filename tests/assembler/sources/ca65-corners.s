; Where the choice of zero page and the reach of names are easy to get wrong.
        .feature org_per_seg
        .zeropage
        .org $20
first:  .res 2
        .code
        .org $0200
STACK = $0100
BELOW = STACK - 1
WIDE = $0010
        lda STACK-1,x
        lda BELOW
        lda WIDE
        lda first+1
        lda first+$100
        lda STACK-$F0
        lda >STACK
        .zeropage
second: .res 1
        .code
        lda second
.proc inner
        lda first
        lda WIDE+1,x
        lda after
        lda #>(after+$100)
.endproc
        .struct Device
id      .byte 3
jumps   .struct
open    .addr
close   .addr
        .endstruct
flags   .byte
        .endstruct
        lda #Device::jumps
        lda #Device::close
        lda #Device::flags
        lda #.sizeof(Device)
.macro counted
        .local @top, skip
@top:   bne @top
        beq skip
skip:
.endmacro
outer:  counted
        counted
.macro table name, value
  .ifndef name
name = value
  .endif
        .byte name
.endmacro
        table ONE, 1
        table ONE, 2
        .BYTE 'a'|$80, "x", <-1, -1 & $FF, 2 * -1 + 3, 1 <> 2, 3 >= 3
        .Word outer - 1, * + 2
size = * - outer
        lda size
        LDA ( first ) , Y
        sta ( first , X )
        jmp ( after )
after = $30
