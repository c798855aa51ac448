; The line editor. Its text is lines with CR after each, and then 00. Every change leaves it whole,
; so ESC may end a command at any time. These routines keep nothing.

LONGEST_WANTED  = 19

; E
start_editor:
        jsr     CRCK
        say     editor_text
        jsr     ask_range
        copy_word ADDR, TEXTEND
        copy_word first, TEXT
        copy_word first, BOTLN
        copy_word first, pointer
        lda     #0
        jsr     store_next
        jsr     go_to_top
        jsr     read_lines
        jmp     edit

; T
enter_editor:
        jsr     line_top
edit:   jsr     CRCK
        lda     #'=' | KEEPS_REST
        jsr     OUTPUT
        jsr     READ
        pha
        lda     #'<'
        jsr     OUTPUT
        pla
        jsr     close_command
        ldx     #editor_keys - command_keys
        jsr     obey
        jmp     edit

go_to_top:
        copy_word TEXT, NOWLN
        rts

; Out: the byte at NOWLN in A and Z; Y=0.
at_line:
        ldy     #0
        lda     (NOWLN),y
        rts

; The device M. Out: the next character in A, and CR for ever at the end. Keeps X and Y.
read_text:
        jsr     PHXY
        jsr     at_line
        beq     @end
        inc     NOWLN
        bne     @done
        inc     NOWLN + 1
        bne     @done
@end:   lda     #CR
@done:  jsr     PLXY
        rts

next_line:
        jsr     read_text
        cmp     #CR
        bne     next_line
        rts

; B, U, D, T and the blank.
line_bottom:
        copy_word BOTLN, NOWLN
line_up:
        jsr     @back
        beq     show_line
@seek:  jsr     @back
        beq     show_line
        jsr     at_line
        cmp     #CR
        bne     @seek
        beq     line_down
@back:  lda     NOWLN           ; Z=1 if it is at the top already
        cmp     TEXT
        bne     @step
        lda     NOWLN + 1
        cmp     TEXT + 1
        beq     @top
@step:  lda     NOWLN
        bne     @low
        dec     NOWLN + 1
@low:   dec     NOWLN
        lda     #1
@top:   rts
line_top:
        jsr     go_to_top
        jmp     show_line
line_down:
        jsr     next_line
show_line:
        jsr     CRCK
        jsr     at_line
        bne     put_line
say_end:
        ldy     #<(end_text - messages)
        jmp     print_message

; Sends the current line to the output device, without its CR.
put_line:
        jsr     at_line
@next:  cmp     #CR
        beq     @done
        jsr     OUTALL
        iny
        lda     (NOWLN),y
        bne     @next
@done:  rts

; L
list_lines:
        jsr     ask_count
        jsr     CRCK
        jsr     WHEREO
@line:  jsr     at_line
        beq     @end
        jsr     put_line
        jsr     CRLF
        jsr     next_line
        jsr     RCHEK
        jsr     count_down
        bne     @line
@end:   lda     OUTFLG
        cmp     #CR
        beq     @close
        jsr     CRLF
@close: jsr     DU11
        jmp     show_line

; R: takes lines up to an empty one.
read_lines:
        jsr     CRCK
        jsr     WHEREI
@line:  jsr     insert_line
        bcc     @line
        jsr     LL
        jmp     show_line

; I
insert_command:
        jsr     insert_line
        jmp     show_line

; Puts a line from the input device before the current one. Out: C=1 if it was empty.
insert_line:
        jsr     CRCK
        copy_word NOWLN, cursor
        lda     #CR
        jsr     insert
        jsr     insert_typed
        tya
        beq     @empty
        jsr     next_line
        clc
        rts
@empty: jsr     delete
        sec
        rts

; Inserts at `cursor` what comes before the next CR. Out: how many characters, in Y.
insert_typed:
        ldy     #0
@read:  sty     byte_count
        lda     INFLG
        cmp     #CR
        bne     @device
        jsr     CUREAD
        cmp     #DEL
        beq     @rub
        jsr     echo
        jmp     @got
@device:
        jsr     INALL
@got:   ldy     byte_count
        cmp     #CR
        beq     @done
        cmp     #' '
        bcc     @read
        cmp     #DEL
        bcs     @read
        jsr     insert
        jsr     step_cursor
        ldy     byte_count
        iny
        bne     @read
@done:  rts
@rub:   tya
        beq     @read
        jsr     PSLS
        lda     cursor
        bne     @low
        dec     cursor + 1
@low:   dec     cursor
        jsr     delete
        ldy     byte_count
        dey
        jmp     @read

step_cursor:
        inc     cursor
        bne     @done
        inc     cursor + 1
@done:  rts

; Puts A before the character at `cursor`. If the buffer is full, says so and leaves the command.
insert: tax
        lda     BOTLN
        cmp     TEXTEND
        lda     BOTLN + 1
        sbc     TEXTEND + 1
        bcs     @full
        copy_word BOTLN, mover
@move:  ldy     #0
        lda     (mover),y
        iny
        sta     (mover),y
        lda     mover
        cmp     cursor
        bne     @down
        lda     mover + 1
        cmp     cursor + 1
        beq     @put
@down:  lda     mover
        bne     @low
        dec     mover + 1
@low:   dec     mover
        jmp     @move
@put:   dey
        txa
        sta     (cursor),y
        inc     BOTLN
        bne     @done
        inc     BOTLN + 1
@done:  rts
@full:  ldx     SAVS
        txs
        jsr     LL
        jsr     CRCK
        jsr     say_end
        jmp     edit

; Takes out the character at `cursor`.
delete: copy_word cursor, mover
@move:  ldy     #1
        lda     (mover),y
        dey
        sta     (mover),y
        tax
        beq     @moved
        inc     mover
        bne     @move
        inc     mover + 1
        bne     @move
@moved: copy_word mover, BOTLN
        rts

; K
kill_line:
        copy_word NOWLN, cursor
@next:  jsr     at_line
        beq     @done
        pha
        jsr     delete
        pla
        cmp     #CR
        bne     @next
@done:  jmp     show_line

; F: asks for a text, and finds it from the current line on. With none, the last is sought again
; from the next line. Out: `cursor` at it and C=0, or C=1.
find_text:
        jsr     CRCK
        ldy     #0
@read:  jsr     RDRUB
        cmp     #CR
        beq     @typed
        sta     wanted,y
        iny
        cpy     #LONGEST_WANTED
        bne     @read
@typed: tya
        beq     find_next
        lda     #0
        sta     wanted,y
        beq     find
find_next:
        jsr     next_line
find:   copy_word NOWLN, cursor
@place: ldy     #$FF
@same:  iny
        lda     wanted,y
        beq     @found
        cmp     (cursor),y
        beq     @same
        ldy     #0
        lda     (cursor),y
        beq     @none
        cmp     #CR
        beq     find_next
        jsr     step_cursor
        jmp     @place
@found: jsr     show_line
        clc
        rts
@none:  jsr     show_line
        sec
        rts

; C: finds a text. RETURN then takes this place and asks for the new text; another key goes on.
change_text:
        jsr     find_text
@ask:   bcs     @done
        jsr     READ
        cmp     #CR
        beq     @change
        jsr     find_next
        jmp     @ask
@change:
        jsr     CRCK
        say     to_prompt
        jsr     EQUAL
        ldy     #0
@out:   lda     wanted,y
        beq     @in
        sty     byte_count
        jsr     delete
        ldy     byte_count
        iny
        bne     @out
@in:    jsr     insert_typed
        jmp     show_line
@done:  rts
