; Talks on the teletype. F5 runs it, and shows the paper.
; It prints a greeting, then the code of each key you type.
;
; Needs: teletype

        .include "kim.inc"      ; the names of the KIM-1

        .org $0200

start:  jsr CRLF
        ldx #0
greet:  lda greeting,x
        beq listen              ; a zero ends the text
        jsr OUTCH               ; print A; X is kept
        inx
        bne greet

listen: jsr CRLF
        jsr GETCH               ; wait for a key; it echoes
        pha                     ; printing changes A
        jsr OUTSP
        lda #'='
        jsr OUTCH
        jsr OUTSP
        pla
        jsr PRTBYT              ; print A in hex
        jmp listen

greeting:
        .byte "HELLO! TYPE SOMETHING.", 0
