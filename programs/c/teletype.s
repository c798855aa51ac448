; read() and write(), on which all of <stdio.h> rests. Every file is the teletype.

        .include "kim.inc"

        .export _read, _write
        .import popax
        .importzp ptr1, ptr2, ptr3

END_OF_INPUT    = $04           ; Ctrl+D
LINE_FEED       = $0A
RETURN          = $0D

buffer          = ptr1
wanted          = ptr2
done            = ptr3

; int write(int file, const void *buffer, unsigned count). A new line goes out as CR and LF.
_write: jsr take_arguments
@next:  jsr compare_counts
        beq return_done
        ldy #0
        lda (buffer),y
        cmp #LINE_FEED
        bne @send
        lda #RETURN
        jsr OUTCH
        lda #LINE_FEED
@send:  jsr OUTCH
        jsr advance
        jmp @next

; int read(int file, void *buffer, unsigned count). It ends with the line. The board has echoed the
; CR by itself, so only the LF is sent. With the jumper open there is no input.
_read:  jsr take_arguments
@next:  jsr compare_counts
        beq return_done
        jsr GETCH
        cmp #END_OF_INPUT
        beq return_done
        tax
        lda SAD
        lsr a
        bcs return_done
        txa
        ldy #0
        cmp #RETURN
        beq @line_end
        sta (buffer),y
        jsr advance
        jmp @next
@line_end:
        lda #LINE_FEED
        sta (buffer),y
        jsr OUTCH
        jsr advance

return_done:
        lda done
        ldx done+1
        rts

; In: A, X = the count; the buffer and the file are on C's stack. Changes A, X and Y.
take_arguments:
        sta wanted
        stx wanted+1
        jsr popax
        sta buffer
        stx buffer+1
        lda #0
        sta done
        sta done+1
        jmp popax

; Out: Z is set once all is done. Changes A.
compare_counts:
        lda done
        cmp wanted
        bne @differ
        lda done+1
        cmp wanted+1
@differ:
        rts

advance:
        inc buffer
        bne @count
        inc buffer+1
@count: inc done
        bne @end
        inc done+1
@end:   rts
