; Disassembler for the stock 1K: lists the memory from SAL/SAH up to EAL/EAH as mnemonics.
; The decoding is in disassemble.inc, which the Baudot disassembler shares.

        .include "kim.inc"

LINE_LENGTH     = 16

instruction     := POINTL

        .bss
line:           .res LINE_LENGTH

        .zeropage
column:         .res 1

        .code

begin:  ldx #$FF
        txs                     ; the stack shares page 1
        jsr INIT1
        lda SAL
        sta instruction
        lda SAH
        sta instruction+1

next_line:
        jsr decode
        bne @known
        jmp LOADT9              ; the monitor, at FFFF
@known: lda #0
        sta column
        jsr put_address
        jsr put_blank
        jsr put_name
        jsr put_operand
@pad:   jsr put_blank
        bcc @pad
        jsr print_line
        jmp advance

put_blank:
        lda #' '

; Adds A to the line. Out: C set if that was full. Changes Y.
put_char:
        ldy column
        cpy #LINE_LENGTH
        bcs @full
        sta line,y
        inc column
@full:  rts

        .include "disassemble.inc"

        .segment "PRINTING"

; Prints `line`. Put a jump to another printer's driver here; it may change A, X and Y.
print_line:
        jsr CRLF
        ldx #0
@next:  lda line,x
        jsr OUTCH
        inx
        cpx #LINE_LENGTH
        bne @next
        rts

        .assert print_line = $0112 && line = $01D0, lderror, "the printer driver's addresses have moved"

; Moves on a byte at a time, since the end may lie inside the instruction.
advance:
        jsr INCPT
        lda instruction
        cmp EAL
        bne @more
        lda instruction+1
        cmp EAH
        bne @more
        jmp START
@more:  dec operand_length
        bpl advance
        jmp next_line

        .segment "PATTERNS"

; In the order of Mode. The low byte always lands in the same two columns.
operand_patterns:
        .asciiz "  A"
        .asciiz ""
        .asciiz " #$l"
        .asciiz " hl"
        .asciiz "(hl)"
        .asciiz "   l,X"
        .asciiz "   l,Y"
        .asciiz " hl,X"
        .asciiz " hl,Y"
        .asciiz "   l"
        .asciiz "  (l,X)"
        .asciiz "  (l),Y"
        .asciiz " hl"
