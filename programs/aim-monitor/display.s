; The teletype's sender, and the display.

; Sends and displays A, and keeps it.
        entry OUTTTY
        pha
        jsr     OUTDP1
        pla
        pha
        sta     serial_byte
        txa
        pha
        jsr     DELAY           ; the stop bit of what it echoes may not have ended
        ldx     #10
        clc
@bit:   lda     DRB
        and     #<~TTY_OUT
        bcc     @put
        ora     #TTY_OUT
@put:   sta     DRB
        jsr     DELAY
        sec
        ror     serial_byte
        nop
        nop
        nop
        nop
        nop
        dex
        bne     @bit
        same_page @bit
        pla
        tax
        pla
        rts

; Shows A at the next place, and keeps it: OUTDP on the printer too, if that is on.
        entry OUTDP
        jsr     copy_to_printer
        nop
        nop
        nop
        falls_into OUTDP1
        jmp     (DILINK)
        falls_into OUTDIS
        pha
        jsr     PHXY
        tay
        and     #$7F
        ldx     #0
        cmp     #CR
        beq     @column
        cmp     #' '
        bcc     @done
        cmp     #DEL
        beq     @done
        ldx     CURPO2
        cpx     #LINE_LENGTH
        bcc     @store
        pha
        ldx     #0
@shift: lda     DIBUFF + 1,x
        sta     DIBUFF,x
        inx
        cpx     #LINE_LENGTH - 1
        bne     @shift
        pla
@store: sta     DIBUFF,x
        inx
@column:
        stx     CURPO2
        dex
        cpx     #COLUMNS
        bcs     @whole
        tya
        bpl     @whole
        jsr     OUTDD1
        jmp     @done
@whole: jsr     redraw
@done:  jsr     PLXY
        pla
        rts

copy_to_printer:
        bit     PRIFLG
        bpl     @done
        jmp     OUTPRI
@done:  rts

; Shows A, which has bit 7 set, at place X, and keeps it.
        entry OUTDD1
        pha
        sta     RB
        lda     places,x
        sta     RA
        and     #$7F
        sta     RA
        ora     #$80
        sta     RA
        lda     #$FF
        sta     RA
        pla
        rts

; Port A for each place from the left, with the write line still high.
places: .repeat COLUMNS, place
        .byte   $FF ^ (4 << (place / 4)) ^ (place .mod 4)
        .endrepeat

; Shows the end of the line, and blanks after it. Changes X and Y.
redraw: jsr     first_shown
@place: lda     #' '
        cpy     CURPO2
        bcs     @show
        lda     DIBUFF,y
@show:  ora     #$80
        jsr     OUTDD1
        iny
        inx
        cpx     #COLUMNS
        bne     @place
        rts

; Out: Y = the index of the display's first character; X=0.
first_shown:
        ldx     #0
        lda     CURPO2
        sec
        sbc     #COLUMNS
        bcs     @done
        txa
@done:  tay
        rts
