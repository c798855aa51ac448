; Talks on the teletype. F5 runs it, and shows the paper.
; It prints a greeting, then the code of each key you type.
;
; Needs: teletype

        .include "sym.inc"      ; the names of the SYM-1

        .org $0200

start:  jsr ACCESS              ; the monitor's RAM is protected
        jsr CRLF
        ldx #0
greet:  lda greeting,x
        beq listen              ; a zero ends the text
        jsr OUTCHR              ; print A; A and X are kept
        inx
        bne greet

listen: jsr CRLF
        jsr INCHR               ; wait for a key; it echoes
        pha
        jsr SPACE
        lda #'='
        jsr OUTCHR
        jsr SPACE
        pla
        jsr OUTBYT              ; print A in hex
        jmp listen

greeting:
        .byte "HELLO! TYPE SOMETHING.", 0
