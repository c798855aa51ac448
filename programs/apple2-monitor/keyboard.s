; Keys and lines.

; Reads a key, and first obeys any ESC with its letter: @ clears the window, A to D move the cursor
; right, left, down and up, E clears to the line's end and F to the window's. Changes Y.
read_edited_key:
        jsr RDKEY
        cmp #KEY_ESCAPE
        bne @done
        jsr RDKEY
        jsr @obey
        jmp read_edited_key
@obey:  eor #'@' | HIGH
        cmp #7
        bcs @done
        asl a
        tay
        lda @routines+1,y
        pha
        lda @routines,y
        pha
@done:  rts
@routines:
        .addr HOME - 1, cursor_right - 1, cursor_left - 1, cursor_down - 1, cursor_up - 1
        .addr CLREOL - 1, CLREOP - 1

; An input routine is given the cursor's column in Y, and in A the byte that the cursor hides.
        entry RDKEY
        jsr flash_cursor
        jmp (KSWL)

        entry KEYIN
@await: bit KBD
        bmi @take
        inc RNDL
        bne @await
        inc RNDH
        jmp @await
@take:  sta (BASL),y
        lda KBD
        sta KBDSTRB
        rts

flash_cursor:
        ldy CH
        lda (BASL),y
        pha
        ora #$40
        and #$7F
        sta (BASL),y
        pla
        rts

; Prints A in normal letters, whatever the mask, and keeps it. Changes Y.
echo:   tay
        lda INVFLG
        pha
        lda #$FF
        sta INVFLG
        tya
        pha
        jsr COUT
        pla
        tay
        pla
        sta INVFLG
        tya
        rts

cancel_line:
        lda #$5C | HIGH         ; a backslash
        jsr COUT
        jmp GETLNZ

        entry GETLNZ
        jsr CROUT
        falls_into GETLN
        lda PROMPT
        jsr COUT
        ldx #0
        jmp read_line

        entry CROUT
        lda #KEY_RETURN
        jmp COUT

; Adds keys to the line at X, until RETURN. The right arrow types what is under the cursor.
read_line:
        jsr read_edited_key
        cmp #KEY_RIGHT
        bne @typed
        ldy CH
        lda (BASL),y
        ora #HIGH
@typed: cmp #$E0
        bcc @upper
        and #$DF
@upper: sta IN,x
        cmp #KEY_RETURN
        beq @end
        cmp #KEY_CANCEL
        beq cancel_line
        jsr echo
        cmp #KEY_LEFT
        beq @back
        inx
        bne read_line
        beq cancel_line         ; always: the buffer is full
@back:  txa
        beq GETLNZ
        dex
        jmp read_line
@end:   jsr CLREOL
        jmp CROUT
