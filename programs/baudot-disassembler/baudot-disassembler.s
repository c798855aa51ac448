; Baudot disassembler: makes annotated listings on a five-level teleprinter. Commands and comments
; come from the ASCII terminal, which shows the listing too.

        .include "kim.inc"
        .include "ascii.inc"

BAUDOT_PINS     = $FF           ; any pin of port A can drive the teleprinter
NAME_COLUMN     = 14
COMMENT_COLUMN  = 25
FILL_COUNT      = 6             ; idle characters, while the carriage returns
FIRST_ADDRESS   = $0200

instruction     := $E4          ; the current address

        .zeropage
column:         .res 1
count:          .res 1          ; lines or bytes still to list

        .segment "MORE_CODE"
        .include "disassemble.inc"

        .segment "BAUDOT"
        .include "baudot_out.inc"

        .code

begin:  jsr INIT1
        lda #>FIRST_ADDRESS
        sta instruction+1
        sta baudot_case         ; neither case: a shift code must come first
        ldx #0
        stx instruction
@help:  lda help,x
        jsr OUTCH
        inx
        cpx #HELP_LENGTH
        bne @help

command:
        jsr GETCH
        cmp #'*'
        beq set_address
        cmp #'^'
        beq list_instructions
        cmp #'#'
        beq list_bytes
        jsr baudot_out          ; a comment, which the terminal has echoed already
        jmp command

set_address:
        jsr GETBYT
        sta instruction+1
        sta POINTH
        jsr GETBYT
        sta instruction
        sta POINTL
        jsr CRLF
        jsr PRTPNT
        jsr CRLF
        bne command             ; always

list_bytes:
        jsr get_count
        bcc command
        jsr begin_line
        ldx count
        jsr put_bytes
        beq command             ; always

list_instructions:
        jsr get_count
        bcc command
@line:  jsr decode
        jsr begin_line
        ldx operand_length
        inx
        jsr put_bytes
        ldx #NAME_COLUMN
        jsr tabulate
        jsr put_name
        jsr put_blank
        jsr put_operand
        ldx #COMMENT_COLUMN
        jsr tabulate
        dec count
        bne @line
        beq command             ; always

; Reads one character: `1` is 1, `:` 10, and so on. Out: `count`; C clear for less than 1.
; Changes A and Y.
get_count:
        jsr GETCH
        cmp #'1'
        bcc @done
        sbc #'0'
        sta count
@done:  rts

; A new line with the current address. Changes A, X and Y.
begin_line:
        lda #CR
        jsr put_char
        lda #LF
        jsr put_char
        ldx #FILL_COUNT
@fill:  lda #0
        jsr put_char
        dex
        bne @fill
        stx column
        jmp put_address

; Lists X bytes, and moves the current address past them. Out: Z set. Changes A, X and Y.
put_bytes:
        jsr put_blank
        ldy #0
        lda (instruction),y
        jsr put_byte
        inc instruction
        bne @counted
        inc instruction+1
@counted:
        dex
        bne put_bytes
        rts

; Fills the line with blanks up to column X. Changes A and Y.
tabulate:
        jsr put_blank
        cpx column
        bne tabulate
        rts

        .segment "MORE_CODE"

put_blank:
        lda #' '

; Prints A on the terminal and then on the teleprinter. Changes A and Y. Keeps X.
put_char:
        inc column
        pha
        jsr OUTCH
        pla
        jmp baudot_out

        .rodata

; In the order of Mode.
operand_patterns:
        .asciiz "A"
        .asciiz ""
        .asciiz "#l"
        .asciiz "hl"
        .asciiz "(hl)"
        .asciiz "l,X"
        .asciiz "l,Y"
        .asciiz "hl,X"
        .asciiz "hl,Y"
        .asciiz "l"
        .asciiz "(l,X)"
        .asciiz "(l),Y"
        .asciiz "hl"

help:   .byte CR, LF, "*1234 Address"
        .byte CR, LF, "#N    N bytes"
        .byte CR, LF, "^N    N lines "
HELP_LENGTH     = * - help
