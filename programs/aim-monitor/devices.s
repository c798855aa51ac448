; The terminal, and the devices that IN= and OUT= choose.

; Ask for an address. Out: ADDR; C=1 on an error. Change Y.
        entry FROM
        ldy     #<(from_prompt - messages)
        bne     ask_address
        falls_into TO
        ldy     #<(to_prompt - messages)
ask_address:
        jsr     print_message
        jmp     ADDIN

; Prints the text at messages + Y on the terminal. Changes Y.
print_message:
        lda     messages,y
        beq     @done
        jsr     OUTPUT
        iny
        bne     print_message
@done:  rts

; A blank on the output device.
put_blank:
        lda     #' '
        jmp     OUTALL

        entry QM
        lda     #'?'
        bne     to_output
        falls_into EQUAL
        lda     #'='
        bne     to_output

; Rubs out the last character; a teletype prints a stroke.
        falls_into PSLS
        jsr     TTYTST
        beq     PSL1
        lda     CURPOS
        beq     @display
        dec     CURPOS
@display:
        lda     CURPO2
        beq     @done
        dec     CURPO2
        jsr     PHXY
        jsr     redraw
        jsr     PLXY
@done:  rts

; Leaves the tape's pins as they are at rest, if the device in A is on tape.
release_tape:
        jsr     is_tape
        bne     @done
        jsr     stop_tape
        lda     DRB
        ora     #RECORDER_1 | RECORDER_2
        sta     DRB
@done:  rts

; Out: Z=1 if the device in A is T or K. Keeps A.
is_tape:
        cmp     #'T'
        beq     @done
        cmp     #'K'
@done:  rts

        entry PSL1
        lda     #'/'
        bne     to_output
        falls_into BLANK2
        jsr     BLANK
        falls_into BLANK
        lda     #' '
to_output:
        bne     to_terminal

; Out: Z=1 if the switch is at TTY.
        falls_into TTYTST
        lda     #AT_KEYBOARD
        bit     DRB
        rts

; Ask for a device and open it. Keep nothing.
        falls_into WHEREI
        say     in_prompt
        jsr     ask_device
        sta     INFLG
        cmp     #'U'
        bne     open_input
        clc
        jmp     (UIN)

to_terminal:
        jmp     OUTPUT

        entry WHEREO
        say     out_prompt
        jsr     ask_device
        sta     OUTFLG
        cmp     #'U'
        bne     @tape
        clc
        jmp     (UOUT)
@tape:  cmp     #'T'
        bne     opened
        jmp     open_tape_output

open_input:
        cmp     #'M'
        bne     @tape
        jmp     go_to_top
@tape:  cmp     #'T'
        bne     opened
        jmp     open_tape_input

; Out: the device's letter in A; CR for the terminal. Keeps nothing.
ask_device:
        jsr     REDOUT
        cmp     #' '
        bne     @chosen
        lda     #CR
@chosen:
        pha
        jsr     is_tape
        bne     @done
        jsr     ask_file
@done:  jsr     CRCK
        pla
opened: rts

reset_devices:
        lda     INFLG
        jsr     release_tape
        lda     OUTFLG
        jsr     release_tape
        lda     #CR
        sta     INFLG
        sta     OUTFLG
        rts

        entry LL
        jmp     reset_devices

; Aborts at ESC, and pauses at a blank until the next key. Keeps nothing.
        entry RCHEK
        jsr     TTYTST
        bne     @keys
        bvs     @done           ; the line is idle
        jsr     GETTTY
        jmp     @check
@keys:  jsr     scan_keys
        cpy     last_key
        beq     @done
        sty     last_key
        lda     key_characters - 1,y
        cpy     #0
        beq     @done
@check: cmp     #ESC
        beq     abort
        cmp     #' '
        beq     READ
@done:  rts

; Out: a character from the terminal in A.
        entry READ
        jsr     PHXY
        jsr     TTYTST
        bne     @key
        jsr     GETTTY
        jmp     @got
@key:   jsr     GETKEY
@got:   jsr     PLXY
        cmp     #ESC
        beq     abort
        rts
abort:  jmp     COMIN

; As REDOUT, but DEL rubs out a character and counts Y down, as far as 0.
        entry RDRUB
        jsr     CUREAD
        cmp     #DEL
        bne     echo
        tya
        beq     RDRUB
        dey
        jsr     PSLS
        jmp     RDRUB

; Out: a character from the terminal in A, which is echoed unless it is CR.
        entry REDOUT
        jsr     CUREAD
echo:   cmp     #CR
        beq     printed

; Prints A on the terminal, and keeps it.
        falls_into OUTPUT
        pha
        jsr     TTYTST
        beq     @teletype
        pla
        jmp     OUTDP
@teletype:
        pla
        jmp     OUTTTY
printed:
        rts

; Out: a character from the input device in A.
        entry INALL
        lda     INFLG
        cmp     #'T'
        bne     @user
        jmp     read_tape
@user:  cmp     #'U'
        bne     @line
        jmp     (UIN)           ; C=1
@line:  cmp     #'L'
        bne     @memory
        jmp     GETTTY
@memory:
        cmp     #'M'
        bne     REDOUT
        jmp     read_text

; Sends A to the output device, and keeps it.
        entry OUTALL
        pha
        lda     OUTFLG
        cmp     #'U'
        beq     @user
        cmp     #'T'
        beq     @tape
        cmp     #'P'
        beq     @printer
        cmp     #'X'
        beq     @done
        pla
        jmp     OUTPUT
@tape:  pla
        jmp     write_tape
@printer:
        pla
        jmp     OUTPRI
@user:  jmp     (UOUT)          ; C=1, and it pulls the character
@done:  pla
        rts

; A new line on the output device.
        entry CRLF
        lda     OUTFLG
        cmp     #CR
        beq     CRLOW
        lda     #CR
        jmp     OUTALL

; What a teletype needs after a CR.
feed_teletype:
        jsr     TTYTST
        bne     @done
        lda     #LF
        jsr     OUTTTY
        lda     #$FF
        jsr     OUTTTY
@done:  rts

; A new line on the terminal. Keeps A.
        entry CRLOW
        pha
        lda     #CR
        jsr     OUTPUT
        jsr     feed_teletype
        pla
        rts

; Ends the line, if one is begun, and leaves it on the display.
        entry CRCK
        lda     CURPOS
        beq     @terminal
        lda     #CR
        jsr     OUTPRI
@terminal:
        jsr     TTYTST
        bne     @done
        lda     CURPO2
        bne     CRLOW
@done:  jmp     CLR
