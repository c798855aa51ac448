; The command that takes its input from memory.

; E a. Within such a text it goes on at another.
execute:
        lda     PARM3
        sta     text_pointer
        lda     PARM3 + 1
        sta     text_pointer + 1
        lda     INVEC + 1
        ldx     INVEC + 2
        cmp     #<read_text
        bne     @divert
        cpx     #>read_text
        beq     @done
@divert:
        sta     usual_input
        stx     usual_input + 1
        lda     #<read_text
        sta     INVEC + 1
        lda     #>read_text
        sta     INVEC + 2
@done:  clc
        rts

; The input while E is at work. Out: the next character in A, which is echoed.
read_text:
        jsr     SAVER
        jsr     ACCESS
        lda     text_pointer
        sta     pointer
        lda     text_pointer + 1
        sta     pointer + 1
        ldy     #0
        lda     (pointer),y
        beq     @end
        inc     text_pointer
        bne     @echo
        inc     text_pointer + 1
@echo:  bit     TECHO
        bpl     @done
        jsr     OUTCHR
@done:  jmp     RESXAF
@end:   lda     usual_input
        sta     INVEC + 1
        lda     usual_input + 1
        sta     INVEC + 2
        jsr     to_input
        jmp     RESXAF
