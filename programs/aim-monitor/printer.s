; The thermal printer: ten heaters swing over two characters each, and every dot is timed here.

DOTS            = 10
HEAT_PAGES      = 6             ; with HEAT_REST, 1.7 ms
HEAT_REST       = $A4
PATIENCE        = 8             ; times 65 ms

; Adds A to the printer's line, and keeps it. CR prints the line, and so does a 21st character.
        entry OUTPRI
        pha
        jsr     PHXY
        and     #$7F
        cmp     #CR
        beq     @print
        cmp     #' '
        bcc     @done
        cmp     #DEL
        beq     @done
        ldx     CURPOS
        cpx     #COLUMNS
        bcc     @store
        pha
        jsr     print_line
        pla
        ldx     #0
@store: sta     IBUFM,x
        inx
        stx     CURPOS
        bne     @done
@print: jsr     print_line
@done:  jsr     PLXY
        pla
        rts

; For the PRINT key: prints the line that is being typed. Keeps nothing.
print_display:
        jsr     first_shown
@copy:  cpy     CURPO2
        bcs     @full
        lda     DIBUFF,y
        sta     IBUFM,x
        inx
        iny
        bne     @copy
@full:  stx     CURPOS

; Prints the line, and empties it. Keeps nothing.
print_line:
        ldx     CURPOS
        lda     #' '
        bne     @test
@fill:  sta     IBUFM,x
        inx
@test:  cpx     #COLUMNS
        bcc     @fill
        lda     #0
        sta     CURPOS
        lda     #LINES_PRINTING
        sta     PCR
        lda     #LINE_FLAG | DOT_FLAG
        sta     IFR
        ldx     #PATIENCE
@wait:  lda     #$FF
        sta     T2H
@poll:  lda     IFR
        and     #LINE_FLAG | T2_FLAG
        beq     @poll
        and     #LINE_FLAG
        bne     @begin
        dex
        bne     @wait
        stx     PRIFLG
        jsr     @stop
        jsr     CLR
        ldy     #<(printer_down - messages)
        jmp     print_message
@begin: lda     #1
        sta     dot_row
        lda     #DOTS - 1
        sta     dot
        lda     #<-1
        sta     dot_step
@row:   jsr     print_row
        asl     dot_row
        bne     @row
        jsr     print_row       ; the eighth and the ninth are blank
@stop:  lda     #LINES_IDLE
        sta     PCR
        rts

; Prints ten dots with each heater, and turns round. Keeps nothing.
print_row:
        jsr     choose_heaters
        lda     #DOT_FLAG
@wait:  bit     IFR
        beq     @wait
        lda     PCR
        eor     #1              ; the other edge is next
        sta     PCR
        lda     heaters
        ldx     heaters + 1
        jsr     heat
        lda     #HEAT_REST
        sta     T2L
        lda     #HEAT_PAGES
        jsr     run_timer
        lda     #0
        tax
        jsr     heat
        lda     dot
        clc
        adc     dot_step
        cmp     #DOTS
        bcs     @turn
        sta     dot
        bcc     print_row
@turn:  lda     dot_step
        eor     #$FE
        sta     dot_step
        rts

; In: A for port A, and X for PB0 and PB1. Clears the dot's flag.
heat:   sta     DRAH
        txa
        eor     DRB
        and     #%11
        eor     DRB
        sta     DRB
        rts

; Out: `heaters` for this `dot` of `dot_row`, the leftmost in bit 9. Keeps nothing.
choose_heaters:
        ldx     #0
        lda     dot
        cmp     #5
        bcc     @heater
        inx                     ; the second character of each pair
@heater:
        lda     IBUFM,x
        sec
        sbc     #' '
        cmp     #$40
        bcc     @glyph
        lda     #0
@glyph: sta     held_a
        asl     a
        asl     a
        adc     held_a          ; five bytes to a glyph; C=1 past the first page
        tay
        php
        lda     dot
        cmp     #5
        bcc     @column
        sbc     #5
@column:
        sta     held_a
        plp
        tya
        bcs     @beyond
        adc     held_a
        bcs     @far
        tay
        lda     font,y
        bcc     @test
@beyond:
        clc
        adc     held_a
@far:   tay
        lda     font + $100,y
@test:  and     dot_row
        cmp     #1
        rol     heaters
        rol     heaters + 1
        inx
        inx
        cpx     #COLUMNS
        bcc     @heater
        rts

        .include "font.s"
