; What the NMOS 6502 does with some opcodes that its manual leaves out, and with an indirect jump
; through the last byte of a page. Each experiment prints A, X and its memory cell M, before and
; after.

        .setcpu "6502X"
        .include "kim.inc"

; Sets A, X and the cell, with Y = 0 and the carry set, and prints them after the title.
.macro  prepare title, a_value, x_value, m_value
        lda #m_value
        sta cell
        lda #a_value
        ldx #x_value
        ldy #title-texts
        jsr before
.endmacro

        .zeropage
cell:           .res 1

        .code

begin:  cld
        prepare lax_text, $00, $00, $85
        lax z:cell
        jsr after
        prepare sax_text, $F3, $3E, $00
        sax z:cell
        jsr after
        prepare isc_text, $20, $00, $0F
        isc z:cell
        jsr after
        prepare dcp_text, $10, $00, $11
        dcp z:cell
        jsr after

; While it adds Y, the CPU holds the address's high byte plus one ready for a page crossing, and
; that gets mixed into what these two store. The cell is in page 0, so it is 01 here.
        prepare shx_text, $00, $FF, $00
        shx a:cell,y
        jsr after
        prepare sha_text, $FF, $FF, $00
        sha a:cell,y
        jsr after

; The CPU adds 1 to the pointer's low byte only, so it takes the target's high byte from 0200.
        jsr CRLF
        ldx #jump_text-texts
        jsr print
        .byte $6C               ; JMP (pointer), spelt out because the assembler knows the bug
        .word pointer

        .segment "WRONG_PAGE"
        .byte >wrong_landing
wrong_landing:
        lda #>wrong_landing
        jmp landed

        .segment "RIGHT_PAGE"
pointer:
        .word right_landing
right_landing:                  ; a 65C02 comes here
        lda #>right_landing
landed: jsr PRTBYT
        lda #<right_landing
        jsr PRTBYT
        jmp DISPZ
        .assert <wrong_landing = <right_landing, error, "the pointer's low byte serves both"

; One of the twelve opcodes that stop the CPU until a reset.
halt:   jam

; Starts a line with the text at offset Y and the values. Keeps A and X; Y = 0, carry set.
before: pha
        txa
        pha
        tya
        pha
        jsr CRLF
        pla
        tax
        jsr print
        pla
        tax
        pla
        jsr print_values
        ldy #0
        sec
        rts

; Prints an arrow and the values. Changes Y.
after:  pha
        jsr OUTSP
        lda #'-'
        jsr OUTCH
        lda #'>'
        jsr OUTCH
        pla

; Prints A, X and the cell. Keeps A and X; changes Y.
print_values:
        pha
        ldy #'A'
        jsr print_named
        txa
        ldy #'X'
        jsr print_named
        lda cell
        ldy #'M'
        jsr print_named
        pla
        rts

; Prints a space, the letter in Y, "=" and the byte in A. Keeps X.
print_named:
        pha
        tya
        pha
        jsr OUTSP
        pla
        jsr OUTCH
        lda #'='
        jsr OUTCH
        pla
        jmp PRTBYT

; Prints the text at offset X, up to its 0. Changes A, X, Y.
print:  lda texts,x
        beq @done
        jsr OUTCH
        inx
        bne print
@done:  rts

        .rodata
texts:
lax_text:       .asciiz "A7 LAX  LOAD A AND X   "
sax_text:       .asciiz "87 SAX  STORE A & X    "
isc_text:       .asciiz "E7 ISC  INC M, THEN SBC"
dcp_text:       .asciiz "C7 DCP  DEC M, THEN CMP"
shx_text:       .asciiz "9E SHX  STORE X & H+1  "
sha_text:       .asciiz "9F SHA  A & X & H+1    "
jump_text:      .asciiz "JMP (02FF) SHOULD REACH 0301, AND REACHES "
